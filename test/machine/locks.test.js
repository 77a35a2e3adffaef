import fc from 'fast-check';
import {expect, test} from 'vitest';
import {State} from '../../source/log/state.ts';
import {Store} from '../../source/log/store.ts';
import {Locks} from '../../source/machine/memory/locks.ts';
import {shapeOf} from '../../source/machine/setup.ts';
import {policies} from '../../source/policies/registry.ts';
import {check} from '../support/properties.js';
import {runOf, stepsOf, typedRun} from '../support/runs.js';

const reads = pages => pages.map(page => ({page, write: false}));
const range = (from, count) => Array.from({length: count}, (_, index) => from + index);

/** How often the machine reads a bit or a column, in 200 accesses to new pages once so many locked ones are loaded. */
function readsAfterLocking(policy, locked) {
	const options = {
		policy, frames: locked + 4, lock: `0..${locked - 1}`, tick: 10_000,
	};
	const source = runOf(reads(range(0, locked + 220)), options).open();
	source.advance(locked + 20);
	let count = 0;
	for (const container of [source.state.present, ...source.state.columns.values()]) {
		const get = container.get.bind(container);
		container.get = page => {
			count++;
			return get(page);
		};
	}

	source.advance(200);
	return count;
}

// These must draw a page at a time, or their seeds would give other victims.
const drawing = new Set(['random', 'ostep-rand', 'ostep-clock']);
const searching = policies.map(({name}) => name).filter(name => !drawing.has(name));

test.each(searching)('under %s, a fault does no more work for four times the locked pages', policy => {
	expect(readsAfterLocking(policy, 4000)).toBeLessThan(1.2 * readsAfterLocking(policy, 1000));
});

test.each(['fifo', 'clock', 'sieve'])('%s names three locked pages, and skips the rest in one event', async policy => {
	const options = {
		policy, frames: 7, lock: '0..5', useBitOnLoad: 0,
	};
	const events = stepsOf(await typedRun('0 1 2 3 4 5 6 7', options)).at(-1);
	const probes = events.filter(({type}) => type === 'probe').map(({page, rule}) => `${page} ${rule}`);
	expect(probes).toEqual(['0 may-not-go', '1 may-not-go', '2 may-not-go', '3 skip-locked']);
});

test('after any changes, a list\'s index is the list less its locked pages', () => {
	const run = runOf(reads(range(0, 8)), {frames: 8, lock: '0..3'});
	const spec = {
		name: 'list', lists: [{name: 'list', about: ''}], ends: ['', ''], instances: 1,
	};
	const pagesOf = (list, page = list.front) => page === -1 ? [] : [page, ...pagesOf(list, list.after(page))];
	const changes = fc.array(fc.tuple(fc.nat(7), fc.nat(7)), {maxLength: 40, size: 'max'});
	check(fc.property(changes, pairs => {
		const state = new State(shapeOf(run.trace.pages, 8, []));
		const [list] = Locks.of({...run, state, scratch: new Store()}).indexed(state.pageLists(spec), 0);
		for (const [page, other] of pairs) {
			if (!list.has(other)) {
				list.pushBack(page);
			} else if (page === other) {
				list.remove(page);
			} else {
				list.insert(page, other);
			}
		}

		expect(pagesOf(list.unlocked)).toEqual(pagesOf(list).filter(page => page > 3));
	}));
});
