import assert from 'node:assert/strict';
import alea from 'seedrandom/lib/alea.js';
import {expect, test} from 'vitest';
import {drawString, traceOf} from '../../source/analysis/worksheet/strings.ts';
import {hangsOnTie} from '../../source/analysis/worksheet/ties.ts';
import {withDefaults} from '../../source/options/parse.ts';
import {simulation} from '../../source/timeline/run.ts';
import {invokeJson} from '../support/invoke.js';

/** The lowest rank goes. `rest` is the accesses to come. */
const ranks = {
	lfu: ({count}) => count,
	mfu: ({count}) => -count,
	opt: ({page}, rest) => -[...rest, {page}].findIndex(access => access.page === page),
	nru: ({use, dirty}) => (2 * use) + dirty,
};

/** Every pair of faults and writes to disk that some way of settling the ties gives, with 3 frames. */
function naiveCounts(policy, accesses) {
	function from(done, before, faults, writes) {
		if (done === accesses.length) {
			return [`${faults} ${writes}`];
		}

		const {page, write} = accesses[done];
		const memory = done % 3 === 0 ? before.map(entry => ({...entry, use: 0})) : before;
		const old = memory.find(entry => entry.page === page);
		const used = {
			page, count: (old?.count ?? 0) + 1, use: 1, dirty: write ? 1 : old?.dirty ?? 0,
		};
		const replacing = gone => [...memory.filter(entry => entry !== gone), used];
		if (old || memory.length < 3) {
			return from(done + 1, replacing(old), faults + (old ? 0 : 1), writes);
		}

		const rankOf = entry => ranks[policy](entry, accesses.slice(done));
		const lowest = Math.min(...memory.map(entry => rankOf(entry)));
		const tied = memory.filter(entry => rankOf(entry) === lowest);
		return tied.flatMap(victim => from(done + 1, replacing(victim), faults + 1, writes + victim.dirty));
	}

	return new Set(from(0, [], 0, 0));
}

test.each(Object.keys(ranks))('the search of %s\'s ties agrees with trying every way', policy => {
	const draw = alea(policy);
	const verdicts = Array.from({length: 150}, (_, index) => {
		const accesses = drawString({length: 11, pages: 5, writes: index % 2 === 0 ? 0 : 0.3}, draw);
		const run = simulation(traceOf(accesses), withDefaults({policy}));
		const source = run.open();
		source.advance(accesses.length);
		const hangs = hangsOnTie(run, source.state.totals, () => {});
		assert.equal(hangs, naiveCounts(policy, accesses).size > 1, JSON.stringify(accesses));
		return hangs;
	});
	expect(new Set(verdicts).size).toBe(2);
});

test('no count of a worksheet depends on a tie', async () => {
	const variants = await invokeJson(['worksheet', '-p', 'lfu', '--variants', '8', '--length', '12']);
	for (const {input, faults} of variants) {
		expect([...naiveCounts('lfu', input.split(' ').map(page => ({page})))]).toEqual([`${faults.lfu} 0`]);
	}
});
