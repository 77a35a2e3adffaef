import {
	none, pageOf, type Event, type EventOf,
} from './events.ts';
import type {State} from './state.ts';
import type {AccountName, Totals} from './totals.ts';

export function apply(state: State, event: Event): void {
	if (event.type === 'access') {
		state.meanResident.closeStep(1);
	}

	change(state, event, true);
	count(state, event, 1);
}

/** Undoes the event that was applied last. */
export function revert(state: State, event: Event): void {
	change(state, event, false);
	count(state, event, -1);
	if (event.type === 'access') {
		state.meanResident.closeStep(-1);
	}
}

function change(state: State, event: Event, forwards: boolean): void {
	switch (event.type) {
		case 'load':
		case 'evict':
		case 'release': {
			changeFrame(state, event, forwards);
			break;
		}

		case 'place':
		case 'vacate': {
			const slots = state.slots.get(event.table)!;
			if ((event.type === 'place') === forwards) {
				slots.place(event.page, event.slot);
			} else {
				slots.vacate(event.page);
			}

			break;
		}

		case 'bit': {
			state[event.bit].set(event.page, forwards ? event.to : event.from);
			break;
		}

		case 'set': {
			state.columns.get(event.column)!.set(event.page, forwards ? event.to : event.from);
			break;
		}

		case 'register': {
			state.registers.get(event.register)![event.instance ?? 0].set(forwards ? event.to : event.from);
			break;
		}

		case 'move': {
			move(state, event, forwards);
			break;
		}

		case 'process': {
			state.processes.setState(event.process ?? 0, forwards ? event.to : event.from, event);
			break;
		}

		case 'idle': {
			state.totals.idleNs = forwards ? event.to : event.from;
			break;
		}

		// These change nothing but totals.
		case 'access':
		case 'segfault':
		case 'tlb-hit':
		case 'tlb-miss':
		case 'hit':
		case 'fault':
		case 'retry':
		case 'physical':
		case 'cache':
		case 'find-frame':
		case 'page-out':
		case 'page-in':
		case 'zero-fill':
		case 'prefetch-result':
		case 'daemon':
		case 'steal':
		case 'tlb-flush':
		case 'thrashing':
		case 'probe':
		case 'choose':
		case 'tlb-choose':
		case 'remark': {
			break;
		}
	}
}

/** Whether an event fills or empties its frame. Going to the page buffer and back does neither. */
export function movesPage(event: Event): event is EventOf<'load' | 'evict' | 'release'> {
	return event.type === 'release' || ((event.type === 'load' || event.type === 'evict') && !event.buffered);
}

function changeFrame({frames}: State, event: EventOf<'load' | 'evict' | 'release'>, forwards: boolean): void {
	if (!movesPage(event)) {
		return;
	}

	if ((event.type === 'load') === forwards) {
		frames.load(event.page, event.frame);
	} else {
		frames.release(event.page);
	}
}

function move(state: State, event: EventOf<'move'>, forwards: boolean): void {
	const family = state.lists.get(event.lists)!;
	const list = forwards ? event.to : event.from;
	if (list === undefined) {
		family.holding(event.page, event.instance)!.remove(event.page);
	} else {
		family.named(list, event.instance)!.insert(event.page, (forwards ? event.toAfter : event.fromAfter) ?? none);
	}
}

type Counts = Partial<Record<keyof Totals, number | boolean>>;

/** What each type of event adds to the totals. `true` counts as 1. */
const counters: {[Type in Event['type']]?: (event: EventOf<Type>) => Counts} = {
	access: () => ({accesses: 1}),
	segfault: () => ({segfaults: 1}),
	'tlb-hit': () => ({tlbHits: 1}),
	'tlb-miss': ({conflict}) => ({tlbMisses: 1, tlbConflictMisses: conflict}),
	hit: () => ({hits: 1}),
	fault: ({compulsory}) => ({faults: 1, compulsory}),
	cache: ({hit}) => ({cacheMisses: !hit}),
	load: ({buffered}) => ({resident: 1, softFaults: buffered}),
	evict: () => ({evictions: 1, resident: -1}),
	release: ({buffered}) => ({resident: buffered ? 0 : -1}),
	'page-in': ({joins, ahead}) => ({pageIns: 1, diskReads: !joins, prefetched: ahead}),
	'page-out': ({joins}) => ({pageOuts: 1, diskWrites: !joins}),
	'zero-fill': () => ({zeroFills: 1}),
	'prefetch-result': ({used}) => ({prefetchHits: used}),
	process: ({to}) => ({suspensions: to === 'suspended', kills: to === 'killed'}),
	thrashing: ({on}) => ({thrashing: on ? 1 : -1}),
};

function count({totals, processes}: State, event: Event, sign: 1 | -1): void {
	const counter = counters[event.type] as ((event: Event) => Counts) | undefined;
	for (const [name, amount] of counter ? Object.entries(counter(event)) : []) {
		const by = sign * Number(amount ?? 0);
		totals[name as keyof Totals] += by;
		if (name in processes.accounts) {
			processes.charge(processes.accounts[name as AccountName], pageOf(event), by);
		}
	}
}
