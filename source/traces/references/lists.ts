// Finds the lists in a text: runs of numbers, letters or names with only separators between them.
import {anyOf} from '../patterns.ts';

/** A stretch of the text, by its indexes. */
export type Span = {start: number; end: number};
export type ListKind = 'numbers' | 'letters' | 'names';
export type List = Span & {kind: ListKind; items: Span[]};

/** Ideographs are left out, as Chinese has no space between a word and a number. */
const wordCharacter = String.raw`[\p{Lu}\p{Ll}\p{Nd}_]`;
const mark = String.raw`(?:[wWʷ]|\s?\([rwRW]\))?`;
const repeat = String.raw`(?:\^\d+)?`;
const process = String.raw`(?:\w{1,2}:)?`;
const number = anyOf(String.raw`0x[\da-fA-F]+`, String.raw`\d[\dA-F]*H`, String.raw`\d+(?:\.\.\d+)?`);

/** An item is no part of a longer word, a fraction or a percentage. Such a pattern takes a millisecond to make. */
function itemPattern(item: string): RegExp {
	const before = String.raw`(?<!${wordCharacter}['’]?|\d\.)`;
	const after = String.raw`(?!['’]?${wordCharacter}|\.\d|%)`;
	return new RegExp(before + item + after, 'gu');
}

/** Capitals and small letters make separate lists, so that the "A" of "A process" joins no list of small letters. */
const itemForms: Record<ListKind, string[]> = {
	numbers: [`${process}${number}[rR]?${mark}${repeat}`],
	letters: ['Lu', 'Ll'].map(letterCase => String.raw`\p{${letterCase}}\d*${mark}${repeat}`),
	names: [String.raw`(?!and\b)${wordCharacter}{2,}${mark}`],
};

const separator = anyOf(String.raw`[\s,;|，、→⇒()[\]{}$&…]`, '-+>', String.raw`\.{3}`, String.raw`\b(?:[rw]|and)\b`);
const gap = new RegExp(`^${anyOf(`${separator}+`, '[-–]', ' [-–] ')}$`, 'i');
/** Names need commas between them, as the words of a sentence are names too. */
const gapBetweenNames = /^,\s*(?:and\s+)?$/;

/** How far to look along a line, in characters. */
const reach = 200;

export function restOfLine(text: string, from: number): string {
	return text.slice(from, from + reach).split('\n')[0];
}

export function startOfLine(text: string, to: number): string {
	return text.slice(Math.max(0, to - reach), to).split('\n').at(-1)!;
}

export const hasWords = (text: string): boolean => /[\p{L}\p{N}]/u.test(text);

export function fillsItsLines({start, end}: Span, text: string): boolean {
	return !hasWords(startOfLine(text, start) + restOfLine(text, end));
}

/** Joins each list to the one before it where only a gap lies between them, and `joins` agrees. */
function joined(lists: List[], text: string, joins: (between: string, a: List, b: List) => boolean): List[] {
	const result: List[] = [];
	for (const list of lists) {
		const last = result.at(-1);
		const between = text.slice(last?.end ?? 0, list.start);
		const isGap = (list.kind === 'names' ? gapBetweenNames : gap).test(between);
		if (last && isGap && joins(between, last, list)) {
			last.items.push(...list.items);
			last.end = list.end;
		} else {
			result.push(list);
		}
	}

	return result;
}

export function listsOf(kind: ListKind, text: string): List[] {
	// A list goes on over a line end after a comma. Without one, a lone item among words is no part of it.
	const isNoStray = (list: List): boolean => list.items.length > 1 || fillsItsLines(list, text);
	const goesOn = (between: string, above: List, below: List): boolean =>
		/^ *[,;，、]/.test(between) || (isNoStray(above) && isNoStray(below));
	return itemForms[kind].flatMap(form => {
		const pattern = itemPattern(form);
		const items = [...text.matchAll(pattern)].map(({index, 0: item}) => ({start: index, end: index + item.length}));
		const singles = items.map(item => ({...item, kind, items: [item]}));
		return joined(joined(singles, text, between => !between.includes('\n')), text, goesOn);
	});
}
