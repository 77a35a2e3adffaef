import {Box} from 'ink';
import {useContext, type ReactNode} from 'react';
import {Lines, type Size} from '../drawing/lines.tsx';
import {rule} from '../drawing/panel.tsx';
import {styled} from '../drawing/text.ts';
import {hintLine} from '../footer.tsx';
import {SignsContext} from '../signs.ts';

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
	const signs = useContext(SignsContext);
	const heading = rule([styled('strong', title)], [aside], width, text => styled('wire', text));
	return (
		<Box flexDirection='column' width={width} height={height}>
			<Lines width={width} height={1} lines={[heading]}/>
			<Box flexDirection='column' height={height - dialogFrame}>{children}</Box>
			<Lines width={width} height={1} lines={[[' ', ...hintLine(hints, width - 2, signs)]]}/>
		</Box>
	);
}
