// The TLB and the cache as the manual describes them, on plain arrays. This shares no code with source/.
import seedrandom from 'seedrandom';

/** Its methods take a page's record from the naive machine. */
export function naiveTlb({tlb: size, tlbWays: ways = size, tlbPolicy, seed}, totals) {
	const sets = Array.from({length: size / ways}, (_, index) => ({
		slots: Array.from({length: ways}), draw: seedrandom.alea(`tlb ${index} ${seed}`),
	}));
	const setOf = ({number}) => sets[number % sets.length];
	const slotOf = page => setOf(page).slots.findIndex(entry => entry?.page === page);
	let fullyAssociative = [];
	let time = 0;

	function victimIn({slots, draw}) {
		const times = slots.map(entry => tlbPolicy === 'lru' ? entry.used : entry.loaded);
		return tlbPolicy === 'random' ? Math.floor(draw() * ways) : times.indexOf(Math.min(...times));
	}

	return {
		lookUp(page) {
			if (slotOf(page) === -1) {
				totals.tlbMisses++;
				totals.tlbConflictMisses += sets.length > 1 && fullyAssociative.includes(page) ? 1 : 0;
			} else {
				totals.tlbHits++;
				setOf(page).slots[slotOf(page)].used = ++time;
			}
		},
		fill(page) {
			const set = setOf(page);
			fullyAssociative = [...fullyAssociative.filter(other => other !== page), page].slice(-size);
			if (slotOf(page) === -1) {
				const slot = set.slots.includes(undefined) ? set.slots.indexOf(undefined) : victimIn(set);
				set.slots[slot] = {page, loaded: ++time, used: time};
			}
		},
		drop(page) {
			fullyAssociative = fullyAssociative.filter(other => other !== page);
			setOf(page).slots = setOf(page).slots.map(entry => entry?.page === page ? undefined : entry);
		},
		flush() {
			fullyAssociative = [];
			for (const {slots} of sets) {
				slots.fill(undefined);
			}
		},
	};
}

export function naiveCache({cachePages}, totals) {
	let slots = Array.from({length: cachePages});
	return {
		access(page, frame) {
			totals.cacheMisses += slots[frame % cachePages] === page ? 0 : 1;
			slots[frame % cachePages] = page;
		},
		drop(page) {
			slots = slots.map(held => held === page ? undefined : held);
		},
	};
}
