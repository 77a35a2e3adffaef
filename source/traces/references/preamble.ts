// Finds where a reference string begins: below any titles, and after a label.
import {InputError} from '../../text/errors.ts';
import {quote} from '../../text/quoting.ts';
import {
	content, filledLines, isBlank, mostTitleLines, readsAsTitle, tidy,
} from '../lines.ts';
import {noteSkipped} from '../surroundings.ts';
import type {Note} from '../trace.ts';
import {tokenize} from './tokens.ts';
import {readWord, type Word} from './words.ts';

/** Numbers, single letters and longer names do not pass for each other, which is how a title stands out. */
type LineKind = 'numbers' | 'letters' | 'names' | 'other';
type Line = {text: string; number: number; kind: LineKind; labelLength: number};

/** A line, counting from 1, and an index in it. */
export type Start = {line: number; index: number};

/** All before the first colon or equals sign. `=>` is an arrow. */
const beforeColon = /^([^:：=#]+)(?:[:：]|=(?!>))/;
/** The mark in `W:1`, or pages with a stray colon after them. */
const markOrPages = /^\s*(?:[rw]\s*$|\d+\w?[\s,;]+\d)/i;
const word = /\p{L}{3}|\p{Lo}{2}/u;
const longWord = /\p{L}{4}/u;
const severalPages = /[^\p{L}\p{N}]|^\d{4}/u;

/** The length of a label such as `Reference string:` or `refs =` at the start of a line, or 0. */
function labelLengthOf(line: string): number {
	const [label, name] = beforeColon.exec(line) ?? ['', ''];
	if (!/\p{L}/u.test(name) || markOrPages.test(name)) {
		return 0;
	}

	// In `A:1`, what stands before the colon is the first page's process. In `String:7,0,1` it is a label.
	const rest = line.slice(label.length);
	const touchesPage = /^[\p{L}\p{N}]/u.test(rest) && !label.endsWith('=');
	const headsList = word.test(name) && !/[:：]/.test(content(rest)) && severalPages.test(content(rest));
	return touchesPage && !headsList ? 0 : label.length;
}

/** The words of a line after its label, or none if it cannot be part of a reference string. */
function wordsIn(line: string): Word[] {
	const words: Word[] = [];
	try {
		tokenize(line.slice(0, 2000), labelLengthOf(line), {line: 1, column: 1}, token => {
			if (token.type === 'word') {
				words.push(readWord(token));
			}
		});
	} catch (error) {
		if (!(error instanceof InputError)) {
			throw error;
		}

		return [];
	}

	return words;
}

function kindOf(line: string): LineKind {
	const words = wordsIn(line);
	if (words.some(word => word.kind === 'number')) {
		return words.some(word => word.kind === 'name') ? 'other' : 'numbers';
	}

	if (words.length === 0) {
		return 'other';
	}

	return words.every(word => word.kind === 'number' || [...word.name].length === 1) ? 'letters' : 'names';
}

/** A label without its number, so that `P1:` and `P2:` are alike. */
const stemOf = ({text, labelLength}: Line): string => text.slice(0, labelLength).replaceAll(/[\d\s]/g, '');

/**
Whether a labelled line above others of its kind is a setting, such as `Frames: 3`. With several items it is the first
of the data, unless it is short and the data has a label of its own.
*/
function isSetting(line: Line, below: readonly Line[]): boolean {
	const items = tidy(line.text.slice(line.labelLength)).split(' ').length;
	const dataHasLabel = below.some(({labelLength}) => labelLength > 0);
	const isLikeData = stemOf(line) === stemOf(below.at(-1)!);
	return !isLikeData && items <= (dataHasLabel ? 3 : 1);
}

function isTitle(line: Line, below: readonly Line[]): boolean {
	const {text, kind, labelLength} = line;
	const last = below.at(-1)!;
	if (labelLength > 0 && kind === last.kind) {
		return isSetting(line, below);
	}

	const overNumbers = last.kind === 'numbers' || (last.kind === 'other' && /^\W*\d/.test(last.text));
	const overLetters = last.kind === 'letters' && longWord.test(text) && below.every(line => line.kind !== 'names');
	const standsOut = kind === 'other' || overNumbers || overLetters;
	return standsOut && (labelLength > 0 || readsAsTitle(text));
}

/** Notes what is doubtful in the first of several lines of pages, and a label that is as long as a sentence. */
function noteFirstLine([first, second]: ReadonlyArray<Line | undefined>, head: readonly string[], note: Note): void {
	const {text, number, kind, labelLength} = first!;
	const label = text.slice(0, labelLength).trim();
	const isSentence = label.split(/\s+/).length > 4;
	if (label !== '' && (isSentence || second)) {
		note(`Skipped the label ${quote(label)} in line ${number}, and read the rest of the line as pages.`);
	} else if (second && isBlank(head[number]) && kind === 'names') {
		note(`Read line ${number} as pages: ${quote(content(text))}. If it is a title, put # before it.`);
	}
}

export function findStart(head: readonly string[], note: Note): Start {
	const lines = filledLines(head, 2 * mostTitleLines).map(({text, number}): Line => ({
		text, number, kind: kindOf(text), labelLength: labelLengthOf(text),
	}));
	if (lines.length === 0) {
		return {line: 1, index: 0};
	}

	const mostTitles = Math.min(lines.length - 1, mostTitleLines);
	const first = lines.findIndex((line, index) => index === mostTitles || !isTitle(line, lines.slice(index + 1)));
	noteSkipped(lines.slice(0, first), 'a title', note);
	noteFirstLine(lines.slice(first), head, note);
	return {line: lines[first].number, index: lines[first].labelLength};
}
