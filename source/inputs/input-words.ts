// Tells a file's or a lesson's name from typed references.
import fs from 'node:fs';
import process from 'node:process';
import {exists, missingFile} from '../files/files.ts';
import type {Given} from '../options/sweep.ts';
import {InputError} from '../text/errors.ts';
import {nearest} from '../text/nearest.ts';
import {quote} from '../text/quoting.ts';
import type {InputSource} from './input.ts';
import {lessonFile, lessonNames} from './lesson-files.ts';
import {registries} from './registries.ts';

/** An input as it is typed: the words that are not flags, and the options. */
export type TypedInput = {words: string[]; given: Given};

/** No reference has a slash, or a dot before a letter. A sentence or a row of LaTeX may have either. */
function looksLikeFile(word: string): boolean {
	const isText = /#|\/\/|[,;|&\n]/.test(word) || word.split(' ').length > 4;
	return !isText && /[/\\]|[^.]\.[a-z][a-z\d]*$/i.test(word);
}

function looksLikeInput(word: string): boolean {
	const isReferences = /^(?:[\d[({]|[a-z]w?\b)/i.test(word);
	return isReferences || looksLikeFile(word) || lessonNames().includes(word);
}

/** In `lru 7 0 1`, the policy has lost its flag. */
function refusePolicyAmong(words: readonly string[]): void {
	const isPolicy = (word: string): boolean =>
		registries.policies.some(({name, aliases = []}) => [name, ...aliases].includes(word.toLowerCase()));
	const [policy, ...rest] = isPolicy(words[0]) ? words : [words.at(-1)!, ...words.slice(0, -1)];
	if (isPolicy(policy) && rest.every(word => looksLikeInput(word))) {
		const advice = `To choose it, write -p ${policy.toLowerCase()} in its place.`;
		throw new InputError(`${quote(policy)} is a policy, not an input. ${advice}`);
	}
}

/**
The file that these words name, if they are not references. A lesson's name stands for its file.
`keywords` are other first words that the caller understands, to be suggested after a typing mistake.
*/
export function fileAmong(words: readonly string[], keywords: readonly string[] = []): string | undefined {
	const [first] = words;
	const isLesson = /^[a-z][a-z-]+$/i.test(first) && lessonNames().includes(first.toLowerCase());
	if (words.length === 1 && isLesson && !fs.statSync(first, {throwIfNoEntry: false})?.isFile()) {
		return lessonFile(first.toLowerCase());
	}

	if (words.length === 1 && exists(first)) {
		return first;
	}

	refusePolicyAmong(words);
	// A lone word in lower case is more likely a name than a one-page string.
	const isName = words.length === 1 && /^[a-z_]{3,}(?:-[a-z\d]{2,})*$/.test(first);
	const candidates = isName ? [...keywords, ...lessonNames()] : keywords;
	const near = /^[a-z-]{3,}$/.test(first) ? nearest(first, candidates) : undefined;
	if (near !== undefined && (words.length === 1 || /^\d/.test(words[1]) || looksLikeFile(words[1]))) {
		throw new InputError(`There is no command, lesson or file ${quote(first)}. Did you mean pagestep ${near}?`);
	}

	// Names with dashes between them are a reference string.
	const file = words.find(word => looksLikeFile(word) || (isName && !word.includes('-')));
	if (file !== undefined && exists(file)) {
		const problem = `${quote(file, 200)} is a file, but there are ${words.length} arguments.`;
		throw new InputError(`Give one input at a time: ${problem}`);
	}

	if (file !== undefined) {
		throw missingFile(file);
	}

	return undefined;
}

/** Each word must be a lesson's name or a file. */
export function filesToPresent(words: readonly string[]): string[] {
	return words.map(word => {
		const isLesson = lessonNames().includes(word.toLowerCase());
		if (isLesson || exists(word)) {
			return fileAmong([word])!;
		}

		const near = nearest(word, lessonNames());
		const advice = near === undefined ? 'For a list, run pagestep lessons.' : `Did you mean ${near}?`;
		const unknown = new InputError(`There is no lesson or file ${quote(word)}. ${advice}`);
		throw looksLikeFile(word) ? missingFile(word) : unknown;
	});
}

export function hasInput({words, given}: TypedInput): boolean {
	return words.length > 0 || given.workload !== undefined || !process.stdin.isTTY;
}

/** Whether it is `-`, or is left out while standard input is a pipe or a file. */
export function isStandardInput({words, given}: TypedInput): boolean {
	return words.length === 0 ? given.workload === undefined && !process.stdin.isTTY : words.join(' ') === '-';
}

/** What the words stand for. A workload has no source, and neither has an input that was left out. */
export function sourceOf(typed: TypedInput, keywords?: readonly string[]): InputSource | undefined {
	if (isStandardInput(typed)) {
		return {stdin: true};
	}

	if (typed.words.length === 0) {
		return undefined;
	}

	const file = fileAmong(typed.words, keywords);
	return file === undefined ? {text: typed.words.join(' ')} : {file};
}
