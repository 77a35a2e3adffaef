// What follows from a run's options and its trace alone, and concerns more than one mechanism.
import type {Shape} from '../log/containers/specs.ts';
import {changedOptions} from '../options/parse.ts';
import {mechanismGroups, optionsIn, type Options} from '../options/table.ts';
import type {PolicyDefinition} from '../policies/policy.ts';
import {policyNamed} from '../policies/registry.ts';
import type {Pages} from '../traces/pages.ts';
import type {Trace} from '../traces/trace.ts';
import {givenState} from './given-state.ts';

export type Setup = {readonly trace: Trace; readonly options: Options};

/** The replacement policy of a run. */
export function policyOf({policy, userPolicies}: Pick<Options, 'policy' | 'userPolicies'>): PolicyDefinition {
	// The options may not import the policies, so their type has only a part of each definition.
	return policyNamed(policy, userPolicies as readonly PolicyDefinition[] | undefined);
}

export function bufferSize({buffer, cluster}: Options): number {
	return buffer ?? cluster ?? 0;
}

/** The frames less those kept for the page buffer. */
export function residentFrames(options: Options): number {
	return options.frames - bufferSize(options);
}

export type Watermarks = {low: number; high: number};

export function watermarks({lowWatermark, highWatermark}: Options): Watermarks | undefined {
	const low = lowWatermark ?? highWatermark;
	return low === undefined ? undefined : {low, high: highWatermark ?? low};
}

/** Throws an `InputError` if the entries of a given machine disagree. */
export function shapeOf(pages: Pages, options: Options, containers: Shape['containers']): Shape {
	const {frameNumbers, blocks} = givenState(pages, options);
	const processCount = Math.max(1, pages.processes.count);
	return {
		pageCount: pages.count, frameNumbers, blocks, processCount, owners: pages.owners(), containers,
	};
}

/** Whether the run starts from a given page table, free frames or TLB. */
export function isGiven({pageTable, freeFrames, tlbEntries}: Options): boolean {
	return (pageTable ?? freeFrames ?? tlbEntries) !== undefined;
}

/** Whether a fault takes the lowest free frame, so that frames past the count of pages stay empty. */
export function fillsLowest(options: Options): boolean {
	return options.placement === 'first' && options.scope === 'global' && !isGiven(options);
}

export function canSegfault({valid, readOnly, pageTable = []}: Options): boolean {
	return (valid ?? readOnly ?? pageTable.find(({invalid, protection}) => invalid ?? protection)) !== undefined;
}

/** Whether a dirty page may find no block, for which a process is killed. */
export function canFillSwap({anonymous, swap}: Options): boolean {
	return anonymous && swap !== undefined;
}

export function killsOnThrashing({trace, options}: Setup): boolean {
	return trace.starts !== undefined && options.onThrash === 'kill';
}

export function isLocal({pages}: Trace, {scope}: Options): boolean {
	return scope === 'local' && pages.processes.count > 0;
}

/** Whether the run is a policy and nothing else. */
export function isPlain({pages}: Trace, options: Options): boolean {
	const hasProcesses = pages.processes.count > 0 || options.processes !== undefined;
	return !hasProcesses && changedOptions(options, [...optionsIn(mechanismGroups), 'hand']).length === 0;
}

/** Whether another seed can give another run. */
export function usesSeed({trace, options}: Setup): boolean {
	const isPolicyRandom = policyOf(options).options?.includes('seed') ?? false;
	const isTlbRandom = options.tlb > 0 && options.tlbPolicy === 'random';
	return trace.redraw !== undefined || isPolicyRandom || isTlbRandom;
}

/** Whether step n is sure to use the page of the trace's access n. A scheduler, a kill or a segfault breaks that. */
export function runsAsWritten({starts}: Trace, options: Options): boolean {
	return starts === undefined && !canSegfault(options) && !canFillSwap(options);
}

const distinctPages = new WeakMap<Trace, number[]>();

/** How many distinct pages each process accesses. */
export function pagesOfProcesses(trace: Trace): number[] {
	if (!distinctPages.has(trace)) {
		const counts = Array.from({length: Math.max(1, trace.pages.processes.count)}, () => 0);
		const seen = new Uint8Array(trace.pages.count);
		for (let index = 0; index < trace.length; index++) {
			const page = trace.accessed[index];
			if (seen[page] === 0) {
				counts[trace.pages.index.owner(page)]++;
				seen[page] = 1;
			}
		}

		distinctPages.set(trace, counts);
	}

	return distinctPages.get(trace)!;
}

/** The frames of each policy: all of them in one, or under local scope a range of them for each process. */
export function shareSizes(trace: Trace, options: Options): number[] {
	if (!isLocal(trace, options)) {
		return [options.frames];
	}

	const {spellings} = trace.pages.processes;
	const weights = options.allocation === 'equal' ? spellings.map(() => 1) : pagesOfProcesses(trace);
	const total = weights.reduce((sum, weight) => sum + weight, 0);
	const sizes = weights.map(weight => Math.max(1, Math.floor(options.frames * weight / total)));
	let spare = options.frames - sizes.reduce((sum, size) => sum + size, 0);
	// Raising the smallest shares to one frame may give out too many frames, which are taken back from the largest.
	for (; spare < 0; spare++) {
		sizes[sizes.lastIndexOf(Math.max(...sizes))]--;
	}

	return sizes.map((size, process) => size + (process < spare ? 1 : 0));
}

/** The first frame of each share. */
export function shareStarts(sizes: readonly number[]): number[] {
	let end = 0;
	return sizes.map(size => {
		end += size;
		return end - size;
	});
}

/**
Whether memory is so large that no share can run short: not of frames, not of frames of one color, and not of the free
frames that the daemon wants. No victim is ever asked for then, so still more frames would change no total, except by
moving the shares to other slots of the cache.
*/
export function hasAmpleFrames(trace: Trace, options: Options): boolean {
	const colors = options.placement === 'coloring' ? options.cachePages : 1;
	const needed = (trace.pages.count * colors) + bufferSize(options) + (watermarks(options)?.high ?? 0);
	return options.frames >= needed && shareSizes(trace, options).every(size => size >= needed);
}
