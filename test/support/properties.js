import fc from 'fast-check';

/** Seeded, so that a failure happens again. */
export function check(property, numberOfRuns = 100) {
	return fc.assert(property, {seed: 20_261_220, numRuns: numberOfRuns});
}

/** Few enough pages that they come back, and enough that memory fills. */
export const accesses = fc.integer({min: 2, max: 12}).chain(pages =>
	fc.array(fc.record({page: fc.integer({min: 0, max: pages}), write: fc.boolean()}), {minLength: 1, maxLength: 70, size: 'max'}));

export function optionsFor(policy) {
	return fc.record({
		policy: fc.constant(policy),
		frames: fc.integer({min: 1, max: 7}),
		tie: fc.constantFrom(undefined, 'oldest', 'newest', 'lru', 'frame'),
		useBitOnLoad: fc.constantFrom(1, 0),
		seed: fc.nat(1000),
	});
}
