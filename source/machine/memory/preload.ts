import type {Frame, Page} from '../../log/events.ts';
import {preloadDefaults, type Preloaded} from '../../options/page-values.ts';
import {quote} from '../../text/quoting.ts';
import type {Setup} from '../setup.ts';
import {permissionsOf} from '../translation/protection.ts';
import type {AddOn} from './add-on.ts';
import {capacitiesOf, type Capacity} from './capacities.ts';
import type {Kernel} from './kernel.ts';
import type {Share} from './shares.ts';

/** A page that is in memory at the start, and the frame that has been taken for it. */
export type StartPage = Omit<Preloaded, 'page'> & {page: Page; frame: Frame};

/** Fills frames before the run, with no faults. The times set only an order, which is otherwise that of the list. */
export function fillFrames({memory, parts: {state}}: Kernel, pages: readonly StartPage[]): void {
	const inLoadOrder = pages.map(given => ({...preloadDefaults, ...given})).toSorted((a, b) => a.loaded - b.loaded);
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

function preload(kernel: Kernel): undefined {
	const {memory, parts: {trace, options}} = kernel;
	fillFrames(kernel, options.preload!.map(given => {
		const page = trace.pages.find(given.page)!;
		return {...given, page, frame: memory.freeFrames.takeLowest(memory.shareOf(page).first)};
	}));
}

function refusal(setup: Setup): string | undefined {
	const {trace: {pages}, options} = setup;
	if (options.preload === undefined) {
		return undefined;
	}

	const {valid} = permissionsOf(setup);
	const capacities = capacitiesOf(setup);
	const taken = new Map<Capacity, number>();
	const seen = new Set<Page>();
	for (const {page: written} of options.preload) {
		const page = pages.find(written);
		if (page === undefined) {
			return `--preload has ${quote(written)}, which is not a page of this run.`;
		}

		if (seen.has(page) || valid?.[page] === 0) {
			return `--preload has ${quote(written)}${seen.has(page) ? ' twice' : ', which --valid leaves out'}.`;
		}

		seen.add(page);
		const share = capacities.of(page);
		taken.set(share, (taken.get(share) ?? 0) + 1);
		if (taken.get(share)! > share.size) {
			return `--preload has more pages than fit in ${share.name}.`;
		}
	}

	return undefined;
}

export const preloading: AddOn = {
	options: ['preload'],
	isOn: ({options}) => options.preload !== undefined,
	refusal,
	attach: preload,
};
