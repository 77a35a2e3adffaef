import fc from 'fast-check';
import {expect, test} from 'vitest';
import {Store} from '../../source/log/store.ts';
import {FreeSlots} from '../../source/machine/free-slots.ts';
import {check} from '../support/properties.js';

test('gives the lowest free slot, as a search of an array would', () => {
	const sizes = fc.constantFrom(1, 31, 32, 33, 1024, 1100);
	check(fc.property(sizes, fc.array(fc.nat(1099), {maxLength: 30}), (size, freed) => {
		const slots = new FreeSlots(size, new Store());
		const take = () => {
			const slot = slots.lowest();
			return slot === -1 ? slot : slots.take(slot);
		};

		expect(Array.from({length: size + 1}, () => take())).toEqual([...Array.from({length: size}).keys(), -1]);
		const free = [...new Set(freed.map(slot => slot % size))];
		for (const slot of free) {
			slots.release(slot);
		}

		expect(slots.count).toBe(free.length);
		expect([...free, -1].map(() => take())).toEqual([...free.toSorted((a, b) => a - b), -1]);
	}), 40);
});
