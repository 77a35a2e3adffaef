/*
The build gives Ink this in place of `@alcalzone/ansi-tokenize`. The results are the same, but the library looks for
graphemes and compares styles at every cell of the screen, which is most of the time from a key to its paint.
*/
import * as library from '@alcalzone/ansi-tokenize';
import type {StyledChar, Token} from '@alcalzone/ansi-tokenize';
import {isNarrow} from '../../text/width.ts';

const ends = [
	[/^\[(?:1|2|22)m/, 22],
	[/^\[2?7m/, 27],
	[/^\[3(?:\d|8;5;\d+)m/, 39],
	[/^\[4(?:9|8;5;\d+)m/, 49],
] as const;

/** The code that ends a style that the views use: bold and dim, inverse, a color, or a background. */
function endCodeOf(code: string): string | undefined {
	const end = ends.find(([pattern]) => pattern.test(code.slice(1)))?.[1];
	return end && `\u001B[${end}m`;
}

/** Narrow characters are graphemes by themselves. */
export function tokenize(line: string): Token[] {
	const tokens: Token[] = [];
	for (const part of line.split(/(\u001B\[[\d;]+m)/)) {
		const endCode = part.startsWith('\u001B') ? endCodeOf(part) : undefined;
		if (endCode !== undefined) {
			tokens.push({type: 'ansi', code: part, endCode});
		} else if (isNarrow(part)) {
			for (const value of part) {
				tokens.push({type: 'char', value, fullWidth: false});
			}
		} else {
			return library.tokenize(line);
		}
	}

	return tokens;
}

/** Characters between two codes share one list of styles. */
export function styledCharsFromTokens(tokens: Token[]): StyledChar[] {
	const characters: StyledChar[] = [];
	let styles: StyledChar['styles'] = [];
	for (const token of tokens) {
		if (token.type === 'ansi') {
			styles = library.reduceAnsiCodesIncremental(styles, [token]);
		} else if (token.type === 'char') {
			characters.push({
				type: 'char', value: token.value, fullWidth: token.fullWidth, styles,
			});
		}
	}

	return characters;
}

/** Hands the library each run of one style as if it were one character. */
export function styledCharsToString(characters: StyledChar[]): string {
	const runs: StyledChar[] = [];
	let run: StyledChar | undefined;
	for (const character of characters) {
		if (run && (run.styles === character.styles || run.styles.length + character.styles.length === 0)) {
			run.value += character.value;
		} else {
			run = {...character};
			runs.push(run);
		}
	}

	return library.styledCharsToString(runs);
}
