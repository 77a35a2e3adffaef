import {
	bitNames, none, type Event, type EventOf,
} from '../events.ts';
import type {State} from '../state.ts';

/** Whether an event can follow the state. One read from a file is applied only if it can, so damage cannot show wrong numbers. */
export function canFollow(state: State, event: Event): boolean {
	const {frames} = state;
	switch (event.type) {
		case 'hit':
		case 'retry':
		case 'evict':
		case 'release': {
			return frames.frameOf(event.page) === event.frame && event.frame !== none;
		}

		case 'fault': {
			return state.present.get(event.page) === 0;
		}

		case 'find-frame': {
			return event.frame === none || frames.pageIn(event.frame) === none;
		}

		case 'load': {
			return frames.pageIn(event.frame) === none && frames.frameOf(event.page) === none;
		}

		case 'page-in':
		case 'page-out': {
			return event.block === state.blockOf(event.page);
		}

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
			const register = state.registers.get(event.register)?.[event.instance ?? 0];
			return register?.get() === event.from && (register.spec.unit !== 'frame' || (Number.isInteger(event.to) && event.to >= 0 && event.to < frames.count));
		}

		case 'move': {
			return canMove(state, event);
		}

		case 'access':
		case 'remark': {
			return true;
		}
	}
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
