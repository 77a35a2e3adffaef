import {preloadDefaults} from '../options/page-values.ts';
import type {Memory} from './memory.ts';
import type {Parts} from './parts.ts';

/** Fills frames before the run, in the order given, with no faults. Their times set only the order in which the policy hears of them. */
export function preload({trace, options, state}: Parts, memory: Memory): void {
	const entries = (options.preload ?? []).map(given => {
		const page = trace.pages.find(given.page)!;
		return {
			...preloadDefaults, ...given, page, frame: memory.freeFrames.takeLowest(memory.shareOf(page).first),
		};
	});
	const inLoadOrder = entries.toSorted((a, b) => a.loaded - b.loaded);
	for (const {page, frame, use, dirty} of inLoadOrder) {
		memory.admit(page, frame);
		memory.map(page);
		state.use.set(page, use);
		state.dirty.set(page, dirty);
	}

	for (const {page, use, count} of inLoadOrder.toSorted((a, b) => a.used - b.used)) {
		memory.policy.onPreload?.(page, {use, count});
	}
}
