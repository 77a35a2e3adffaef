import {quote} from '../../text/quoting.ts';
import {asReferences} from '../alternatives.ts';
import type {Reading} from '../formats/format.ts';
import type {Token} from './tokens.ts';
import {readWord} from './words.ts';

/** The longest ending is "and", a page and a full stop. */
const mostHeld = 3;

function says(token: Token | undefined, word: string): boolean {
	return token?.type === 'word' && token.text.toLowerCase() === word;
}

const isNumber = (token: Token): boolean => token.type === 'word' && readWord(token).kind === 'number';

/**
Deals with what only the two ends of a string can be: `begin`, `end`, a last `-1`, an "and" before the last page,
or one run of characters that is the whole string. So the latest few tokens are held back.
*/
export class Ends {
	private held: Token[] = [];
	private taken = 0;
	private passed = 0;

	constructor(private readonly reading: Reading, private readonly pass: (token: Token) => void) {}

	take(token: Token): void {
		this.held.push(token);
		if (++this.taken === 2 && says(this.held[0], 'begin')) {
			this.leaveOut(0, `${quote(this.held[0].text)}, which marks the start`);
		}

		if (this.held.length > mostHeld) {
			this.passed++;
			this.pass(this.held.shift()!);
		}
	}

	/** Hands on what is held as it stands. */
	flush(): void {
		for (const token of this.held.splice(0)) {
			this.pass(token);
		}
	}

	end(): void {
		if (this.held.at(-1)?.type === 'stop' && this.held.length > 1) {
			this.held.pop();
		}

		this.dropEndMarker();
		if (this.isSpare(-2, 'and')) {
			this.leaveOut(-2, 'the "and" before the last page');
		}

		if (this.passed === 0 && this.held.length === 1) {
			this.held = this.splitRun(this.held[0]);
		}

		this.flush();
	}

	/** Among names, the word may be a page after all. It is one if the user has named the format. */
	private leaveOut(index: number, what: string): void {
		const {options, note} = this.reading;
		const mayBePage = !this.held.some(token => isNumber(token));
		if (!mayBePage || options.inputFormat === undefined) {
			this.held.splice(index, 1);
			note(`Left out ${what}.`, ...mayBePage ? [{...asReferences, condition: 'If it is a page'}] : []);
		}
	}

	/** A word that is a page elsewhere in the string is a page here too, and so is one with no page before it. */
	private isSpare(index: number, word: string): boolean {
		const before = this.held.slice(0, index);
		const {names} = this.reading.builder.pages;
		const isPage = before.some(token => says(token, word)) || names.find(word) !== undefined;
		return says(this.held.at(index), word) && !isPage && this.passed + before.length > 0;
	}

	private dropEndMarker(): void {
		const {held, reading: {sample, note}} = this;
		// In one typed line, a negative page is more likely a typo than a program's sentinel.
		if (held.at(-2)?.type === 'minus' && says(held.at(-1), '1') && sample.head.length > 1) {
			held.splice(-2);
			note('Left out "-1", which marks the end.');
		} else if (this.isSpare(-1, 'end')) {
			this.leaveOut(-1, `${quote(held.at(-1)!.text)}, which marks the end`);
		}
	}

	private splitRun(only: Token): Token[] {
		const {options, note} = this.reading;
		if (only.type !== 'word' || !/^(?:\d{2,}|\p{Lu}{2,})$/u.test(only.text) || options.pageSize !== undefined) {
			return [only];
		}

		const asOne = {condition: 'If it is one page', options: {inputFormat: 'pages'}};
		note(`Read ${quote(only.text)} as a page for each character.`, asOne);
		return [...only.text].map((text, index) => ({
			...only, column: only.column + index, text, word: text,
		}));
	}
}
