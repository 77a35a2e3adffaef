import {flagName, optionNamed, optionNames} from './table.ts';

/** The flags that take a value, in each spelling, and what stands for that value in help. */
const placeholders = new Map(optionNames.flatMap(name => {
	const {short, kind: {placeholder}} = optionNamed(name);
	const spellings = [`--${flagName(name)}`, ...short === undefined ? [] : [`-${short}`]];
	return placeholder === undefined ? [] : spellings.map(flag => [flag, placeholder] as const);
}));

const listPlaceholders = new Set(['PAGES', 'MARKS', 'KEYS', 'PARTS', 'ENTRIES', 'FRAMES', 'ANSWERS']);

const isFlag = (word: string): boolean => /^--?[a-z]/i.test(word);

/** One item of a list, as opposed to a quoted string or the name of a file. */
function isItem(word = ' '): boolean {
	return !isFlag(word) && /^[^\s./\\]+(?:\.\.\w+)?$/.test(word) && !/,./.test(word) && word !== '-';
}

/** `-f4` is `-f 4`, but `-frames` is a long flag that lacks a dash. */
function splitAttached(word: string): string[] {
	const flag = word.slice(0, 2);
	const isAttached = /^-[a-z][^=]/.test(word) && placeholders.has(flag) && !placeholders.has(`-${word}`);
	return isAttached ? [flag, word.slice(2)] : [word];
}

/** The words up to the next flag. */
function leadingValues(words: readonly string[]): string[] {
	const end = words.findIndex(word => isFlag(word));
	return words.slice(0, end === -1 ? undefined : end);
}

function withValues(flag: string, values: readonly string[]): string[] {
	if (values.length === 0) {
		return [flag];
	}

	const value = values.join(' ');
	return value.startsWith('-') ? [`${flag}=${value}`] : [flag, value];
}

export type Regrouped = {
	words: string[];
	/** A flag whose list may have been meant to go on over the words that were taken for the input. */
	cutShort: string | undefined;
};

/**
Joins each flag to its value, where meow would split them otherwise than a person means: `-f4`, a value that opens
with a dash, and a list with no quotes. The words after `--victims 2` go on with that list only if the input has come
already, or if it is known to come from elsewhere.
*/
export function regrouped(argv: readonly string[], commandNames: readonly string[], isElsewhere: boolean): Regrouped {
	const typed = argv.flatMap(word => splitAttached(word));
	const words: string[] = [];
	let hasInput = isElsewhere;
	let cutShort: string | undefined;
	for (let next = 0; next < typed.length;) {
		const word = typed[next++];
		const placeholder = placeholders.get(word);
		const isList = listPlaceholders.has(placeholder ?? '');
		const end = hasInput && isList ? typed.length : next + 1;
		const values = placeholder === undefined ? [] : leadingValues(typed.slice(next, end));
		next += values.length;
		const mayGoOn = isList && isItem(values[0]) && isItem(typed.at(next)) && !commandNames.includes(typed[next]);
		if (mayGoOn && !hasInput) {
			cutShort = word;
		}

		hasInput ||= !isFlag(word) && !commandNames.includes(word);
		words.push(...withValues(word, values));
	}

	return {words, cutShort};
}
