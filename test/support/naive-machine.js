// The machine as the manual describes it, but for the scheduler. It searches plain arrays for everything, keeps no
// count that it can work out, and shares no code with source/.
import assert from 'node:assert/strict';
import {naiveCache, naiveTlb} from './naive-hardware.js';
import {naivePolicies} from './naive-policies.js';

const totalNames = `accesses hits faults segfaults compulsory softFaults evictions pageIns pageOuts diskReads diskWrites
	zeroFills prefetched prefetchHits tlbHits tlbMisses tlbConflictMisses cacheMisses kills`.split(/\s+/);

const sum = numbers => numbers.reduce((total, number) => total + number, 0);

/** Whether a number is in a list such as `0..3,8`. */
function isListed(number, list) {
	const ranges = list?.split(',').map(item => item.split('..').map(Number)) ?? [];
	return ranges.some(([from, to = from]) => number >= from && number <= to);
}

/** Frames in proportion to the weights, rounded down, at least one each, and the spare ones to the first. */
function divide(frames, weights) {
	const counts = weights.map(weight => Math.max(1, Math.floor(frames * weight / sum(weights))));
	while (sum(counts) > frames) {
		counts[counts.lastIndexOf(Math.max(...counts))]--;
	}

	return counts.map((count, index) => count + (index < frames - sum(counts) ? 1 : 0));
}

/**
A page has one record for the whole run. Its `place` is 'away', 'arriving', 'present' or 'buffer'. Its `frame` counts
from the start of its share, and its times count the share's accesses, which is how a policy sees them.
*/
class NaiveMachine {
	totals = Object.fromEntries(totalNames.map(name => [name, 0]));
	pages = new Map();
	killed = new Set();
	/** Oldest first. */
	buffer = [];
	/** Those of the current access. */
	victims = [];

	constructor(accesses, options) {
		this.accesses = accesses;
		this.options = options;
		this.frames = Array.from({length: options.frames});
		this.bufferSize = options.buffer ?? options.cluster ?? 0;
		this.processes = [...new Set(accesses.map(({process}) => process))];
		this.tlb = options.tlb > 0 ? naiveTlb(options, this.totals) : undefined;
		this.cache = options.cachePages > 0 ? naiveCache(options, this.totals) : undefined;
		const counts = options.scope === 'local' ? divide(options.frames, this.weights()) : [options.frames];
		this.shares = counts.map((count, index) => ({
			first: sum(counts.slice(0, index)), count, size: count - this.bufferSize, now: 0,
		}));
		for (const share of this.shares) {
			share.policy = naivePolicies[options.policy](this.viewOf(share));
		}

		this.preload();
	}

	weights() {
		const pagesOf = process => this.accesses.filter(access => access.process === process).map(({page}) => page);
		return this.processes.map(process => this.options.allocation === 'equal' ? 1 : new Set(pagesOf(process)).size);
	}

	recordOf({process, page: number}) {
		const {valid, readOnly, lock, anonymous} = this.options;
		const page = process === undefined ? number : `${process}:${number}`;
		if (!this.pages.has(page)) {
			this.pages.set(page, {
				page,
				process,
				number,
				share: this.shares[this.shares.length > 1 ? this.processes.indexOf(process) : 0],
				isValid: valid === undefined || isListed(number, valid),
				isReadOnly: isListed(number, readOnly),
				isLocked: isListed(number, lock),
				hasBlock: !anonymous,
				place: 'away',
				dirty: 0,
				count: 0,
			});
		}

		return this.pages.get(page);
	}

	isRefused(access) {
		const {isValid, isReadOnly} = this.recordOf(access);
		return !isValid || (access.write && isReadOnly);
	}

	resident() {
		return this.frames.filter(entry => entry !== undefined && entry.place !== 'buffer');
	}

	freeIn(share) {
		return share.size - this.resident().filter(entry => entry.share === share).length;
	}

	candidates(share) {
		return this.resident().filter(entry => entry.share === share && entry.place === 'present' && !entry.isLocked);
	}

	/** What a naive policy is given. */
	viewOf(share) {
		const entryOf = page => this.resident().find(entry => entry.page === page);
		const mayGo = page => !this.pages.get(page).isLocked && this.pages.get(page).place !== 'arriving';
		const uses = (access, page) => this.recordOf(access).page === page && !this.isRefused(access);
		return {
			options: {...this.options, frames: share.count},
			size: share.size,
			now: () => share.now,
			entryOf,
			mayGo,
			candidates: () => this.candidates(share),
			evict: entry => {
				while (entry.place === 'present') {
					this.evict(entry);
				}
			},
			writeOut: entry => entry.dirty && this.hasFreeBlock() && this.write([entry]),
			/** Removes and returns the first of a list of pages or entries that may go, if there is one. */
			takeFirst(list) {
				const index = list.findIndex(item => mayGo(item.page ?? item));
				return index === -1 ? undefined : list.splice(index, 1)[0];
			},
			nextUse: page => {
				const index = this.accesses.findIndex((access, index) => index > this.index && uses(access, page));
				return index === -1 ? 1e9 : index;
			},
		};
	}

	/** Preloaded pages were the accesses just before the first, which is access 1. */
	preload() {
		const given = (this.options.preload ?? []).map(({page, use = 0, dirty = 0, count = 1}) => {
			const [number, process] = page.split(':').toReversed();
			return Object.assign(this.recordOf({process, page: Number(number)}), {use, dirty, count});
		});
		for (const [index, entry] of given.entries()) {
			const later = given.slice(index + 1).filter(({share}) => share === entry.share).length;
			this.takeFrame(entry, this.freeFramesIn(entry.share)[0]);
			Object.assign(entry, {place: 'present', loaded: -later, used: -later});
			entry.share.policy.load?.(entry);
		}
	}

	freeFramesIn({first, count}) {
		return [...this.frames.keys()].slice(first, first + count).filter(frame => this.frames[frame] === undefined);
	}

	takeFrame(entry, frame) {
		this.frames[frame] = entry;
		entry.frame = frame - entry.share.first;
	}

	findFrame(entry) {
		const {placement, cachePages} = this.options;
		const free = this.freeFramesIn(entry.share);
		const hasColor = frame => placement === 'coloring' && frame % cachePages === entry.number % cachePages;
		this.takeFrame(entry, free.find(frame => hasColor(frame)) ?? free[0]);
	}

	loseFrame(entry) {
		this.frames[this.frames.indexOf(entry)] = undefined;
		this.buffer = this.buffer.filter(other => other !== entry);
		this.cache?.drop(entry);
		Object.assign(entry, {place: 'away', dirty: 0});
	}

	hasFreeBlock() {
		const {anonymous, swap = Infinity} = this.options;
		return !anonymous || [...this.pages.values()].filter(({hasBlock}) => hasBlock).length < swap;
	}

	/** One operation of the disk, for as many of these pages as swap has room for. */
	write(entries) {
		this.totals.diskWrites++;
		for (const entry of entries) {
			if (this.hasFreeBlock()) {
				this.totals.pageOuts++;
				Object.assign(entry, {dirty: 0, hasBlock: true});
			}
		}
	}

	killLargest() {
		const held = process => this.resident().filter(entry => entry.process === process).length;
		const [largest] = this.processes.filter(name => !this.killed.has(name)).toSorted((a, b) => held(b) - held(a));
		this.totals.kills++;
		this.killed.add(largest);
		for (const entry of [...this.pages.values()].filter(({process}) => process === largest)) {
			entry.hasBlock = false;
			if (entry.place !== 'away') {
				this.tlb?.drop(entry);
				this.loseFrame(entry);
			}
		}
	}

	evict(victim) {
		assert.equal(victim.place, 'present');
		if (this.bufferSize === 0 && victim.dirty && !this.hasFreeBlock()) {
			this.killLargest();
			return;
		}

		this.victims.push(victim.page);
		this.totals.evictions++;
		this.tlb?.drop(victim);
		Object.assign(victim, {place: 'buffer', isAhead: false, count: this.options.keepCounts ? victim.count : 0});
		// With no buffer, the victim is at once the one too many.
		this.buffer.push(victim);
		while (this.buffer.length > this.bufferSize) {
			if (!this.buffer[0].dirty) {
				this.loseFrame(this.buffer[0]);
			} else if (this.hasFreeBlock()) {
				this.write(this.buffer.filter(({dirty}) => dirty).slice(0, this.options.cluster ?? 1));
			} else {
				this.killLargest();
			}
		}
	}

	/** Returns whether there is room for the page now, and its process still lives. */
	makeRoom({share, process}) {
		while (!this.killed.has(process) && this.freeIn(share) === 0 && this.candidates(share).length > 0) {
			this.evict(share.policy.victim());
		}

		return !this.killed.has(process) && this.freeIn(share) > 0;
	}

	/** The pages of one fault are loaded at one time, so a small fraction keeps their order. */
	load(entry, order) {
		const time = entry.share.now + (order / 100);
		Object.assign(entry, {
			place: 'arriving', loaded: time, used: time, use: 0, count: entry.count + 1, isAhead: order > 0,
		});
		entry.share.policy.load?.(entry);
	}

	softFault(entry) {
		this.buffer = this.buffer.filter(other => other !== entry);
		entry.share.policy.miss?.(entry.page);
		if (this.makeRoom(entry)) {
			this.totals.softFaults++;
			this.load(entry, 0);
		}
	}

	hardFault(entry) {
		const {totals, options: {prefetch}} = this;
		const following = Array.from({length: prefetch}, (_, index) => entry.number + index + 1);
		const ahead = following.map(page => this.recordOf({process: entry.process, page}))
			.filter(({isValid, place, hasBlock}) => isValid && place === 'away' && hasBlock);
		entry.share.policy.miss?.(entry.page);
		let read = 0;
		for (const [order, next] of [entry, ...ahead].entries()) {
			if (!this.makeRoom(next)) {
				break;
			}

			this.findFrame(next);
			this.load(next, order);
			read += next.hasBlock ? 1 : 0;
			totals.zeroFills += next.hasBlock ? 0 : 1;
			totals.prefetched += order > 0 ? 1 : 0;
		}

		totals.pageIns += read;
		totals.diskReads += Math.min(1, read);
	}

	fault(entry) {
		this.totals.faults++;
		this.totals.compulsory += entry.wasAccessed ? 0 : 1;
		if (entry.place === 'buffer') {
			this.softFault(entry);
		} else {
			this.hardFault(entry);
		}

		entry.use = this.options.useBitOnLoad;
		for (const arrived of this.resident()) {
			arrived.place = 'present';
		}
	}

	hit(entry) {
		this.totals.hits++;
		this.totals.prefetchHits += entry.isAhead ? 1 : 0;
		Object.assign(entry, {
			use: 1, used: entry.share.now, count: entry.count + 1, isAhead: false,
		});
		entry.share.policy.hit?.(entry.page);
	}

	runDaemon() {
		const {lowWatermark: low = 0, highWatermark: high = low} = this.options;
		const [share] = this.shares;
		const target = this.freeIn(share) < low ? high : 0;
		while (this.freeIn(share) < target && this.candidates(share).length > 0) {
			this.evict(share.policy.victim());
		}
	}

	access(access) {
		const entry = this.recordOf(access);
		this.totals.accesses++;
		if (this.options.tlbSwitch === 'flush' && this.running !== access.process) {
			this.tlb?.flush();
		}

		this.running = access.process;
		if (this.isRefused(access)) {
			this.totals.segfaults++;
			return;
		}

		entry.share.now++;
		this.tlb?.lookUp(entry);
		if (entry.place === 'present') {
			this.hit(entry);
		} else {
			this.fault(entry);
		}

		entry.wasAccessed = true;
		if (this.killed.has(access.process)) {
			// The access never completes, so the policy's clock does not count it.
			entry.share.now--;
			return;
		}

		if (access.write) {
			Object.assign(entry, {dirty: 1, hasBlock: !this.options.anonymous});
		}

		this.tlb?.fill(entry);
		this.cache?.access(entry, this.frames.indexOf(entry));
		entry.share.policy.after?.();
		this.runDaemon();
	}
}

/**
Runs accesses given as `{page, write}`, with `process` if there are several, in the order written. Returns each step's
victims and frames, the totals, and the mean resident set. A page of a process is named as in `A:1`.
*/
export function simulateNaively(accesses, options) {
	const machine = new NaiveMachine(accesses, options);
	const steps = [];
	const sizes = [];
	for (const [index, access] of accesses.entries()) {
		if (!machine.killed.has(access.process)) {
			Object.assign(machine, {index, victims: []});
			machine.access(access);
			steps.push({victims: machine.victims, frames: machine.frames.map(entry => entry?.page)});
			sizes.push(machine.resident().length);
		}
	}

	return {steps, totals: machine.totals, meanResident: sum(sizes) / steps.length};
}
