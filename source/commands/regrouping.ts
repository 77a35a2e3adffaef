import {flagName, optionNamed, optionNames} from '../options/table.ts';

/** The flags that take a value, in each spelling, and what stands for that value in help. */
const placeholders = new Map(optionNames.flatMap(name => {
	const {short, kind: {placeholder}} = optionNamed(name);
	return placeholder === undefined ? [] : [`--${flagName(name)}`, ...short === undefined ? [] : [`-${short}`]].map(flag => [flag, placeholder] as const);
}));

const listPlaceholders = new Set(['PAGES', 'MARKS', 'KEYS']);

const isFlag = (word: string): boolean => /^--?[a-z]|^--$/i.test(word);

/**
Joins each flag to its value, where meow would split them otherwise than a person means: `-f4`, a value that opens with a dash,
and a list with no quotes. The words after `--victims 2` go on with that list only if the input has come already.
*/
export function regrouped(argv: readonly string[], isCommand: (word: string) => boolean): string[] {
	const isAttached = (word: string): boolean => /^-[a-z][^=]/.test(word) && placeholders.has(word.slice(0, 2)) && !placeholders.has(`-${word}`);
	const typed = argv.flatMap(word => isAttached(word) ? [word.slice(0, 2), word.slice(2)] : [word]);
	const words: string[] = [];
	let hasInput = false;
	for (let next = 0; next < typed.length;) {
		const word = typed[next++];
		const placeholder = placeholders.get(word);
		const following = typed.slice(next, placeholder === undefined ? next : (hasInput && listPlaceholders.has(placeholder) ? undefined : next + 1));
		const values = following.slice(0, [...following, '--'].findIndex(word => isFlag(word)));
		next += values.length;
		hasInput ||= !isFlag(word) && !isCommand(word);
		words.push(...values[0]?.startsWith('-') ? [`${word}=${values.join(' ')}`] : [word, ...values.length > 0 ? [values.join(' ')] : []]);
	}

	return words;
}
