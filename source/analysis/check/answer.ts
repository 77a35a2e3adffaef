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
	const words = text.replace(/\.\s*$/, '').split(separators).flatMap(word => word.split('-')).filter(word => word !== '' && (!/^none$/i.test(word) || pages.find(word) !== undefined));
	// As in the input, a lone run of characters that is no page is a page for each.
	const names = words.length === 1 && pages.find(words[0]) === undefined && [...words[0]].every(name => pages.find(name) !== undefined) ? [...words[0]] : words;
	return names.map(name => {
		const page = pages.find(name);
		if (page === undefined) {
			throw new InputError(`--victims names page ${quote(name)}, which is not in the string.`);
		}

		return page;
	});
}

function readPattern(text: string, {length}: Trace, steps: number): Mark[] {
	const marks = [...text.replaceAll(/hit|miss|fault|seg(?:fault)?/gi, word => word[0]).split(separators).join('')].map((mark): Mark => {
		if (!/[hmfs]/i.test(mark)) {
			throw new InputError(`--pattern has ${quote(mark)}. Write H for each hit, and M or F for each fault.`);
		}

		return /h/i.test(mark) ? 'hit' : (/s/i.test(mark) ? 'segfault' : 'fault');
	});
	if (marks.length !== steps) {
		const actual = steps === length ? `the string has ${accesses(length)}` : `a kill leaves the run ${accesses(steps)}`;
		throw new InputError(`--pattern is the wrong length: it has ${counted(marks.length, 'mark')}, but ${actual}.`);
	}

	return marks;
}

/** `steps` is how many marks a pattern must have. */
export function readAnswer({faults, victims, pattern}: Options, trace: Trace, steps: number): Answer {
	if ((faults ?? victims ?? pattern) === undefined) {
		throw new InputError('There is no answer to check. Give --faults 12, --victims "7 0 1" or --pattern MMHM.');
	}

	return {faults, victims: victims === undefined ? undefined : readVictims(victims, trace), pattern: pattern === undefined ? undefined : readPattern(pattern, trace, steps)};
}
