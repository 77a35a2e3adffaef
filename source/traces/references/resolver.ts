import {limits} from '../../options/limits.ts';
import {quote} from '../../text/quoting.ts';
import {single, type Range, type TraceBuilder} from '../builder.ts';
import {errorAt} from './tokens.ts';
import type {Word} from './words.ts';

/** Gives each reference its page and its process, and holds all the references of an input to one kind. */
export class Resolver {
	/** It decides whether all are numbers or names, and whether all have a process. */
	first: Word | undefined;

	constructor(private readonly builder: TraceBuilder) {}

	/** The one access that a word stands for. */
	resolve(word: Word): Range {
		this.checkAgainstFirst(word);
		return single(this.valueOf(word), word.write, this.ownerOf(word));
	}

	private checkAgainstFirst(word: Word): void {
		this.first ??= word;
		const {first} = this;
		const pair = (): string => `${quote(first.token.text)} and ${quote(word.token.text)}`;
		if ((word.kind === 'number') !== (first.kind === 'number')) {
			const mayBeHex = [first, word].every(({token}) => /^[\da-f]{3,}h?$/i.test(token.text));
			const advice = mayBeHex ? ' For hex addresses, write 0x before each.' : '';
			throw errorAt(word.token, `pages must be all numbers or all names, but there are ${pair()}.${advice}`);
		}

		if ((word.process === undefined) !== (first.process === undefined)) {
			const rule = 'every page needs a process, as in A:1, or none may have one';
			throw errorAt(word.token, `${rule}, but there are ${pair()}.`);
		}
	}

	private valueOf(word: Word): number | bigint {
		const {builder} = this;
		if (word.kind !== 'number') {
			if (builder.pageSize !== undefined) {
				const advice = 'For hex, write 0x before each. For named pages, leave out --page-size.';
				throw errorAt(word.token, `addresses are numbers, but ${quote(word.name)} is a name. ${advice}`);
			}

			return builder.pages.names.intern(word.name);
		}

		if (word.hex && !builder.pages.hex) {
			if (builder.added > 0 && builder.pageSize === undefined) {
				const advice = 'To read all as addresses, give --page-size 4096.';
				throw errorAt(word.token, `hex is an address, but the numbers before it are pages. ${advice}`);
			}

			builder.expectAddresses(16);
		}

		return word.value;
	}

	private ownerOf({process, token}: Word): number {
		const owner = process === undefined ? 0 : this.builder.pages.processes.intern(process);
		if (owner >= limits.processes) {
			throw errorAt(token, `there are more than ${limits.processes} processes, which is the limit.`);
		}

		return owner;
	}
}
