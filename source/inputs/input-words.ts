// Tells a file's or a lesson's name from typed references.
import fs from 'node:fs';
import {commands, registries} from '../commands/catalog.ts';
import {exists, missingFile} from '../files/files.ts';
import {InputError} from '../text/errors.ts';
import {nearest} from '../text/nearest.ts';
import {quote} from '../text/quoting.ts';
import {lessonFile, lessonNames} from './lesson-files.ts';

/** No reference has a slash, or a dot before a letter. A sentence or a row of LaTeX may have either. */
function looksLikeFile(word: string): boolean {
	const isText = /#|\/\/|[,;|&\n]/.test(word) || word.split(' ').length > 4;
	return !isText && /[/\\]|[^.]\.[a-z][a-z\d]*$/i.test(word);
}

/** In `run lru 7 0 1`, the policy has lost its flag. */
function refusePolicyAmong(words: readonly string[]): void {
	const isPolicy = (word: string): boolean =>
		registries.policies.some(({name, aliases = []}) => [name, ...aliases].includes(word.toLowerCase()));
	const [policy, ...rest] = isPolicy(words[0]) ? words : [words.at(-1)!, ...words.slice(0, -1)];
	const isReferences = (word: string): boolean => /^(?:[\d[({]|[a-z]w?\b)/i.test(word);
	if (isPolicy(policy) && rest.every(word => isReferences(word) || looksLikeFile(word) || lessonNames().includes(word))) {
		throw new InputError(`${quote(policy)} is a policy, not an input. To choose it, write -p ${policy.toLowerCase()} in its place.`);
	}
}

/** The file that these words name, if they are not references. A lesson's name stands for its file. */
export function fileAmong(words: readonly string[]): string | undefined {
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
	const near = /^[a-z-]{3,}$/.test(first) ? nearest(first, [...commands.keys(), ...isName ? lessonNames() : []]) : undefined;
	if (near !== undefined && (words.length === 1 || /^\d/.test(words[1]) || looksLikeFile(words[1]))) {
		throw new InputError(`There is no command, lesson or file ${quote(first)}. Did you mean pagestep ${near}?`);
	}

	// Names with dashes between them are a reference string.
	const file = words.find(word => looksLikeFile(word) || (isName && !word.includes('-')));
	if (file !== undefined && exists(file)) {
		throw new InputError(`Give one input at a time: ${quote(file, 200)} is a file, but there are ${words.length} arguments.`);
	}

	if (file !== undefined) {
		throw missingFile(file);
	}

	return undefined;
}
