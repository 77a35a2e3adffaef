import {sum} from '../../text/lists.ts';
import {borderSize, type Border} from '../drawing/panel.tsx';
import {tableWidths} from '../drawing/table.ts';
import type {Unit, UnitId} from './units.ts';

/** The units that fit across the window, each with its width and that of the gap before it. */
export type Arrangement = {shown: Unit[]; widths: number[]; gaps: number[]; margin: number};

type Room = {width: number; border: Border; focus: string | undefined};

/** Which unit stays longest when room is short, after the one in focus. */
const staying: UnitId[] = ['frames', 'tlb', 'swap', 'page-table'];

/** The least, the usual and the largest gap before each unit. Pages travel through the one before swap. */
const gapSizes: Record<UnitId, number[]> = {
	tlb: [0, 0, 0], 'page-table': [3, 3, 8], frames: [3, 3, 8], swap: [4, 7, 12],
};

function widthsOf({table, title}: Unit, border: Border): number[] {
	const forTitle = title.length + (border === 'box' ? 6 : 4);
	return tableWidths(table).map(width => Math.max(width + borderSize(border).width, forTitle));
}

export const leastWidth = (unit: Unit): number => widthsOf(unit, 'box')[0];

/** Each unit gets its least width. What is left goes to the arrows, to full heads, to more columns, and to air. */
export function arrange(units: readonly Unit[], {width, border, focus}: Room): Arrangement {
	const gapsAt = (shown: readonly Unit[], level: number): number[] =>
		shown.map(({id}, index) => index === 0 ? 0 : gapSizes[id][level]);
	const leastFor = (shown: readonly Unit[]): number =>
		sum(shown.map(unit => widthsOf(unit, border)[0])) + sum(gapsAt(shown, 0));
	const rank = ({id}: Unit): number => id === focus ? -1 : staying.indexOf(id);
	const kept = new Set<Unit>();
	for (const unit of units.toSorted((a, b) => rank(a) - rank(b))) {
		if (kept.size === 0 || leastFor(units.filter(other => other === unit || kept.has(other))) <= width) {
			kept.add(unit);
		}
	}

	const shown = units.filter(unit => kept.has(unit));
	const widths = shown.map(unit => Math.min(width, widthsOf(unit, border)[0]));
	const gaps = gapsAt(shown, 0);
	const comfortable = sum(shown.map(unit => widthsOf(unit, border)[2])) + sum(gapsAt(shown, 1));
	const margin = comfortable + 2 <= width ? 1 : 0;
	const spare = (): number => width - (2 * margin) - sum(widths) - sum(gaps);
	const byRank = [...shown.keys()].toSorted((a, b) => rank(shown[a]) - rank(shown[b]));
	const grow = (sizes: number[], wanted: readonly number[], inPart = false): void => {
		for (const index of byRank) {
			const more = wanted[index] - sizes[index];
			sizes[index] += more <= spare() ? Math.max(0, more) : (inPart ? spare() : 0);
		}
	};

	grow(gaps, gapsAt(shown, 1), true);
	for (const level of [1, 2, 3]) {
		grow(widths, shown.map(unit => widthsOf(unit, border)[level]));
	}

	const moreAir = Math.floor(spare() / (2 * shown.length));
	grow(gaps, gapsAt(shown, 2).map((most, index) => Math.min(most, gaps[index] + moreAir)));
	const left = Math.max(0, spare());
	return {
		shown, widths: widths.map((each, index) => each + Math.floor((left + index) / widths.length)), gaps, margin,
	};
}
