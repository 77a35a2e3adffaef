import {none, type Event, type EventOf} from './events.ts';
import type {State} from './state.ts';
import type {Totals} from './totals.ts';

export function apply(state: State, event: Event): void {
	change(state, event, true);
	count(state.totals, event, 1);
}

/** Undoes the event that was applied last. */
export function revert(state: State, event: Event): void {
	change(state, event, false);
	count(state.totals, event, -1);
}

function change(state: State, event: Event, forwards: boolean): void {
	switch (event.type) {
		case 'load':
		case 'evict':
		case 'release': {
			if ((event.type === 'load') === forwards) {
				state.frames.load(event.page, event.frame);
			} else {
				state.frames.unload(event.page, 'release');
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

		case 'access':
		case 'hit':
		case 'fault':
		case 'find-frame':
		case 'page-out':
		case 'page-in':
		case 'retry':
		case 'probe':
		case 'choose':
		case 'remark': {
			break;
		}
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

/** The totals that each type of event counts toward. */
const counters: {[Type in Event['type']]?: (event: EventOf<Type>) => Array<keyof Totals>} = {
	access: () => ['accesses'],
	hit: () => ['hits'],
	fault: ({compulsory}) => compulsory ? ['faults', 'compulsory'] : ['faults'],
	evict: () => ['evictions'],
	'page-in': () => ['pageIns', 'diskReads'],
	'page-out': () => ['pageOuts', 'diskWrites'],
};

function count(totals: Totals, event: Event, step: 1 | -1): void {
	const counter = counters[event.type] as ((event: Event) => Array<keyof Totals>) | undefined;
	for (const total of counter?.(event) ?? []) {
		totals[total] += step;
	}
}
