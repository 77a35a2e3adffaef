import alea from 'seedrandom/lib/alea.js';
import {impliedPageSize} from '../../options/levels.ts';
import {limits} from '../../options/limits.ts';
import {isHex} from '../../options/numerals.ts';
import {changedOptions, withDefaults} from '../../options/parse.ts';
import {optionsIn, type Options} from '../../options/table.ts';
import {InputError} from '../../text/errors.ts';
import {grouped} from '../../text/numbers.ts';
import {TraceBuilder} from '../builder.ts';
import {elementAt, elementCount, type Loop} from '../loop.ts';
import type {Trace} from '../trace.ts';
import {workloadNamed} from './registry.ts';
import type {Parameters} from './workload.ts';

type Numbers = {
	length: number;
	/** Only addresses have this: the base in which they are shown. */
	radix?: 10 | 16;
	loop?: Loop;
	numberAt(index: number): number | bigint;
};

function parametersOf(name: string, options: Options): Parameters {
	const {pages = 100, length = 10_000} = workloadNamed(name).defaults ?? {};
	return {...options, pages: options.pages ?? pages, length: options.length ?? length};
}

export function workloadLength(name: string, given: Partial<Options>): number {
	const workload = workloadNamed(name);
	const parameters = parametersOf(name, withDefaults(given));
	return 'loop' in workload ? elementCount(workload.loop(parameters)) : parameters.length;
}

/** Returns a function that gives the address so many strides past the base. Past 2⁵³ only a bigint is exact. */
function strides(base: bigint, stride: number): (count: number) => number | bigint {
	const first = Number(base);
	return count => {
		const address = first + (count * stride);
		return address <= Number.MAX_SAFE_INTEGER ? address : base + (BigInt(count) * BigInt(stride));
	};
}

function addressesOf(loop: Loop): Numbers {
	const [length, base] = [elementCount(loop), BigInt(loop.base)];
	if (base + (BigInt(length) * BigInt(loop.elementSize)) > 2n ** 64n) {
		throw new InputError('The array ends past the last address of 64 bits. Give a lower --base.');
	}

	const addressOf = strides(base, loop.elementSize);
	return {
		length, loop, radix: isHex(loop.base) ? 16 : 10, numberAt: index => addressOf(elementAt(loop, index)),
	};
}

function numbersOf(name: string, options: Options): Numbers {
	const workload = workloadNamed(name);
	const parameters = parametersOf(name, options);
	if ('loop' in workload) {
		return addressesOf(workload.loop(parameters));
	}

	const {length, seed} = parameters;
	const pageAt = workload.start(parameters, () => alea(`pages ${seed}`));
	const pageSize = impliedPageSize(options);
	if (pageSize === undefined || changedOptions(options, optionsIn(['levels'])).length === 0) {
		return {length, numberAt: pageAt};
	}

	// Widths and levels are those of addresses, so each page stands for its first byte.
	const firstByteOf = strides(0n, pageSize);
	return {length, radix: 16, numberAt: index => firstByteOf(pageAt(index))};
}

/** Writes are drawn apart from pages, so `--writes` changes which accesses write and nothing else. */
function writeDraws({seed, writes}: Options): () => boolean {
	const draw = alea(`writes ${seed}`);
	return () => writes > 0 && draw() < writes;
}

function refuseTooManyPages({length, numberAt}: Numbers, pageSize: number): void {
	// In either order, a loop starts at its lowest address and ends at its highest.
	const [first, last] = [0, length - 1].map(index => BigInt(numberAt(index)) / BigInt(pageSize));
	const pages = Math.min(length, Number(last - first) + 1);
	if (pages > limits.pages) {
		const problem = `The array is in ${grouped(pages)} pages, and the limit is ${grouped(limits.pages)}.`;
		throw new InputError(`${problem} Make it smaller, or give a larger --page-size.`);
	}
}

/** Makes a workload's trace, yielding the share done as it goes. */
export function * generateTrace(name: string, options: Options): Generator<number, Trace, void> {
	const numbers = numbersOf(name, options);
	const {length, radix, loop, numberAt} = numbers;
	const builder = new TraceBuilder({collapse: options.collapse, pageSize: impliedPageSize(options)});
	if (radix) {
		builder.expectAddresses(radix);
	}

	if (loop) {
		refuseTooManyPages(numbers, builder.pageSize!);
	}

	const drawWrite = writeDraws(options);
	for (let index = 0; index < length; index++) {
		builder.add(numberAt(index), drawWrite());
		if (index % 16_384 === 16_383) {
			yield index / length;
		}
	}

	const workload = workloadNamed(name);
	const brings = workload.brings?.(parametersOf(name, options));
	const isDrawn = workload.options.includes('seed') || (options.writes > 0 && options.writes < 1);
	const redraw: Trace['redraw'] = shift => generateTrace(name, {...options, seed: options.seed + shift});
	const trace = builder.finish(`the ${name} workload`);
	return Object.assign(trace, loop && {loop}, brings && {brings}, isDrawn && {redraw});
}

/** A workload as the lines of a file that reads back as the same trace. Addresses are in hex, which marks them. */
export function * workloadLines(name: string, options: Options): Generator<string> {
	const {length, radix, numberAt} = numbersOf(name, options);
	const drawWrite = writeDraws(options);
	// Alone, `12` would read as two pages.
	const read = length === 1 ? ' R' : '';
	for (let index = 0; index < length; index++) {
		yield `${radix ? `0x${numberAt(index).toString(16)}` : numberAt(index)}${drawWrite() ? ' W' : read}\n`;
	}
}
