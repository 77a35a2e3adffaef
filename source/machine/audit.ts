import {accountNames} from '../log/totals.ts';
import {sum} from '../text/lists.ts';
import type {Memory} from './memory/memory.ts';
import {panic} from './panic.ts';
import type {Parts} from './parts.ts';
import {bufferSize} from './setup.ts';

/** At the end of a run, compares the counts that are kept in different places. It panics if any two disagree. */
export function audit(parts: Parts, memory: Memory): void {
	const {trace, options, state: {totals, processes}} = parts;
	const expectEqual = (name: string, total: number, otherName: string, count: number): void => {
		if (total !== count) {
			panic(parts, `the total of ${name} is ${total}, but ${otherName} come to ${count}`);
		}
	};

	const outcomes = totals.hits + totals.faults + totals.segfaults;
	expectEqual('accesses', totals.accesses, 'the hits, faults and segfaults', outcomes);
	if (totals.kills === 0) {
		expectEqual('accesses', totals.accesses, 'those of the input', trace.length);
	}

	const held = sum(memory.shares.map(({pages}) => pages.held));
	expectEqual('resident pages', totals.resident, 'the pages of the policy', held);
	const inUse = options.frames - memory.freeFrames.count;
	if (inUse < held || inUse > held + bufferSize(options)) {
		panic(parts, `the total of resident pages is ${held}, but the frames in use come to ${inUse}`);
	}

	for (const name of processes.owners ? accountNames : []) {
		expectEqual(name, totals[name], 'those of the processes', sum(processes.accounts[name]));
	}
}
