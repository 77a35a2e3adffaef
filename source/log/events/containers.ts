// Changes to the recorded containers. An `instance` picks a local share or a set of the TLB, and is absent for 0.
import {define} from './definition.ts';
import type {ReplayState} from './replay-state.ts';
import {
	bitNames, none, type BitName, type Page,
} from './terms.ts';

const integerChange = {from: 'integer', to: 'integer'} as const;
const numberChange = {from: 'number', to: 'number'} as const;

/** A bit of a page table entry flips. */
const bit = define<{type: 'bit'; page: Page; bit: BitName; from: number; to: number}>({
	type: 'bit',
	fields: {page: 'page', bit: 'word', ...integerChange},
	canFollow(state, {page, bit, from, to}) {
		return bitNames.includes(bit) && state[bit].get(page) === from && to === 1 - from;
	},
	apply: (state, {page, bit, to}) => state[bit].set(page, to),
	revert: (state, {page, bit, from}) => state[bit].set(page, from),
});

/** A page's value in a column changes. A column holds 32-bit integers. */
const set = define<{type: 'set'; page: Page; column: string; from: number; to: number}>({
	type: 'set',
	fields: {page: 'page', column: 'word', ...integerChange},
	canFollow({columns}, {page, column, from, to}) {
		return columns.get(column)?.get(page) === from && Math.abs(to) < 2 ** 31;
	},
	apply: ({columns}, {page, column, to}) => columns.get(column)!.set(page, to),
	revert: ({columns}, {page, column, from}) => columns.get(column)!.set(page, from),
});

const register = define<{type: 'register'; register: string; instance?: number; from: number; to: number}>({
	type: 'register',
	fields: {register: 'word', instance: 'integer?', ...numberChange},
	canFollow({registers, frames, pageCount}, {register: name, instance = 0, from, to}) {
		const register = registers.get(name)?.[instance];
		if (register?.get() !== from) {
			return false;
		}

		const {unit} = register.spec;
		const highest = unit === 'frame' ? frames.count - 1 : pageCount;
		return unit === 'number' ? Number.isFinite(to) : Number.isInteger(to) && to >= 0 && to <= highest;
	},
	apply: ({registers}, {register, instance = 0, to}) => registers.get(register)![instance].set(to),
	revert: ({registers}, {register, instance = 0, from}) => registers.get(register)![instance].set(from),
});

/** A page leaves a list, joins one, or both. `fromAfter` and `toAfter` are the page before it, absent at the front. */
type Move = {
	type: 'move';
	page: Page;
	lists: string;
	instance?: number;
	from?: string;
	fromAfter?: Page;
	to?: string;
	toAfter?: Page;
};

/** Puts the page of a move in the named list, or with no name takes it out of the one that holds it. */
function putInList(state: ReplayState, {page, lists, instance}: Move, name: string | undefined, after = none): void {
	const family = state.lists.get(lists)!;
	if (name === undefined) {
		family.holding(page, instance)!.remove(page);
	} else {
		family.named(name, instance)!.insert(page, after);
	}
}

const move = define<Move>({
	type: 'move',
	fields: {
		page: 'page',
		lists: 'word',
		instance: 'integer?',
		from: 'word?',
		fromAfter: 'page?',
		to: 'word?',
		toAfter: 'page?',
	},
	canFollow(state, {page, lists, instance = 0, from, fromAfter = none, to, toAfter}) {
		const family = state.lists.get(lists);
		if (family?.instances[instance] === undefined) {
			return false;
		}

		const source = family.holding(page, instance);
		if (source?.name !== from || (source?.before(page) ?? none) !== fromAfter) {
			return false;
		}

		if (to === undefined) {
			return source !== undefined;
		}

		const target = family.named(to, instance);
		return target !== undefined && (toAfter === undefined || (toAfter !== page && target.has(toAfter)));
	},
	apply: (state, event) => putInList(state, event, event.to, event.toAfter),
	revert: (state, event) => putInList(state, event, event.from, event.fromAfter),
});

/** An entry of the TLB, a block of swap or a slot of the cache. */
type SlotChange = {page: Page; table: string; slot: number};

const slotFields = {page: 'page', table: 'word', slot: 'integer'} as const;

const fillSlot = ({slots}: ReplayState, {page, table, slot}: SlotChange): void => slots.get(table)!.place(page, slot);
const emptySlot = ({slots}: ReplayState, {page, table}: SlotChange): void => slots.get(table)!.vacate(page);

const place = define<{type: 'place'} & SlotChange>({
	type: 'place',
	fields: slotFields,
	canFollow(state, {page, table, slot}) {
		const slots = state.slots.get(table);
		return slots?.pageIn(slot) === none && slots.slotOf(page) === none;
	},
	apply: fillSlot,
	revert: emptySlot,
});

const vacate = define<{type: 'vacate'} & SlotChange>({
	type: 'vacate',
	fields: slotFields,
	canFollow(state, {page, table, slot}) {
		const slots = state.slots.get(table);
		return slots?.pageIn(slot) === page && slots.slotOf(page) === slot;
	},
	apply: emptySlot,
	revert: fillSlot,
});

/** A user's policy changes its `state`. */
const stateChange = define<{type: 'state'; instance?: number; from: string; to: string}>({
	type: 'state',
	fields: {instance: 'integer?', from: 'json', to: 'json'},
	canFollow: ({userState}, {instance = 0, from}) => userState?.get(instance) === from,
	apply: ({userState}, {instance = 0, to}) => userState!.set(instance, to),
	revert: ({userState}, {instance = 0, from}) => userState!.set(instance, from),
});

export const containerEvents = [bit, set, register, move, place, vacate, stateChange];
