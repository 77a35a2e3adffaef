// Finds the one list of references in a pasted question.
import {InputError} from '../../text/errors.ts';
import {quote} from '../../text/quoting.ts';
import {content} from '../lines.ts';

/** A stretch of the text, by its indexes. */
export type Span = {start: number; end: number};
type List = Span & {items: Span[]};

const wordCharacter = String.raw`[\p{Lu}\p{Ll}\p{Nd}_]`;
const mark = String.raw`(?:[wWʷ]|\s?\([rwRW]\))?`;
const repeat = String.raw`(?:\^\d+)?`;
const whole = (item: string): string =>
	String.raw`(?<!${wordCharacter}['’]?|\d\.)(?:${item})(?!['’]?${wordCharacter}|\.\d|%)`;

/** The kinds of list: what an item is, and how many of them make a list. Names need commas, as prose is names too. */
const kinds = [
	{name: 'numbers', least: 3, item: whole(String.raw`(?:\w{1,2}:)?(?:0x[\da-fA-F]+|\d[\dA-F]*H|\d+(?:\.\.\d+)?)[rR]?${mark}${repeat}`)},
	{name: 'letters', least: 4, item: whole(String.raw`(?:\p{Lu}\d*)${mark}${repeat}`)},
	{name: 'letters', least: 4, item: whole(String.raw`(?:\p{Ll}\d*)${mark}${repeat}`)},
	{name: 'names', least: 4, item: whole(String.raw`(?!and\b)${wordCharacter}{2,}${mark}`)},
] as const;
type Kind = typeof kinds[number];

const gap = /^(?:[\s,;|，、→⇒()[\]{}$&…]|-+>|\.{3}|\b[rw]\b|\band\b)+$|^[-–]$|^ [-–] $/i;
const gapBetweenNames = /^,\s*(?:and\s+)?$/;

/** Words that show a text to be about paging, or at least to be English. */
const telling = /\b(?:the|of|is|are|in|that|with|for|how|pages?|frames?|faults?|references?|string|fifo|lru|opt|clock)\b/gi;

/** A question's number or its marks: `(1)`, `[10]`, or `2)` and `3.` at the start of a line. */
const decoration = /[([]\s*\w{1,3}\s*[)\]](?<![([][rw][)\]])|^[ \t]*\w{1,3}(?:\)|\.(?=[ \t]+\S))/gim;

/** A string with no separators, as in "the reference string 0172327103". */
const oneRun = /\b(?:string|sequence|order)(?: is)?:?\s+(\d{5,}|[A-Z]{5,})\b/;

/** What stands in for a decoration: as long as it, and no separator, so that it ends a list. */
const blank = (text: string): string => '§'.repeat(text.length);
const restOfLine = (text: string, from: number): string => /^.*/.exec(text.slice(from, from + 200))![0];
const startOfLine = (text: string, to: number): string => /.*$/.exec(text.slice(Math.max(0, to - 200), to))![0];
const wordsIn = (text: string): number => text.match(/\p{Lo}|\p{L}{2,}/gu)?.length ?? 0;

function fillsItsLines({start, end}: Span, text: string): boolean {
	return !/[\p{L}\p{N}]/u.test(startOfLine(text, start) + restOfLine(text, end));
}

/** The runs of items with only separators between them. */
function listsOf({name, item}: Kind, text: string): List[] {
	const pieces: List[] = [];
	for (const {index: start, 0: {length}} of text.matchAll(new RegExp(item, 'gu'))) {
		const [last, end] = [pieces.at(-1), start + length];
		const between = text.slice(last?.end ?? 0, start);
		if (last && !between.includes('\n') && (name === 'names' ? gapBetweenNames : gap).test(between)) {
			last.items.push({start, end});
			last.end = end;
		} else {
			pieces.push({start, end, items: [{start, end}]});
		}
	}

	// A list goes on over a line end after a comma. Without one, a lone item among words is no part of it.
	const lists: List[] = [];
	const standsFirm = (list: List): boolean => list.items.length > 1 || fillsItsLines(list, text);
	for (const piece of pieces) {
		const last = lists.at(-1);
		const between = text.slice(last?.end ?? 0, piece.start);
		const isGap = (name === 'names' ? gapBetweenNames : gap).test(between);
		if (last && isGap && (/^ *[,;，、]/.test(between) || (standsFirm(last) && standsFirm(piece)))) {
			last.items = [...last.items, ...piece.items];
			last.end = piece.end;
		} else {
			lists.push(piece);
		}
	}

	return lists;
}

/** In "7, 0, 1 and 3 frames" the last number is no page, and in "1, 2, 3 and 4 frames" none is. */
function withoutFrameCounts(list: List, text: string): List[] {
	if (!/^\s*(?:(?:or|to)\s+\d+\s+)?(?:(?:page|physical)\s+)?frames?\b(?!\s*[:=\d])/i.test(restOfLine(text, list.end))) {
		return [list];
	}

	const numbers = list.items.map(({start, end}) => Number(text.slice(start, end)));
	const items = list.items.slice(0, -1);
	const rises = numbers.every((number, index) => index === 0 || number > numbers[index - 1]);
	return rises ? [] : [{start: list.start, end: items.at(-1)!.end, items}];
}

/** Whether what lies outside the list is a question's text, and not more of the list with a slip in it. */
function isProseAround(list: List, kind: Kind, text: string): boolean {
	const around = `${text.slice(0, list.start)}\n${text.slice(list.end)}`;
	if (!/[\p{L}\p{N}]/u.test(around)) {
		return true;
	}

	const neighbors = [/(\w+)[ ,;]*$/.exec(startOfLine(text, list.start)), /^[ ,;]*(\w+)/.exec(restOfLine(text, list.end))];
	const touchesSlip = kind.name === 'numbers' && neighbors.some(match => /^(?:[b-hj-z]|\d+[a-z]\w*)$/i.test(match?.[1] ?? ''));
	const [words, tellingWords] = [wordsIn(around), around.match(telling)?.length ?? 0];
	const isProse = {
		numbers: words >= 2 || tellingWords > 0,
		letters: tellingWords > 0 || (words >= 3 && (fillsItsLines(list, text) || /\p{Lo}|[.?:]/u.test(around))),
		names: tellingWords >= 2,
	}[kind.name];
	return isProse && !touchesSlip;
}

/** A lone R or W beside the list marks its first or last page. */
function withOuterMarks({start, end}: Span, text: string): Span {
	const before = /(?:^|[\s(:])([RW][\s,]+)$/.exec(startOfLine(text, start))?.[1] ?? '';
	const after = /^[\s,]+[RW]\b(?!\/)/.exec(restOfLine(text, end))?.[0] ?? '';
	return {start: start - before.length, end: end + after.length};
}

/**
Where the list stands in a text of these lines, if it stands among other words. Throws if there are several.
The text that is returned has the lines joined by line feeds, with their comments made blank.
*/
export function findList(lines: readonly string[]): Span & {text: string} | undefined {
	const text = lines.map(line => line.slice(0, line.indexOf(content(line)) + content(line).length)).join('\n');
	if (!/[^\d\s,;]/.test(text)) {
		return undefined;
	}

	const decorations = text.match(decoration)?.length ?? 0;
	const bare = 2 * decorations < (text.match(/\w+/g)?.length ?? 0) ? text.replaceAll(decoration, blank) : text;
	const listsBy = (wanted: readonly Kind[]): Array<{kind: Kind; list: List}> => wanted
		.flatMap(kind => listsOf(kind, bare).flatMap(list => withoutFrameCounts(list, bare)).map(list => ({kind, list})))
		.toSorted((a, b) => b.list.items.length - a.list.items.length);
	const isLong = ({kind, list}: {kind: Kind; list: List}): boolean =>
		list.items.length >= kind.least && !/^[\Wrw]+$/i.test(bare.slice(list.start, list.end));
	const plain = listsBy(kinds.filter(({name}) => name !== 'names'));
	const found = plain.some(list => isLong(list)) ? plain : listsBy(kinds.filter(({name}) => name === 'names'));
	const best = found.find(list => isLong(list));
	if (best === undefined) {
		const run = oneRun.exec(text);
		return run ? {text, start: run.index + run[0].length - run[1].length, end: run.index + run[0].length} : undefined;
	}

	const isAboutFrames = ({start}: List): boolean => /frames?\W*(?:\w+\W+)?$/i.test(startOfLine(bare, start));
	// In "five pages, A, B, C, D and E", the short list only names the pages.
	const isInventory = ({items}: List): boolean => 2 * items.length <= best.list.items.length && items.length > 3
		&& items.every((item, index) => index === 0 || bare.slice(item.start, item.end) > bare.slice(items[index - 1].start, items[index - 1].end));
	const others = found.filter(({kind, list}) => kind === best.kind && list !== best.list).map(({list}) => list);
	const rival = others.find(list => !isAboutFrames(list) && !(isInventory(list) && !fillsItsLines(list, bare)));
	const span = withOuterMarks(best.list, bare);
	const hasProse = isProseAround({...best.list, ...span}, best.kind, bare);
	if (rival && rival.items.length >= 4 && (hasProse || bare !== text)) {
		const both = [best.list, rival].toSorted((a, b) => a.start - b.start)
			.map(({start, end}) => quote(text.slice(start, end).replaceAll(/\s+/g, ' '), 24));
		throw new InputError(`The text has more than one list of references: ${both.join(' and ')}. Keep only one.`);
	}

	const mayGoOn = rival && (rival.items.length >= 3 || (rival.items.length === 2 && fillsItsLines(rival, bare)));
	return hasProse && !mayGoOn ? {...span, text} : undefined;
}

/** Whether a text that was read as named pages reads more like a sentence. */
export function soundsLikeProse(names: readonly string[]): boolean {
	return (names.slice(0, 100).join(' ').match(telling)?.length ?? 0) >= 2;
}
