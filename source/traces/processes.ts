import {limits} from '../options/limits.ts';
import {InputError} from '../text/errors.ts';
import {tooManyAccesses} from './builder.ts';
import {tooManyPages} from './page-index.ts';
import {Pages} from './pages.ts';
import type {Trace} from './trace.ts';

export type Process = {name: string; trace: Trace};

/** A, B, C and so on, then AA. R and W are left out, as they mark reads and writes. */
export function processName(index: number): string {
	const letters = 'ABCDEFGHIJKLMNOPQSTUVXYZ';
	const round = Math.floor(index / letters.length);
	return (round === 0 ? '' : letters[round - 1]) + letters[index % letters.length];
}

function checkAlike(processes: readonly Process[]): void {
	const [{name, trace: {pageSize, pages: {named}}}] = processes;
	const odd = processes.find(({trace}) => trace.pages.named !== named || trace.pageSize !== pageSize);
	if (odd) {
		const problem = `Processes ${name} and ${odd.name} have pages of different kinds.`;
		throw new InputError(`${problem} All must be numbers, all names, or all addresses.`);
	}

	if (processes.some(({trace}) => trace.pages.processes.count > 0)) {
		const cause = 'This input names its own processes, as in A:1';
		throw new InputError(`${cause}, so it runs in the order written and cannot be one scheduled process.`);
	}
}

/** One trace that holds each process's string in turn, for the scheduler to run. */
export function scheduled(processes: readonly Process[], readAs: string): Trace {
	checkAlike(processes);
	const length = processes.reduce((sum, {trace}) => sum + trace.length, 0);
	const pageCount = processes.reduce((sum, {trace}) => sum + trace.pages.count, 0);
	if (length > limits.accesses || pageCount > limits.pages) {
		throw length > limits.accesses ? tooManyAccesses() : tooManyPages();
	}

	const {pageSize, offsets, program} = processes[0].trace;
	const whole = {
		length,
		readAs,
		pageSize,
		pages: new Pages(),
		accessed: new Int32Array(length),
		writes: processes.some(({trace}) => trace.writes) ? new Uint8Array(length) : undefined,
		offsets: offsets && new Uint32Array(length),
		starts: [0],
		// Only copies of one program share its lines and its addresses.
		program: processes.every(({trace}) => trace.program === program) ? program : undefined,
	};
	for (const {name, trace} of processes) {
		const [start, firstPage] = [whole.starts.at(-1)!, whole.pages.count];
		const owner = whole.pages.processes.intern(name);
		for (let page = 0; page < trace.pages.count; page++) {
			whole.pages.adopt(trace.pages, page, owner);
		}

		for (let index = 0; index < trace.length; index++) {
			whole.accessed[start + index] = firstPage + trace.accessed[index];
		}

		whole.writes?.set(trace.writes ?? [], start);
		whole.offsets?.set(trace.offsets!, start);
		whole.starts.push(start + trace.length);
	}

	function * redraw(shift: number): Generator<number, Trace, void> {
		const again: Process[] = [];
		for (const {name, trace} of processes) {
			again.push({name, trace: trace.redraw ? yield * trace.redraw(shift) : trace});
		}

		return scheduled(again, readAs);
	}

	return processes.some(({trace}) => trace.redraw) ? Object.assign(whole, {redraw}) : whole;
}

/** The accesses of a trace in the order that they ran, sorted back into each process's own string. */
export function unscheduled(trace: Trace): Trace {
	const {pages, accessed, length} = trace;
	const starts = Array.from({length: pages.processes.count + 1}, () => 0);
	for (const page of accessed) {
		starts[pages.index.owner(page) + 1]++;
	}

	for (let owner = 1; owner < starts.length; owner++) {
		starts[owner] += starts[owner - 1];
	}

	const next = [...starts];
	const order = new Int32Array(length);
	for (let index = 0; index < length; index++) {
		order[next[pages.index.owner(accessed[index])]++] = index;
	}

	return {
		...trace,
		starts,
		accessed: order.map(index => accessed[index]),
		writes: trace.writes?.map((_, at) => trace.writes![order[at]]),
		offsets: trace.offsets?.map((_, at) => trace.offsets![order[at]]),
	};
}
