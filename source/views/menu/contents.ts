// What the menu offers, and how that is drawn: the chapters at the left, and their lessons at the right.
import type {Chapter} from '../../session/host.ts';
import {widthOf} from '../../text/width.ts';
import type {Size} from '../drawing/lines.tsx';
import {
	fit, range, styled, type Line,
} from '../drawing/text.ts';

/** A lesson has a `number`, counted from 1 through all the chapters. */
export type Item = {name: string; title: string; number?: number};

export type Section = {title: string; items: Item[]};

const others: Section[] = [
	{title: 'Your own string', items: [{name: 'string', title: 'Type pages, and pick the frames'}]},
	{title: 'Quiz', items: [{name: 'quiz', title: 'Say what each access will do'}]},
	{title: 'Help', items: [{name: 'help', title: 'What every key does'}]},
];

export function sectionsOf(chapters: readonly Chapter[]): Section[] {
	const all = chapters.flatMap(({lessons}) => lessons);
	const numbered = chapters.map(({title, lessons}) =>
		({title, items: lessons.map(lesson => ({...lesson, number: all.indexOf(lesson) + 1}))}));
	return [...numbered, ...others];
}

/** The item that is so many items on, or the first of the section that is so many sections on. Both go round. */
export function moved(sections: readonly Section[], item: Item, by: number, unit: 'item' | 'section'): Item {
	const bySection = sections.map(({items}) => items);
	const lists = unit === 'section' ? bySection : bySection.flat().map(one => [one]);
	return lists.at((lists.findIndex(list => list.includes(item)) + by) % lists.length)![0];
}

const widest = (texts: readonly string[]): number => Math.max(...texts.map(text => widthOf(text)));

/** As many whole sections as fit, with a blank row between them. The chosen item is always among them. */
function pageWith(sections: readonly Section[], chosen: Item, height: number): Section[] {
	const pages: Section[][] = [];
	let free = 0;
	for (const section of sections) {
		const rows = section.items.length + 1;
		if (rows + 1 > free) {
			pages.push([]);
			free = height + 1;
		}

		pages.at(-1)!.push(section);
		free -= rows + 1;
	}

	return pages.find(page => page.some(({items}) => items.includes(chosen)))!;
}

/** A lesson's name is what opens it from the command line. It is shown where every title leaves room for it. */
function listLines(sections: readonly Section[], chosen: Item, {width, height}: Size): Line[] {
	const all = sections.flatMap(({items}) => items);
	const labelOf = ({number, title}: Item): string => ` ${String(number ?? '').padStart(2)} ${title} `;
	const labelWidth = widest(all.map(item => labelOf(item))) + 1;
	const hasNames = ' ▶'.length + labelWidth + widest(all.map(({name}) => name)) <= width;
	const itemLine = (item: Item): Line => [
		styled('accent', item === chosen ? ' ▶' : '  '),
		...fit([styled(item === chosen ? 'current' : 'plain', labelOf(item))], labelWidth),
		styled('dim', hasNames && item.number !== undefined ? item.name : ''),
	];
	const rows = pageWith(sections, chosen, height).flatMap(({title, items}, index) => [
		...index > 0 ? [{line: []}] : [],
		{line: [' ', styled('strong', title)]},
		...items.map(item => ({item, line: itemLine(item)})),
	]);
	const top = Math.max(0, rows.findIndex(row => 'item' in row && row.item === chosen) + 1 - height);
	return rows.slice(top, top + height).map(({line}) => line);
}

function chapterLines(sections: readonly Section[], chosen: Item): Line[] {
	return sections.flatMap(section => [
		...section === others[0] ? [[]] : [],
		[' ', styled(section.items.includes(chosen) ? 'neutral' : 'plain', ` ${section.title} `)],
	]);
}

/** A small window has only the list. */
export function contentsLines(sections: readonly Section[], chosen: Item, {width, height}: Size): Line[] {
	const chapters = chapterLines(sections, chosen);
	if (width < 66 || height < chapters.length) {
		return listLines(sections, chosen, {width, height});
	}

	const leftWidth = widest(sections.map(({title}) => title)) + (width < 100 ? 4 : 8);
	const list = listLines(sections, chosen, {width: width - leftWidth - 1, height});
	return range(height).map(row => [...fit(chapters[row] ?? [], leftWidth), styled('dim', '│'), ...list[row] ?? []]);
}
