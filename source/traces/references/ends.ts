import {quote} from '../../text/quoting.ts';
import type {Reading} from '../formats/format.ts';
import type {Token} from './tokens.ts';

/** The longest ending is "and", a page and a full stop. */
const mostHeld = 3;

const says = (token: Token | undefined, word: string): boolean => token?.type === 'word' && token.text.toLowerCase() === word;

/**
Deals with what only the two ends of a string can be: `begin`, `end`, a last `-1`, an "and" before the last page,
or one run of characters that is the whole string. So the latest few tokens are held back.
*/
export class Ends {
	private held: Token[] = [];
	private passed = 0;
	private opened = false;

	constructor(private readonly reading: Reading, private readonly pass: (token: Token) => void) {}

	take(token: Token): void {
		if (!this.opened && says(token, 'begin')) {
			this.reading.note(`Left out ${quote(token.text)}, which marks the start.`);
		} else if (this.held.push(token) > mostHeld) {
			this.passed++;
			this.pass(this.held.shift()!);
		}

		this.opened = true;
	}

	/** Hands on what is held as it stands. */
	flush(): void {
		for (const token of this.held.splice(0)) {
			this.pass(token);
		}
	}

	end(): void {
		this.held = this.held.at(-1)?.type === 'stop' && this.held.length > 1 ? this.held.slice(0, -1) : this.held;
		this.dropEndMarker();
		this.dropAnd();
		this.held = this.passed === 0 && this.held.length === 1 ? this.splitRun(this.held[0]) : this.held;
		this.flush();
	}

	/** A word that is a page elsewhere in the string is a page here too. */
	private isSpare(index: number, word: string): boolean {
		const usedBefore = this.held.slice(0, index).some(token => says(token, word));
		const isPage = usedBefore || this.reading.builder.pages.names.find(word) !== undefined;
		return says(this.held.at(index), word) && !isPage && this.passed + this.held.length + index > 0;
	}

	private dropEndMarker(): void {
		const {held, reading: {sample, note}} = this;
		// In one typed line, a negative page is more likely a slip than a program's sentinel.
		const isSentinel = held.at(-2)?.type === 'minus' && says(held.at(-1), '1') && sample.head.length > 1;
		if (isSentinel || this.isSpare(-1, 'end')) {
			const marker = held.splice(isSentinel ? -2 : -1).map(({text}) => text).join('');
			note(`Left out ${quote(marker)}, which marks the end.`);
		}
	}

	private dropAnd(): void {
		if (this.isSpare(-2, 'and')) {
			this.held.splice(-2, 1);
			this.reading.note('Left out the "and" before the last page.');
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
