// The reference strings that exercises are chosen from.
import {TraceBuilder} from '../../traces/builder.ts';
import type {Trace} from '../../traces/trace.ts';

/** Gives a random number from 0 up to 1. */
export type Draw = () => number;

export type Access = {page: number; write: boolean};

/** `writes` is a share. With `repeats`, a page may come twice in a row, which is a hit that takes no thought. */
export type StringShape = {length: number; pages: number; writes: number; repeats: boolean};

/** Every page comes at least once, and every string of one shape has as many writes. */
export function drawString({length, pages, writes, repeats}: StringShape, draw: Draw): Access[] {
	const all = Array.from({length: pages}, (_, page) => page);
	const unused = new Set(all);
	const accesses: Access[] = [];
	let writesLeft = writes > 0 ? Math.max(1, Math.round(writes * length)) : 0;
	for (let left = length; left > 0; left--) {
		const last = repeats ? undefined : accesses.at(-1)?.page;
		const choices = unused.size === left ? [...unused] : all.filter(page => page !== last);
		const page = choices[Math.floor(draw() * choices.length)];
		const write = draw() * left < writesLeft;
		writesLeft -= write ? 1 : 0;
		unused.delete(page);
		accesses.push({page, write});
	}

	return accesses;
}

/** The same for two strings if one is the other with its pages renamed, whichever accesses write. */
export function patternOf(accesses: readonly Access[]): string {
	const pages = accesses.map(({page}) => page);
	return pages.map(page => pages.indexOf(page)).join(' ');
}

export function traceOf(accesses: readonly Access[]): Trace {
	const builder = new TraceBuilder({});
	for (const {page, write} of accesses) {
		builder.add(page, write);
	}

	return builder.finish('a reference string');
}
