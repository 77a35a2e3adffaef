import {Box, Transform} from 'ink';
import type {ReactNode} from 'react';
import {fit, toAnsi, type Line} from './text.ts';

export type Size = {width: number; height: number};

/**
A block of finished lines, which is what every view comes down to.

The lines go in through `Transform` over a blank block, not as children of `Text`: Ink keeps the measure
of every text that it has ever laid out, so a long play would fill the memory.
*/
export function Lines({width, height, lines}: Size & {readonly lines: readonly Line[]}): ReactNode {
	if (width < 1 || height < 1) {
		return undefined;
	}

	const blank = `${' \n'.repeat(height - 1)} `;
	return (
		<Box width={width} height={height} flexShrink={0}>
			<Transform transform={(_, row) => toAnsi(fit(lines[row] ?? [], width))}>{blank}</Transform>
		</Box>
	);
}
