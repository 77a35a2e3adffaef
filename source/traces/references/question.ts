// Picks the one list of references out of a pasted question.
import {InputError} from '../../text/errors.ts';
import {quote} from '../../text/quoting.ts';
import {content} from '../lines.ts';
import {anyOf} from '../patterns.ts';
import {
	fillsItsLines, hasWords, listsOf, restOfLine, startOfLine, type List, type ListKind, type Span,
} from './lists.ts';

/** A question's text, and where its list stands. Lines are joined by line feeds, and comments are cut off. */
export type Question = Span & {text: string};

const leastItems: Record<ListKind, number> = {numbers: 3, letters: 4, names: 4};

const commonWords = 'the|of|is|are|in|that|with|for|how';
const pagingWords = 'pages?|frames?|faults?|references?|string|fifo|lru|opt|clock';
/** Words that show a text to be about paging, or at least to be English. */
const keyword = new RegExp(String.raw`\b${anyOf(commonWords, pagingWords)}\b`, 'gi');

const inBrackets = String.raw`[([]\s*\w{1,3}(?: ?(?:marks?|points?|pts))?\s*[)\]](?<![([][rw][)\]])`;
const atLineStart = String.raw`^[ \t]*\w{1,3}(?:\)|\.(?=[ \t]+\S))`;
/** A question's number or its marks: `(1)` and `[5 marks]`, or `2)` and `3.` at the start of a line. */
const numbering = new RegExp(anyOf(inBrackets, atLineStart), 'gim');

/** A string with no separators, as in "the reference string 0172327103". */
const oneRun = /\b(?:string|sequence|order)(?: is)?:?\s+(\d{5,}|[A-Z]{5,})\b/;

/** What follows a count of frames, as in "3 or 4 page frames". A setting such as "frames = 3" does not. */
const framesAfterCount = /^\s*(?:(?:or|to)\s+\d+\s+)?(?:(?:page|physical)\s+)?frames?\b(?!\s*[:=\d])/i;

/** Anything but numbers, the `w` that marks a write, and separators. */
const moreThanNumbers = /[^\d\s,;w]|(?<!\d)w|w\d/;

const count = (pattern: RegExp, text: string): number => text.match(pattern)?.length ?? 0;
const itemsOf = ({items}: List, text: string): string[] => items.map(({start, end}) => text.slice(start, end));

function ascends<T>(values: readonly T[]): boolean {
	return values.every((value, index) => index === 0 || value > values[index - 1]);
}

/** Covers the numbering with as many characters that are no separators, so that it ends a list and moves nothing. */
function withoutNumbering(text: string): string {
	// Where half of the words are in brackets, those are the pages.
	const isRare = 2 * count(numbering, text) < count(/\w+/g, text);
	return isRare ? text.replaceAll(numbering, found => '§'.repeat(found.length)) : text;
}

/** In "7, 0, 1 and 3 frames" the last number is no page, and in "1, 2, 3 and 4 frames" none is. */
function withoutFrameCounts(list: List, text: string): List[] {
	if (list.kind !== 'numbers' || !framesAfterCount.test(restOfLine(text, list.end))) {
		return [list];
	}

	const items = list.items.slice(0, -1);
	return ascends(itemsOf(list, text).map(Number)) ? [] : [{...list, end: items.at(-1)!.end, items}];
}

function isLongEnough({kind, items, start, end}: List, text: string): boolean {
	const onlyMarks = /^[\Wrw]+$/i.test(text.slice(start, end));
	return items.length >= leastItems[kind] && !onlyMarks;
}

/** The lists of a text, longest first. Names are looked for only if there are no numbers or letters to take. */
function candidates(text: string): List[] {
	const longestFirst = (...kinds: ListKind[]): List[] => kinds
		.flatMap(kind => listsOf(kind, text))
		.flatMap(list => withoutFrameCounts(list, text))
		.toSorted((a, b) => b.items.length - a.items.length);
	const plain = longestFirst('numbers', 'letters');
	return plain.some(list => isLongEnough(list, text)) ? plain : longestFirst('names');
}

/** Whether the word next to a list looks like a mistyped number, such as the letter O or `3x`. */
function touchesTypo({start, end}: Span, text: string): boolean {
	const before = /\b(\w+)[ ,;]*$/.exec(startOfLine(text, start))?.[1];
	const after = /^[ ,;]*(\w+)/.exec(restOfLine(text, end))?.[1];
	return [before, after].some(word => /^(?:[b-hj-z]|\d+[a-z]\w*)$/i.test(word ?? ''));
}

/** Whether what lies outside the list is a question's text, and not more of the list with a typo in it. */
function isProseAround(list: List, text: string): boolean {
	const around = `${text.slice(0, list.start)}\n${text.slice(list.end)}`;
	if (!hasWords(around)) {
		return true;
	}

	const words = count(/\p{Lo}|\p{L}{2,}/gu, around);
	const keywords = count(keyword, around);
	// One word is enough where a bracket sets it apart, as in "array([7, 0, 1])".
	const leastWords = /[([]/.test(around) ? 1 : 2;
	const isSetApart = fillsItsLines(list, text) || /\p{Lo}|[.?:]/u.test(around);
	return {
		numbers: (keywords > 0 || words >= leastWords) && !touchesTypo(list, text),
		letters: keywords > 0 || (words >= 3 && isSetApart),
		names: keywords >= 2,
	}[list.kind];
}

/** A lone R or W beside the list marks its first or last page. */
function withOuterMarks(list: List, text: string): List {
	const before = /(?:^|[\s(:])([RW][\s,]+)$/.exec(startOfLine(text, list.start))?.[1] ?? '';
	const after = /^[\s,]+[RW]\b(?!\/)/.exec(restOfLine(text, list.end))?.[0] ?? '';
	return {...list, start: list.start - before.length, end: list.end + after.length};
}

/** Whether another list could be references too. */
function isRival(list: List, best: List, text: string): boolean {
	const isAboutFrames = /frames?\W*(?:\b\w+\W+)?$/i.test(startOfLine(text, list.start));
	// In "five pages, A, B, C, D and E", the short list only names the pages.
	const isShort = list.items.length > 3 && 2 * list.items.length <= best.items.length;
	const namesThePages = isShort && ascends(itemsOf(list, text)) && !fillsItsLines(list, text);
	return list !== best && list.kind === best.kind && !isAboutFrames && !namesThePages;
}

function severalLists(lists: List[], text: string): InputError {
	const inOrder = lists.toSorted((a, b) => a.start - b.start);
	const shown = inOrder.map(({start, end}) => quote(text.slice(start, end).replaceAll(/\s+/g, ' '), 24));
	return new InputError(`The text has more than one list of references: ${shown.join(' and ')}. Keep only one.`);
}

function findRun(text: string): Question | undefined {
	const match = oneRun.exec(text);
	const end = match ? match.index + match[0].length : 0;
	return match ? {text, start: end - match[1].length, end} : undefined;
}

/** Where the list stands in a text of these lines, if it stands among other words. Throws if there are several. */
export function findList(lines: readonly string[]): Question | undefined {
	const text = lines.map(line => line.slice(0, line.indexOf(content(line)) + content(line).length)).join('\n');
	if (!moreThanNumbers.test(text)) {
		return undefined;
	}

	const bare = withoutNumbering(text);
	const lists = candidates(bare);
	const best = lists.find(list => isLongEnough(list, bare));
	if (!best) {
		return findRun(text);
	}

	const marked = withOuterMarks(best, bare);
	const hasProse = isProseAround(marked, bare);
	const rival = lists.find(list => isRival(list, best, bare));
	if (rival && rival.items.length >= 4 && (hasProse || bare !== text)) {
		throw severalLists([best, rival], text);
	}

	// A shorter rival may be the rest of the list, after a typo. The parser then says where that is.
	const mayGoOn = rival && rival.items.length >= (fillsItsLines(rival, bare) ? 2 : 3);
	return hasProse && !mayGoOn ? {text, start: marked.start, end: marked.end} : undefined;
}

/** Whether a text that was read as named pages reads more like a sentence. */
export function soundsLikeProse(names: readonly string[]): boolean {
	return count(keyword, names.slice(0, 100).join(' ')) >= 2;
}
