import fc from 'fast-check';
import {expect, test} from 'vitest';
import {matcherFor} from '../../source/traces/page-set.ts';
import {check} from '../support/properties.js';
import {read} from '../support/reading.js';

const processes = ['A', 'B'];
const anyItem = fc.record({owner: fc.constantFrom(undefined, 0, 1), from: fc.nat(30), more: fc.nat(8)});
const written = ({owner, from, more}) => `${owner === undefined ? '' : `${processes[owner]}:`}${from}..${from + more}`;

test('a page is in a list if any item covers it, however the items overlap', async () => {
	const {trace: {pages}} = await read('A:1 B:1');
	check(fc.property(fc.array(anyItem, {minLength: 1}), fc.nat(1), (items, process) => {
		const matches = matcherFor(pages, items.map(item => written(item)).join(','), 'lock');
		const own = items.filter(({owner = process}) => owner === process);
		const isCovered = page => own.some(({from, more}) => page >= from && page <= from + more);
		const numbers = Array.from({length: 40}, (_, page) => page);
		expect(numbers.filter(page => matches(BigInt(page), process))).toEqual(numbers.filter(page => isCovered(page)));
	}));
});
