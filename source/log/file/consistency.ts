import {internal} from '../containers/specs.ts';
import {
	bitNames, none, processStates, type Event, type EventOf,
} from '../events.ts';
import type {State} from '../state.ts';

/** Whether an event can follow the state. One read from a file is applied only if it can, so damage cannot show wrong numbers. */
export function canFollow(state: State, event: Event): boolean {
	const {frames} = state;
	switch (event.type) {
		case 'hit':
		case 'tlb-hit':
		case 'retry':
		case 'physical':
		case 'evict':
		case 'release': {
			return frames.frameOf(event.page) === event.frame && event.frame !== none;
		}

		case 'fault': {
			return state.present.get(event.page) === 0;
		}

		case 'find-frame': {
			return event.frame === none ? mayBeFull(state) : frames.pageIn(event.frame) === none;
		}

		case 'load': {
			return event.buffered ? frames.pageIn(event.frame) === event.page : frames.pageIn(event.frame) === none && frames.frameOf(event.page) === none;
		}

		case 'place':
		case 'vacate': {
			const slots = state.slots.get(event.table);
			return slots?.pageIn(event.slot) === (event.type === 'place' ? none : event.page) && slots.slotOf(event.page) === (event.type === 'place' ? none : event.slot);
		}

		case 'process': {
			return state.processes.stateOf(event.process ?? 0) === event.from && processStates.includes(event.to);
		}

		case 'idle': {
			return state.totals.idleNs === event.from && event.to >= event.from && Number.isFinite(event.to);
		}

		case 'thrashing': {
			return state.totals.thrashing === (event.on ? 0 : 1);
		}

		case 'page-in':
		case 'page-out': {
			return event.block === state.blockOf(event.page);
		}

		case 'steal':
		case 'tlb-choose':
		case 'probe':
		case 'choose': {
			return frames.frameOf(event.page) !== none;
		}

		case 'bit': {
			return bitNames.includes(event.bit) && state[event.bit].get(event.page) === event.from && event.to === 1 - event.from;
		}

		case 'set': {
			return state.columns.get(event.column)?.get(event.page) === event.from && Math.abs(event.to) < 2 ** 31;
		}

		case 'register': {
			return canSet(state, event);
		}

		case 'move': {
			return canMove(state, event);
		}

		case 'access':
		case 'segfault':
		case 'tlb-miss':
		case 'cache':
		case 'zero-fill':
		case 'prefetch-result':
		case 'daemon':
		case 'tlb-flush':
		case 'remark': {
			return true;
		}
	}
}

/** A local share, or the frames outside the page buffer, can be full while other frames are free. */
function mayBeFull({totals, frames, registers, lists}: State): boolean {
	return totals.resident === frames.count || registers.has(internal.firstFrame) || lists.has(internal.buffer);
}

function canSet(state: State, {register: name, instance = 0, from, to}: EventOf<'register'>): boolean {
	const register = state.registers.get(name)?.[instance];
	if (register?.get() !== from) {
		return false;
	}

	const {unit} = register.spec;
	return unit === 'number' ? Number.isFinite(to) : Number.isInteger(to) && to >= 0 && to < (unit === 'frame' ? state.frames.count : state.pageCount + 1);
}

function canMove(state: State, {page, lists, instance = 0, from, fromAfter = none, to, toAfter}: EventOf<'move'>): boolean {
	const family = state.lists.get(lists);
	if (family?.instances[instance] === undefined) {
		return false;
	}

	const source = family.holding(page, instance);
	const target = to === undefined ? undefined : family.named(to, instance);
	const standsThere = source?.name === from && (source?.before(page) ?? none) === fromAfter;
	const hasPlace = to === undefined ? source !== undefined : target !== undefined && (toAfter === undefined || (toAfter !== page && target.has(toAfter)));
	return standsThere && hasPlace;
}
