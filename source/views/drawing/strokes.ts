import type {Ink, Stroke} from '../../reports/charts/strokes.ts';
import type {Style} from './styles.ts';
import {styled, type Line, type Span} from './text.ts';

const seriesStyles: Style[] = ['wire', 'outWire', 'aside', 'teal', 'strong'];
const namedStyles: Record<Exclude<Ink, number>, Style> = {
	frame: 'dim', flag: 'fault', cursor: 'accent', hit: 'hit', mixed: 'outWire', fault: 'fault',
};

function spanOf({text, ink}: Stroke): Span {
	if (typeof ink === 'number') {
		return styled(seriesStyles[ink % seriesStyles.length], text);
	}

	return ink === undefined ? text : styled(namedStyles[ink], text);
}

/** A chart in the screen's colors. */
export function chartOnScreen(lines: readonly Stroke[][]): Line[] {
	return lines.map(strokes => strokes.map(stroke => spanOf(stroke)));
}
