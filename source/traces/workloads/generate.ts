import alea from 'seedrandom/lib/alea.js';
import type {Options} from '../../options/table.ts';
import {TraceBuilder} from '../builder.ts';
import type {Trace} from '../trace.ts';
import {workloadNamed} from './registry.ts';

type Accesses = {length: number; addresses: boolean; numberAt(index: number): number; drawWrite(): boolean};

export function workloadLength(name: string, {length}: Partial<Options>): number {
	return length ?? workloadNamed(name).defaults?.length ?? 10_000;
}

/** Writes are drawn apart from pages, so `--writes` changes which accesses write and nothing else. */
function start(name: string, options: Options): Accesses {
	const workload = workloadNamed(name);
	const {skew, seed, writes} = options;
	const {pages = 100} = workload.defaults ?? {};
	const parameters = {
		pages: options.pages ?? pages, length: workloadLength(name, options), skew, seed,
	};
	const draw = alea(`writes ${seed}`);
	return {
		length: parameters.length,
		addresses: workload.addresses ?? false,
		numberAt: workload.start(parameters, () => alea(`pages ${seed}`)),
		drawWrite: () => writes > 0 && draw() < writes,
	};
}

/** Makes a workload's trace, yielding the share done as it goes. */
export function * generateTrace(name: string, options: Options): Generator<number, Trace, void> {
	const {length, addresses, numberAt, drawWrite} = start(name, options);
	const builder = new TraceBuilder(options);
	if (addresses) {
		builder.expectAddresses(16);
	}

	for (let index = 0; index < length; index++) {
		builder.add(numberAt(index), drawWrite());
		if (index % 16_384 === 16_383) {
			yield index / length;
		}
	}

	const trace = builder.finish(`the ${name} workload`);
	const isDrawn = workloadNamed(name).options.includes('seed') || (options.writes > 0 && options.writes < 1);
	const redraw: Trace['redraw'] = shift => generateTrace(name, {...options, seed: options.seed + shift});
	return isDrawn ? Object.assign(trace, {redraw}) : trace;
}

/** A workload as the lines of a file that reads back as the same trace. */
export function * workloadLines(name: string, options: Options): Generator<string> {
	const {length, addresses, numberAt, drawWrite} = start(name, options);
	// Alone, `12` would read as two pages.
	const read = length === 1 ? ' R' : '';
	for (let index = 0; index < length; index++) {
		yield `${addresses ? `0x${numberAt(index).toString(16)}` : numberAt(index)}${drawWrite() ? ' W' : read}\n`;
	}
}
