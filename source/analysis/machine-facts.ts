import type {Frame, Page} from '../log/events.ts';
import {givenState, type GivenState} from '../machine/given-state.ts';
import type {TotalName} from '../machine/mechanism.ts';
import {mechanismTotals} from '../machine/mechanisms.ts';
import {pagesInMemoryAtStart} from '../machine/memory/given-machine.ts';
import {lockedPages} from '../machine/memory/locks.ts';
import {
	bufferSize, canSegfault, fillsLowest, policyOf, residentFrames, watermarks, type Setup,
} from '../machine/setup.ts';
import {permissionsOf} from '../machine/translation/protection.ts';
import {changedOptions} from '../options/parse.ts';
import {optionsIn} from '../options/table.ts';

/** What a run's machine is like, as plain data. It follows from the options and the trace, as in a saved log. */
export type MachineFacts = {
	/** The frames that are kept for the page buffer, and the rest. */
	bufferFrames: number;
	residentFrames: number;
	watermarks: {low: number; high: number} | undefined;
	/** Whether a fault takes the lowest free frame, so that frames past the count of pages stay empty. */
	fillsLowest: boolean;
	canSegfault: boolean;
	/** Whether some page has a protection, beyond being valid or not. */
	hasProtection: boolean;
	/** 1 for each page that is so. One whose option is not given is absent. */
	permissions: Partial<Record<'valid' | 'readOnly' | 'locked', Uint8Array>>;
	/** The rows of a given page table, and the pages that are in memory before the first access. */
	givenRows: GivenState['rows'];
	residentAtStart: ReadonlySet<Page>;
	/** The frames that a frozen machine gives to more than one page. */
	sharedFrames: ReadonlySet<Frame>;
	/** The accesses in the working set's window, where the grid can mark them. */
	window: number | undefined;
	/** Whether the policy goes by the accesses to come. */
	foresees: boolean;
	hasOwnTimes: boolean;
	/** The running totals of the mechanisms that are on, as their descriptions have them. */
	totals: Array<{key: TotalName; label: string; outOf?: TotalName[]}>;
};

function sharedFramesOf({trace, options}: Setup): Set<Frame> {
	const {rows, frameNumbers} = givenState(trace.pages, options);
	const [taken, shared] = [new Set<Frame>(), new Set<Frame>()];
	for (const {frame} of options.frozen ? rows.values() : []) {
		if (frame !== undefined) {
			const index = frameNumbers.indexOf(Number(frame));
			(taken.has(index) ? shared : taken).add(index);
		}
	}

	return shared;
}

function factsOf(setup: Setup): MachineFacts {
	const {trace, options} = setup;
	const {windowed, foresees = false} = policyOf(options);
	const marksWindow = windowed && trace.pages.processes.count === 0 && !canSegfault(options);
	return {
		bufferFrames: bufferSize(options),
		residentFrames: residentFrames(options),
		watermarks: watermarks(options),
		fillsLowest: fillsLowest(options),
		canSegfault: canSegfault(options),
		hasProtection: options.readOnly !== undefined || (options.pageTable ?? []).some(row => row.protection),
		permissions: {...permissionsOf(setup), locked: lockedPages(setup)},
		givenRows: givenState(trace.pages, options).rows,
		residentAtStart: new Set(pagesInMemoryAtStart(setup)),
		sharedFrames: sharedFramesOf(setup),
		window: marksWindow ? options.window : undefined,
		foresees,
		hasOwnTimes: changedOptions(options, optionsIn(['time'])).length > 0,
		totals: mechanismTotals(setup).flatMap(({key, screen}) => screen ? [{key, ...screen}] : []),
	};
}

/** Views ask many times for each frame that they draw. */
const known = new WeakMap<Setup, MachineFacts>();

export function machineFacts(setup: Setup): MachineFacts {
	if (!known.has(setup)) {
		known.set(setup, factsOf(setup));
	}

	return known.get(setup)!;
}
