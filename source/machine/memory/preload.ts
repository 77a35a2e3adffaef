import {preloadDefaults} from '../../options/page-values.ts';
import type {Parts} from '../parts.ts';
import type {Memory} from './memory.ts';
import type {Share} from './shares.ts';

/** Fills frames before the run, in the order given, with no faults. The times given set only an order. */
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

	// Each share's policy counts its own accesses, so each has its own times, which end at 0.
	const inUseOrder = inLoadOrder.toSorted((a, b) => a.used - b.used);
	const told = new Map<Share, number>();
	for (const {page, use, count} of inUseOrder) {
		const share = memory.shareOf(page);
		const place = (told.get(share) ?? 0) + 1;
		told.set(share, place);
		share.policy.onPreload?.(page, {use, count, time: place - share.pages.held});
	}
}
