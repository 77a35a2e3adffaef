import type {Size} from './drawing/lines.tsx';
import type {Line} from './drawing/text.ts';

/** A picture that stands beside the grid if there is room, and otherwise across the window under the machine. */
export type Aside = {
	/** Its name for `--show`. */
	id: string;
	/** What it takes to stand beside the grid. */
	size: Size;
	/** Across the window: the least rows, then better and better. */
	heights: number[];
	/** It is shown only when it is asked for. */
	onRequest?: boolean;
	lines(size: Size): Line[];
};
