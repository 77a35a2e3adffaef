import {none} from '../../log/events.ts';
import {chainsOf} from '../../machine/foresight.ts';
import type {Task} from '../../timeline/task.ts';
import type {Trace} from '../../traces/trace.ts';
import {curveTotals, type Curve} from './curve-totals.ts';

const never = (2 ** 31) - 1;

/**
Moves the page of access `now` to the top of the stack. Returns the depth at which it was found, or the stack's length.
The stack holds each page's next use, and its first f entries are what OPT has in f frames. So at each depth the page
that is needed sooner stays, and the other is carried down.
*/
function promote(stack: Int32Array, now: number, nextUse: number): number {
	let carried = stack[0];
	let depth = 0;
	stack[0] = nextUse;
	while (carried !== now && ++depth < stack.length) {
		const here = stack[depth];
		if (here === now || here > carried) {
			stack[depth] = carried;
			carried = here;
		}
	}

	return depth;
}

/**
OPT's totals for each count of frames up to `mostFrames`, from one pass (Mattson, Gecsei, Slutz and Traiger, 1970).
The trace must have no writes: which dirty pages OPT writes back depends on how its ties are settled.
*/
export function * optCurve(trace: Trace, mostFrames: number): Task<Curve> {
	const {length} = trace;
	const {first, next} = chainsOf(trace);
	// A log may name pages that it never accesses.
	const count = first.filter(index => index !== none).length;
	const stack = new Int32Array(Math.min(mostFrames, count)).fill(never);
	const hitsWithin = new Int32Array(stack.length + 2);
	for (let now = 0; now < length; now++) {
		hitsWithin[promote(stack, now, next[now] === none ? never : next[now]) + 1]++;
		if (now % 4096 === 4095) {
			yield now / length;
		}
	}

	for (let frames = 1; frames <= stack.length; frames++) {
		hitsWithin[frames] += hitsWithin[frames - 1];
	}

	return frames => curveTotals({
		accesses: length, pages: count, frames, hits: hitsWithin[Math.min(frames, count)], writeBacks: 0,
	});
}
