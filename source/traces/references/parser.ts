import {quote} from '../../text/quoting.ts';
import type {Range, TraceBuilder} from '../builder.ts';
import {RangeQueue} from '../range-queue.ts';
import {Resolver} from './resolver.ts';
import {errorAt, type Token} from './tokens.ts';
import {marksWrite, readWord, type Word} from './words.ts';

type Reference = {word: Word; range: Range; marked: boolean; byEllipsis?: boolean};

/**
Turns the tokens of a reference string into accesses. The latest two references are held back, since what follows
may still mark them, repeat them or make them the start of a range.
*/
export class ReferenceParser {
	private readonly ranges: RangeQueue;
	private readonly resolver: Resolver;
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

	constructor(builder: TraceBuilder, private readonly read = readWord) {
		this.ranges = new RangeQueue(builder);
		this.resolver = new Resolver(builder);
	}

	take(token: Token): void {
		switch (token.type) {
			case 'word': {
				this.takeWord(this.read(token));
				break;
			}

			case 'repeat': {
				if (!this.current || this.pending !== undefined || token.times === 0) {
					throw errorAt(token, `${quote(token.text)} repeats nothing. A repeat is written c^7.`);
				}

				this.repeat(this.current, token.times);
				break;
			}

			case 'minus': {
				const advice = 'If the dash is a separator, put one between all the pages, or none.';
				throw errorAt(token, `a page cannot be negative. ${advice}`);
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
		if (this.resolver.first === undefined) {
			this.takeLettersAsNames();
		} else if (this.letters.length > 0) {
			const [{token}] = this.letters;
			const rule = 'The input starts with a mark, so each goes before its page.';
			throw errorAt(token, `${quote(token.text)} marks no page. ${rule}`);
		}

		if (this.pending && this.pending.type !== 'stop') {
			throw errorAt(this.pending, 'the range has no end. Write it as 0..511 or as 0, 1, ..., 511.');
		}

		this.advanceTo(undefined);
		this.advanceTo(undefined);
		this.ranges.flush();
	}

	/** In `1, 2, ..., 5^2` the pages that set the step are part of the range, and are repeated with it. */
	private repeat({range, byEllipsis}: Reference, times: number): void {
		const before = this.previous?.range;
		if (byEllipsis && before?.count === 1 && before.times === 1 && before.write === range.write) {
			Object.assign(range, {first: before.first, count: range.count + 1});
			this.previous = undefined;
		}

		range.times *= times;
	}

	private takeWord(word: Word): void {
		if (word.kind === 'letter' && (this.resolver.first === undefined || this.resolver.first.kind === 'number')) {
			this.takeMark(word);
			return;
		}

		if (this.resolver.first === undefined && word.kind === 'name') {
			this.takeLettersAsNames();
		} else if (this.resolver.first === undefined) {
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
			const rule = 'Among numbers, a lone R or W marks one page as read or written.';
			throw errorAt(token, `${quote(reference.word.token.text)} has two marks. ${rule}`);
		}

		reference.marked = true;
		reference.range.write = marksWrite(token.text);
	}

	private takeLettersAsNames(): void {
		for (const letter of this.letters.splice(0)) {
			this.takePage(letter, false);
		}
	}

	private takePage(word: Word, checkGap = true): void {
		// The end of `A:0..9` is A's too.
		word.process ??= this.pending && this.current?.word.process;
		const range = this.resolver.resolve(word);
		if (checkGap) {
			this.checkGap(word);
		}

		const reference = {word, range, marked: word.write !== undefined};
		for (const letter of this.letters.splice(0)) {
			this.mark(reference, letter);
		}

		if (this.pending === undefined) {
			this.advanceTo(reference);
		} else if (this.pending.type === 'stop') {
			const advice = 'Write pages with spaces or commas between them.';
			throw errorAt(this.pending, `a full stop may only come at the end. ${advice}`);
		} else {
			this.extendTo(reference, this.pending);
			this.pending = undefined;
		}
	}

	private advanceTo(next: Reference | undefined): void {
		if (this.previous) {
			this.ranges.push(this.previous.range);
		}

		this.previous = this.current;
		this.current = next;
	}

	/** Makes the current reference a range. After `0, 2, ...` it steps as those two do; otherwise by one. */
	private extendTo(end: Reference, dots: Token): void {
		const start = this.current!;
		const startsAtOnePage = start.range.count * start.range.times === 1;
		if (end.word.kind !== 'number' || !startsAtOnePage || start.range.owner !== end.range.owner) {
			throw errorAt(dots, 'a range goes from one number to another, such as 0..511 or 0, 1, ..., 511.');
		}

		const [from, to] = [BigInt(start.range.first), BigInt(end.range.first)];
		const distance = to - from;
		const before = dots.type === 'ellipsis' && this.previous?.range.count === 1 ? this.previous.range : undefined;
		const unitStep = distance < 0n ? -1n : 1n;
		const step = before ? from - BigInt(before.first) : unitStep;
		if (step === 0n || distance % step !== 0n || distance / step < 0n || !Number.isSafeInteger(Number(step))) {
			const advice = `For steps of one, write ${from}..${to}.`;
			throw errorAt(dots, `steps of ${step} do not lead from ${from} to ${to}. ${advice}`);
		}

		start.marked ||= end.marked;
		start.byEllipsis = before !== undefined;
		Object.assign(start.range, {
			first: typeof end.range.first === 'bigint' ? from : start.range.first,
			step: Number(step),
			count: Number(distance / step) + 1,
			write: start.range.write || end.range.write,
		});
	}

	/** `1 2 3-5` may mean a range or a typo, so dashes separate only when nothing else does. */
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
			const rule = 'a dash separates pages only if all of them have one between.';
			throw errorAt(this.gaps.dash, `${rule} A range is written 3..5.`);
		}
	}
}
