import {cut, widthOf} from '../../text/width.ts';
import type {Series} from './chart.ts';
import type {Stroke} from './strokes.ts';

/** Every letter and digit, for a series whose name has no letter of its own left. */
const spareLetters = 'ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789';

/** A capital from each name, no two alike. It stands on the curve and in its label, so no color is needed. */
function lettersFor(series: readonly Series[]): string[] {
	const taken = new Set<string>();
	return series.map(({name}) => {
		const own = name.toUpperCase().replaceAll(/[^A-Z]/g, '');
		const letter = [...own, ...spareLetters].find(letter => !taken.has(letter)) ?? '*';
		taken.add(letter);
		return letter;
	});
}

/** The lines that name one curve. The label that counts the unnamed curves has no ink. */
export type Label = {ink?: number; letter?: string; lines: string[]};

type Room = {width: number; height: number};

/**
A label for each series, which together fit the room. Equal curves share a label, with a line for each name if there
are lines enough. With more curves than lines, the last line counts those that are left out.
*/
export function labelsFor(series: readonly Series[], isLettered: boolean, {width, height}: Room): Label[] {
	const letters = isLettered ? lettersFor(series) : [];
	const names = series.map(({name}) => name.split(/ (?==)/));
	const isRoomy = names.flat().length <= height;
	const labels = series.map(({name}, ink): Label => {
		const [first, ...others] = isRoomy ? names[ink] : [name];
		const letter = letters.at(ink);
		return {ink, letter, lines: [letter === undefined ? first : `${letter} ${first}`, ...others]};
	});
	if (labels.length > height) {
		labels.splice(height - 1, labels.length, {lines: [`${labels.length - height + 1} more`]});
	}

	return labels.map(label => ({...label, lines: label.lines.map(line => cut(line, width))}));
}

export function lineCount(labels: readonly Label[]): number {
	return labels.reduce((count, {lines}) => count + lines.length, 0);
}

export function widthOfLabels(labels: readonly Label[]): number {
	return Math.max(...labels.flatMap(({lines}) => lines.map(line => widthOf(line))));
}

/**
The labels in a column of `height` rows, in the order given and with no overlap. Each is as near to the row that it
wants as the others allow: labels that collide form a group, which is centered on the rows that they want.
*/
export function stackLabels(labels: ReadonlyArray<Label & {row: number}>, height: number): Map<number, Stroke> {
	// `tops` has, for each label of a group, the top row that would put that label where it wants to be.
	type Group = {lines: Stroke[]; tops: number[]};
	const topOf = ({lines, tops}: Group): number => {
		const mean = tops.reduce((sum, top) => sum + top, 0) / tops.length;
		return Math.max(0, Math.min(Math.round(mean), height - lines.length));
	};

	const groups: Group[] = [];
	for (const {ink, lines, row} of labels) {
		let group: Group = {lines: lines.map(text => ({text, ink})), tops: [row]};
		while (groups.length > 0 && topOf(groups.at(-1)!) + groups.at(-1)!.lines.length > topOf(group)) {
			const above = groups.pop()!;
			const tops = group.tops.map(top => top - above.lines.length);
			group = {lines: [...above.lines, ...group.lines], tops: [...above.tops, ...tops]};
		}

		groups.push(group);
	}

	return new Map(groups.flatMap(group => group.lines.map((line, index) => [topOf(group) + index, line] as const)));
}
