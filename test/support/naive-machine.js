import {naivePolicies} from './naive-policies.js';

/** Demand paging by the book. Returns each step's victims and frames, the totals, and the mean resident set. */
export function simulateNaively(accesses, options) {
	const frames = Array.from({length: options.frames});
	const totals = {
		hits: 0, faults: 0, compulsory: 0, evictions: 0, pageIns: 0, pageOuts: 0,
	};
	let now = 0;
	let victims = [];
	const countOf = page => accesses.slice(0, now - 1).filter(access => access.page === page).length;
	const writeOut = entry => {
		totals.pageOuts += entry.dirty;
		entry.dirty = 0;
	};

	const evict = victim => {
		victims.push(victim.page);
		totals.evictions++;
		writeOut(victim);
		frames[victim.frame] = undefined;
	};

	const locked = options.lock?.split(',').map(Number) ?? [];
	const mayGo = page => !locked.includes(page);
	const policy = naivePolicies[options.policy]({
		options,
		size: options.frames,
		now: () => now,
		evict,
		writeOut,
		entryOf: page => frames.find(entry => entry?.page === page),
		mayGo,
		candidates: () => frames.filter(entry => entry && mayGo(entry.page)),
		/** Removes and returns the first of a list of pages or entries that is not locked, if there is one. */
		takeFirst(list) {
			const index = list.findIndex(item => mayGo(item.page ?? item));
			return index === -1 ? undefined : list.splice(index, 1)[0];
		},
		nextUse(page) {
			const index = accesses.findIndex((access, index) => index >= now && access.page === page);
			return index === -1 ? 1e9 : index;
		},
	});

	function load(page) {
		if (!frames.includes(undefined)) {
			evict(policy.victim());
		}

		const frame = frames.indexOf(undefined);
		totals.pageIns++;
		frames[frame] = {
			page, frame, loaded: now, count: options.keepCounts ? countOf(page) : 0, dirty: 0, use: options.useBitOnLoad,
		};
		policy.load?.(frames[frame]);
		return frames[frame];
	}

	// Preloaded pages were the accesses just before the first, which is access 1.
	for (const [frame, {page}] of (options.preload ?? []).entries()) {
		const time = frame + 1 - options.preload.length;
		frames[frame] = {
			page: Number(page), frame, loaded: time, used: time, count: 1, dirty: 0, use: 0,
		};
		policy.load?.(frames[frame]);
	}

	const steps = accesses.map(({page, write}) => {
		now++;
		victims = [];
		let entry = frames.find(entry => entry?.page === page);
		if (entry) {
			totals.hits++;
			entry.use = 1;
			policy.hit?.(page);
		} else {
			totals.faults++;
			totals.compulsory += accesses.findIndex(access => access.page === page) === now - 1 ? 1 : 0;
			policy.miss?.(page);
			entry = load(page);
		}

		Object.assign(entry, {used: now, count: entry.count + 1, dirty: write ? 1 : entry.dirty});
		policy.after?.();
		return {victims, frames: frames.map(entry => entry?.page)};
	});
	const resident = steps.flatMap(step => step.frames.filter(page => page !== undefined));
	return {steps, totals, meanResident: resident.length / steps.length};
}
