import type {Page} from '../../log/events.ts';
import type {Options} from '../../options/table.ts';
import {InputError} from '../../text/errors.ts';
import {accesses, counted} from '../../text/numbers.ts';
import {quote} from '../../text/quoting.ts';
import {spelledFor} from '../../traces/listed-pages.ts';
import type {Trace} from '../../traces/trace.ts';
import {
	claimAdvice, claimIn, withPhrasesJoined, type Claim,
} from './physical.ts';

export type Mark = 'hit' | 'fault' | 'segfault';

/** What someone worked out. Each part that is given must hold. */
export type Answer = {faults?: number; victims?: Page[]; pattern?: Mark[]; physical?: Claim[]};

export function isOnlyCount({victims, pattern, physical}: Answer): boolean {
	return (victims ?? pattern ?? physical) === undefined;
}

const separators = /(?:[\s,;|，、→()[\]{}"']|->)+/;

function readVictims(text: string, {pages}: Trace, hasTable: boolean): Page[] {
	const find = (word: string): Page | undefined => pages.find(spelledFor(pages, word));
	const isPage = (word: string): boolean => find(word) !== undefined;
	const isFiller = (word: string): boolean => word === '' || (/^none$/i.test(word) && !isPage(word));
	const pieces = text.replace(/\.\s*$/, '').split(separators).flatMap(piece => piece.split('-'));
	const words = pieces.filter(word => !isFiller(word));
	// As in the input, `701` alone is three pages, unless it names a page itself.
	const isUnspaced = words.length === 1 && !isPage(words[0]) && [...words[0]].every(name => isPage(name));
	const names = isUnspaced ? [...words[0]] : words;
	return names.map(name => {
		const page = find(name);
		if (page === undefined) {
			const places = hasTable ? 'the string or the page table' : 'the string';
			throw new InputError(`--victims names page ${quote(name)}, which is not in ${places}.`);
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

function wrongLength(flag: string, has: string, {length}: Trace, steps: number): string {
	const actual = `${steps === length ? 'the string has' : 'a kill leaves the run'} ${accesses(steps)}`;
	return `--${flag} is the wrong length: it has ${has}, but ${actual}.`;
}

function readPattern(text: string, trace: Trace, steps: number): Mark[] {
	const letters = text.replaceAll(/hit|miss|fault|seg(?:fault)?/gi, word => word[0]).split(separators).join('');
	const marks = [...letters].map(letter => readMark(letter));
	if (marks.length !== steps) {
		throw new InputError(wrongLength('pattern', counted(marks.length, 'mark'), trace, steps));
	}

	return marks;
}

function readPhysical(text: string, trace: Trace, steps: number): Claim[] {
	if (trace.offsets === undefined) {
		throw new InputError('--physical needs addresses, but the input is pages. Give --page-size.');
	}

	const words = withPhrasesJoined(text).replace(/\.\s*$/, '').split(separators).filter(word => word !== '');
	const claims = words.map((word, index) => {
		const claim = claimIn(word);
		if (claim === undefined) {
			throw new InputError(`--physical has ${quote(word)} for access ${index + 1}. ${claimAdvice(word)}`);
		}

		return claim;
	});
	if (claims.length !== steps) {
		const problem = wrongLength('physical', counted(claims.length, 'answer'), trace, steps);
		throw new InputError(`${problem} Give an address, fault or segfault for each.`);
	}

	return claims;
}

/** `steps` is how many accesses the run makes. */
export function readAnswer(options: Options, trace: Trace, steps: number): Answer {
	const {faults, victims, pattern, physical, pageTable} = options;
	if ((faults ?? victims ?? pattern ?? physical) === undefined) {
		const ways = '--faults 12, --victims "7 0 1", --pattern MMHM or --physical "0x2ef fault"';
		throw new InputError(`There is no answer to check. Give ${ways}.`);
	}

	return {
		faults,
		victims: victims === undefined ? undefined : readVictims(victims, trace, pageTable !== undefined),
		pattern: pattern === undefined ? undefined : readPattern(pattern, trace, steps),
		physical: physical === undefined ? undefined : readPhysical(physical, trace, steps),
	};
}
