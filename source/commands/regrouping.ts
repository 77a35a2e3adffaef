import {flagName, optionNamed, optionNames} from '../options/table.ts';

/** The flags that take a value, in each spelling, and what stands for that value in help. */
const placeholders = new Map(optionNames.flatMap(name => {
	const {short, kind: {placeholder}} = optionNamed(name);
	return placeholder === undefined ? [] : [`--${flagName(name)}`, ...short === undefined ? [] : [`-${short}`]].map(flag => [flag, placeholder] as const);
}));

const listPlaceholders = new Set(['PAGES', 'MARKS', 'KEYS', 'PARTS']);

const isFlag = (word: string): boolean => /^--?[a-z]|^--$/i.test(word);

/** One item of a list, as opposed to a quoted string or the name of a file. */
const isItem = (word = ' '): boolean => !isFlag(word) && /^[^\s./\\]+(?:\.\.\w+)?$/.test(word) && !/,./.test(word) && word !== '-';

/** `cutShort` is a flag whose list may have been meant to go on over the words that were taken for the input. */
export type Regrouped = {words: string[]; cutShort: string | undefined};

/**
Joins each flag to its value, where meow would split them otherwise than a person means: `-f4`, a value that opens
with a dash, and a list with no quotes. The words after `--victims 2` go on with that list only if the input has come
already, or if `listsAreGreedy`.
*/
export function regrouped(argv: readonly string[], isCommand: (word: string) => boolean, listsAreGreedy: boolean): Regrouped {
	const isAttached = (word: string): boolean => /^-[a-z][^=]/.test(word) && placeholders.has(word.slice(0, 2)) && !placeholders.has(`-${word}`);
	const typed = argv.flatMap(word => isAttached(word) ? [word.slice(0, 2), word.slice(2)] : [word]);
	const words: string[] = [];
	let hasInput = listsAreGreedy;
	let cutShort: string | undefined;
	for (let next = 0; next < typed.length;) {
		const word = typed[next++];
		const placeholder = placeholders.get(word);
		const isList = listPlaceholders.has(placeholder ?? '');
		const following = typed.slice(next, placeholder === undefined ? next : (hasInput && isList ? undefined : next + 1));
		const values = following.slice(0, [...following, '--'].findIndex(word => isFlag(word)));
		next += values.length;
		if (isList && !hasInput && values.length === 1 && isItem(values[0]) && isItem(typed.at(next)) && !isCommand(typed[next])) {
			cutShort = word;
		}

		hasInput ||= !isFlag(word) && !isCommand(word);
		words.push(...values[0]?.startsWith('-') ? [`${word}=${values.join(' ')}`] : [word, ...values.length > 0 ? [values.join(' ')] : []]);
	}

	return {words, cutShort};
}
