import type {Script} from '../timeline/run.ts';
import type {Timeline} from '../timeline/timeline.ts';

/** What a session opens on. */
export type Opening = {
	/** They must stand at one step. */
	timelines: readonly Timeline[];
	/** About how their input was read. */
	notes: readonly string[];
	script: Script;
	/** The panel to open on, or `curve`. */
	show?: string;
	asking?: boolean;
};
