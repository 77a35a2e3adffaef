import leven from 'leven';
import {Pattern} from './pattern.ts';

/** Bad usage or input. Its message says what, where and the way out; the command prints it and exits with 2. */
export class InputError extends Error {}

const steering = new Pattern(String.raw`[\p{Cc}\p{Cs}\p{Bidi_Control}\u2028\u2029]`, 'g');

/** Spells out control and direction characters, so that a user's text cannot steer the terminal. */
export function printable(text: string): string {
	return text.replaceAll(steering.for(text), character => String.raw`\u${character.codePointAt(0)!.toString(16).padStart(4, '0')}`);
}

/** A user's paragraph as one printable line. */
export function prose(text: string): string {
	return printable(text.replaceAll(/\s+/g, ' ').trim());
}

/** A user's text as it stands in a message: printable, short and in quotes. */
export function quote(text: string, longest = 40): string {
	const characters = [...printable(text.slice(0, 2 * longest))];
	return `"${characters.slice(0, longest).join('')}${characters.length > longest ? '...' : ''}"`;
}

/** The candidate that `word` is a slip for, if one is near enough. */
export function nearest(word: string, candidates: readonly string[]): string | undefined {
	const typed = word.toLowerCase().slice(0, 64);
	const [best] = candidates.toSorted((a, b) => leven(typed, a) - leven(typed, b));
	if (best !== undefined && leven(typed, best) <= Math.min(2, typed.length - 1)) {
		return best;
	}

	return typed.length < 3 ? undefined : candidates.find(candidate => candidate.includes(typed));
}

/** 1234567 as "1,234,567". Written out because loading `Intl` takes longer than a short run. */
export function grouped(count: number | bigint): string {
	return String(count).replaceAll(/(?<=^-?\d+)(?=(?:\d{3})+(?:\.|$))/g, ',');
}
