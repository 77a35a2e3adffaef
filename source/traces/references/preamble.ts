import {InputError} from '../../text/errors.ts';
import {quote} from '../../text/quoting.ts';
import {
	content, filledLines, isBlank, mostTitleLines, readsAsTitle,
} from '../lines.ts';
import {noteSkipped} from '../surroundings.ts';
import type {Note} from '../trace.ts';
import {tokenize} from './tokens.ts';
import {readWord, type Word} from './words.ts';

const labelled = /^(?=[^:：=#]*\p{L})([^:：=#]+)(?:[:：]|=(?!>))([\p{L}\p{N}])?/u;
const word = /\p{L}{3}|\p{Lo}{2}/u;
const longWord = /\p{L}{4}/u;
const severalPages = /[^\p{L}\p{N}]|^\d{4}/u;

/** The length of a label such as `Reference string:` or `refs =` at the start of a line, or 0. */
function labelLength(line: string): number {
	const [, name, touching] = labelled.exec(line) as Array<string | undefined> | undefined ?? [];
	if (name === undefined || /^\s*(?:[rw]\s*$|\d+\w?[\s,;]+\d)/i.test(name)) {
		return 0;
	}

	const rest = content(line.slice(name.length + 1));
	// In `A:1` and `W:1`, what stands before the colon belongs to the first page.
	const touchesPage = touching !== undefined && line[name.length] !== '=';
	const isProse = word.test(name) && !/[:：]/.test(rest) && severalPages.test(rest);
	return touchesPage && !isProse ? 0 : name.length + 1;
}

/** The words of a line after its label, or none if it cannot be part of a reference string. */
function wordsIn(line: string): Word[] {
	const words: Word[] = [];
	try {
		tokenize(line.slice(0, 2000), labelLength(line), {line: 1, column: 1}, token => {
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

/** Numbers, single letters and longer names do not pass for each other, which is how a title stands out. */
function kindOf(line: string): 'numbers' | 'letters' | 'names' | 'other' {
	const words = wordsIn(line);
	const numbers = words.filter(word => word.kind === 'number').length;
	if (words.length === 0 || (numbers > 0 && words.some(word => word.kind === 'name'))) {
		return 'other';
	}

	return numbers > 0 ? 'numbers' : (words.every(word => word.kind === 'number' || [...word.name].length === 1) ? 'letters' : 'names');
}

function isTitle(line: string, below: readonly string[]): boolean {
	const label = labelLength(line);
	if (label > 0 && kindOf(line) === kindOf(below.at(-1)!)) {
		// `Frames: 3` is a heading; `String: 7 0 1` is the first of the data, unless the data has a label of its own.
		return !/\S[\s,;|]+\S/.test(content(line.slice(label))) || below.some(other => labelLength(other) > 0);
	}

	const kind = kindOf(line);
	const last = kindOf(below.at(-1)!);
	const overNumbers = last === 'numbers' || (last === 'other' && /^\W*\d/.test(below.at(-1)!));
	const overLetters = last === 'letters' && longWord.test(line) && below.every(other => kindOf(other) !== 'names');
	const standsOut = kind === 'other' || overNumbers || overLetters;
	return standsOut && (label > 0 || readsAsTitle(line));
}

/** A line, counting from 1, and an index in it. */
export type Start = {line: number; index: number};

/** Where the pages begin, after any titles and a label. */
export function findStart(head: readonly string[], note: Note): Start {
	const lines = filledLines(head, 2 * mostTitleLines);
	let skipped = 0;
	while (skipped < Math.min(lines.length - 1, mostTitleLines) && isTitle(lines[skipped].text, lines.slice(skipped + 1).map(({text}) => text))) {
		skipped++;
	}

	noteSkipped(lines.slice(0, skipped), 'a title', note);
	const {text = '', number = 1} = lines.at(skipped) ?? {};
	const index = labelLength(text);
	const isSentence = text.slice(0, index).split(/\s+/).length > 4;
	if (index > 0 && (isSentence || lines.length > skipped + 1)) {
		note(`Skipped the label ${quote(text.slice(0, index).trim())} in line ${number}, and read the rest of the line as pages.`);
	} else if (lines.length > skipped + 1 && isBlank(head[number] ?? '') && kindOf(text) === 'names') {
		note(`Read line ${number} as pages: ${quote(content(text))}. If it is a title, put # before it.`);
	}

	return {line: number, index};
}
