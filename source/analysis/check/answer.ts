import type {Page} from '../../log/events.ts';
import type {Options} from '../../options/table.ts';
import {InputError} from '../../text/errors.ts';
import {accesses, counted} from '../../text/numbers.ts';
import {quote} from '../../text/quoting.ts';
import type {Trace} from '../../traces/trace.ts';

export type Mark = 'hit' | 'fault' | 'segfault';

/** What someone worked out. Each part that is given must hold. */
export type Answer = {faults?: number; victims?: Page[]; pattern?: Mark[]};

export function isOnlyCount({victims, pattern}: Answer): boolean {
	return victims === undefined && pattern === undefined;
}

const separators = /(?:[\s,;|，、→()[\]{}"']|->)+/;

function readVictims(text: string, {pages}: Trace): Page[] {
	const isPage = (word: string): boolean => pages.find(word) !== undefined;
	const isFiller = (word: string): boolean => word === '' || (/^none$/i.test(word) && !isPage(word));
	const pieces = text.replace(/\.\s*$/, '').split(separators).flatMap(piece => piece.split('-'));
	const words = pieces.filter(word => !isFiller(word));
	// As in the input, `701` alone is three pages, unless it names a page itself.
	const isUnspaced = words.length === 1 && !isPage(words[0]) && [...words[0]].every(name => isPage(name));
	const names = isUnspaced ? [...words[0]] : words;
	return names.map(name => {
		const page = pages.find(name);
		if (page === undefined) {
			throw new InputError(`--victims names page ${quote(name)}, which is not in the string.`);
		}

		return page;
	});
}

function readMark(letter: string): Mark {
	if (!/[hmfs]/i.test(letter)) {
		throw new InputError(`--pattern has ${quote(letter)}. Write H for each hit, and M or F for each fault.`);
	}

	return /h/i.test(letter) ? 'hit' : (/s/i.test(letter) ? 'segfault' : 'fault');
}

function readPattern(text: string, {length}: Trace, steps: number): Mark[] {
	const letters = text.replaceAll(/hit|miss|fault|seg(?:fault)?/gi, word => word[0]).split(separators).join('');
	const marks = [...letters].map(letter => readMark(letter));
	if (marks.length !== steps) {
		const actual = `${steps === length ? 'the string has' : 'a kill leaves the run'} ${accesses(steps)}`;
		throw new InputError(`--pattern is the wrong length: it has ${counted(marks.length, 'mark')}, but ${actual}.`);
	}

	return marks;
}

/** `steps` is how many marks a pattern must have. */
export function readAnswer({faults, victims, pattern}: Options, trace: Trace, steps: number): Answer {
	if ((faults ?? victims ?? pattern) === undefined) {
		throw new InputError('There is no answer to check. Give --faults 12, --victims "7 0 1" or --pattern MMHM.');
	}

	return {
		faults,
		victims: victims === undefined ? undefined : readVictims(victims, trace),
		pattern: pattern === undefined ? undefined : readPattern(pattern, trace, steps),
	};
}
