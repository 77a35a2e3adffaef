import {Box} from 'ink';
import type {ReactNode} from 'react';
import {Lines, type Size} from '../drawing/lines.tsx';
import {rule} from '../drawing/panel.tsx';
import {styled} from '../drawing/text.ts';
import {hintLine} from '../footer.tsx';

type Properties = Size & {
	readonly title: string;
	readonly aside?: string;
	readonly hints: ReadonlyArray<readonly [string, string]>;
	readonly children: ReactNode;
};

/** The rows that a dialog takes besides its contents. */
export const dialogFrame = 2;

/** A title above, and the keys that apply below. */
export function Dialog({title, aside = '', hints, width, height, children}: Properties): ReactNode {
	return (
		<Box flexDirection='column' width={width} height={height}>
			<Lines width={width} height={1} lines={[rule([styled('strong', title)], [aside], width, text => styled('accent', text))]}/>
			<Box flexDirection='column' height={height - dialogFrame}>{children}</Box>
			<Lines width={width} height={1} lines={[[' ', ...hintLine(hints, width - 2)]]}/>
		</Box>
	);
}
