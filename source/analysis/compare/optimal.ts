import {limits} from '../../options/limits.ts';
import {portion, type Task} from '../../timeline/task.ts';
import {possible, type Plan} from './plan.ts';
import type {Result} from './result.ts';
import {runAll} from './run-all.ts';

/** OPT is run unasked only for up to this many accesses in all. */
const mostUnasked = 5e6;

/** One number for a run's counts of frames and of processes. */
const sizeOf = ({frames, shared}: Result): number => frames + (limits.frames * (shared.processes?.length ?? 0));

function setOptimal(results: readonly Result[], underOpt: readonly Result[]): void {
	const faults = new Map(underOpt.map(result => [sizeOf(result), result.shared.faults]));
	for (const result of results) {
		result.optimal = faults.get(sizeOf(result));
	}
}

/** OPT's own results are dropped after each batch of so many, which keeps them from doubling the memory. */
const batchLength = 2048;

/** Adds OPT's faults to each result: from among the results, or else from more runs if those are quick. */
export function * addOptimal(results: Result[], {trace, options, variants}: Plan): Task {
	const askedFor = results.filter(({shared}) => shared.policy === 'opt');
	if (askedFor.length > 0) {
		setOptimal(results, askedFor);
		return;
	}

	const sizes = new Float64Array(results.length).map((_, index) => sizeOf(results[index]));
	const order = results.map((_, index) => index).toSorted((a, b) => sizes[a] - sizes[b]);
	const sizeCount = order.filter((index, place) => place === 0 || sizes[index] !== sizes[order[place - 1]]).length;
	if (sizeCount > 3 && sizeCount * trace.length > mostUnasked) {
		return;
	}

	for (let start = 0; start < order.length; start += batchLength) {
		const batch = order.slice(start, start + batchLength);
		const bySize = new Map(batch.map(index => [sizes[index], {...variants[index], policy: 'opt'}]));
		const runs = runAll({trace, options, variants: possible({trace, options, variants: [...bySize.values()]})});
		const underOpt = yield * portion(runs, start / order.length, (start + batch.length) / order.length);
		setOptimal(batch.map(index => results[index]), underOpt);
	}
}
