import {quote} from '../../options/errors.ts';
import {limits} from '../../options/limits.ts';
import type {Reading} from '../formats/format.ts';
import {RunQueue, type Run} from '../runs.ts';
import {errorAt, type Token} from './tokens.ts';
import {marksWrite, readWord, type Word} from './words.ts';

type Reference = {word: Word; run: Run; marked: boolean};

/**
Turns the tokens of a reference string into accesses. The latest reference is held back, since what follows
may still mark it, repeat it or make it the start of a range.
*/
export class ReferenceParser {
	private readonly runs: RunQueue;
	/** The first page decides whether all are numbers or names, and whether all have a process. */
	private first: Word | undefined;
	private previous: Reference | undefined;
	private current: Reference | undefined;
	/** Lone `R`s and `W`s that wait for the next page. */
	private readonly letters: Word[] = [];
	private marksLead = false;
	/** A range's dots, or a full stop, since the latest page. */
	private pending: Token | undefined;
	/** A dash since the latest page. */
	private dash: Token | undefined;
	/** The first time that pages on one line had a dash between them, and the first time that they had none. */
	private readonly gaps: {dash?: Token; other?: Token} = {};

	constructor(private readonly reading: Reading) {
		this.runs = new RunQueue(reading.builder);
	}

	take(token: Token): void {
		switch (token.type) {
			case 'word': {
				this.takeWord(readWord(token));
				break;
			}

			case 'repeat': {
				if (!this.current || this.pending !== undefined || token.times === 0) {
					throw errorAt(token, `${quote(token.text)} repeats nothing. A repeat is written c^7.`);
				}

				this.current.run.times *= token.times;
				break;
			}

			case 'minus': {
				throw errorAt(token, 'a page cannot be negative. If the dash is a separator, put one between all the pages, or none.');
			}

			case 'dash': {
				this.dash = token;
				break;
			}

			case 'range':
			case 'ellipsis':
			case 'stop': {
				if (!this.current || this.pending) {
					throw errorAt(token, `${quote(token.text)} must follow a page.`);
				}

				this.pending = token;
				break;
			}
		}
	}

	end(): void {
		if (this.first === undefined) {
			this.takeLettersAsNames();
		} else if (this.letters.length > 0) {
			throw errorAt(this.letters[0].token, `${quote(this.letters[0].token.text)} marks no page. The input starts with a mark, so each goes before its page.`);
		}

		if (this.pending && this.pending.type !== 'stop') {
			throw errorAt(this.pending, 'the range has no end. Write it as 0..511 or as 0, 1, ..., 511.');
		}

		this.advanceTo(undefined);
		this.runs.flush();
	}

	private takeWord(word: Word): void {
		if (word.kind === 'letter' && (this.first === undefined || this.first.kind === 'number')) {
			this.takeMark(word);
			return;
		}

		if (this.first === undefined && word.kind === 'name') {
			this.takeLettersAsNames();
		} else if (this.first === undefined) {
			this.marksLead = this.letters.length > 0;
		}

		this.takePage(word);
	}

	private takeMark(word: Word): void {
		if (this.current === undefined || this.marksLead) {
			this.letters.push(word);
		} else {
			this.mark(this.current, word);
		}
	}

	private mark(reference: Reference, {token}: Word): void {
		if (reference.marked) {
			throw errorAt(token, `${quote(reference.word.token.text)} has two marks. Among numbers, a lone R or W marks one page as read or written.`);
		}

		reference.marked = true;
		reference.run.write = marksWrite(token.text);
	}

	private takeLettersAsNames(): void {
		for (const letter of this.letters.splice(0)) {
			this.takePage(letter, false);
		}
	}

	private takePage(word: Word, checkGap = true): void {
		// The end of `A:0..9` is A's too.
		word.process ??= this.pending && this.current?.word.process;
		this.checkAgainstFirst(word);
		if (checkGap) {
			this.checkGap(word);
		}

		const run = {
			first: this.valueOf(word), step: 0, count: 1, times: 1, write: word.write ?? false, owner: this.ownerOf(word),
		};
		const reference = {word, run, marked: word.write !== undefined};
		for (const letter of this.letters.splice(0)) {
			this.mark(reference, letter);
		}

		if (this.pending === undefined) {
			this.advanceTo(reference);
		} else if (this.pending.type === 'stop') {
			throw errorAt(this.pending, 'a full stop may only come at the end. Write pages with spaces or commas between them.');
		} else {
			this.extendTo(reference, this.pending);
			this.pending = undefined;
		}
	}

	private advanceTo(next: Reference | undefined): void {
		if (this.current) {
			this.runs.push(this.current.run);
		}

		this.previous = this.current;
		this.current = next;
	}

	/** Makes the current reference a range. After `0, 2, ...` it steps as those two do; otherwise by one. */
	private extendTo(end: Reference, dots: Token): void {
		const start = this.current!;
		if (end.word.kind !== 'number' || start.run.count * start.run.times > 1 || start.run.owner !== end.run.owner) {
			throw errorAt(dots, 'a range goes from one number to another, such as 0..511 or 0, 1, ..., 511.');
		}

		const from = BigInt(start.run.first);
		const distance = BigInt(end.run.first) - from;
		const before = dots.type === 'ellipsis' && this.previous?.run.count === 1 ? BigInt(this.previous.run.first) : undefined;
		const step = before === undefined ? (distance < 0n ? -1n : 1n) : from - before;
		if (step === 0n || distance % step !== 0n || distance / step < 0n || !Number.isSafeInteger(Number(step))) {
			throw errorAt(dots, `steps of ${step} do not lead from ${from} to ${end.run.first}. For steps of one, write ${from}..${end.run.first}.`);
		}

		start.marked ||= end.marked;
		Object.assign(start.run, {
			first: typeof end.run.first === 'bigint' ? from : start.run.first,
			step: Number(step),
			count: Number(distance / step) + 1,
			write: start.run.write || end.run.write,
		});
	}

	private checkAgainstFirst(word: Word): void {
		this.first ??= word;
		const {first} = this;
		const pair = (): string => `${quote(first.token.text)} and ${quote(word.token.text)}`;
		if ((word.kind === 'number') !== (first.kind === 'number')) {
			const hex = [first, word].every(({token}) => /^[\da-f]{3,}$/i.test(token.text)) ? ' For hex addresses, write 0x before each.' : '';
			throw errorAt(word.token, `pages must be all numbers or all names, but there are ${pair()}.${hex}`);
		}

		if ((word.process === undefined) !== (first.process === undefined)) {
			throw errorAt(word.token, `every page needs a process, as in A:1, or none may have one, but there are ${pair()}.`);
		}
	}

	/** `1 2 3-5` may mean a range or a slip, so dashes separate only when nothing else does. */
	private checkGap({token}: Word): void {
		if (this.current?.word.token.line === token.line && this.pending === undefined) {
			if (this.dash) {
				this.gaps.dash ??= this.dash;
			} else {
				this.gaps.other ??= token;
			}
		}

		this.dash = undefined;
		if (this.gaps.dash && this.gaps.other) {
			throw errorAt(this.gaps.dash, 'a dash separates pages only if all of them have one between. A range is written 3..5.');
		}
	}

	private valueOf(word: Word): number | bigint {
		const {builder, options} = this.reading;
		if (word.kind !== 'number') {
			if (options.pageSize !== undefined) {
				throw errorAt(word.token, `--page-size needs addresses, but ${quote(word.name)} is a name. For hex, write 0x before each.`);
			}

			return builder.pages.names.intern(word.name);
		}

		if (word.hex && !builder.pages.hex) {
			if (builder.added > 0 && builder.pageSize === undefined) {
				throw errorAt(word.token, 'hex is an address, but the numbers before it are pages. To read all as addresses, give --page-size.');
			}

			builder.expectAddresses(16);
		}

		return word.value;
	}

	private ownerOf({process, token}: Word): number {
		const owner = process === undefined ? 0 : this.reading.builder.pages.processes.intern(process);
		if (owner >= limits.processes) {
			throw errorAt(token, `there are more than ${limits.processes} processes, which is the limit.`);
		}

		return owner;
	}
}
