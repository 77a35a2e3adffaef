import fc from 'fast-check';
import {describe, expect, test} from 'vitest';
import {figuresOf} from '../../source/analysis/figures.ts';
import {shareSizes} from '../../source/machine/setup.ts';
import {withDefaults} from '../../source/options/parse.ts';
import {policies} from '../../source/policies/registry.ts';
import {simulation} from '../../source/timeline/run.ts';
import {invokeJson} from '../support/invoke.js';
import {
	check, optionsFor, scheduledRun, scheduledTrace,
} from '../support/properties.js';
import {
	endOf, runOf, stepsOf, totalsOf, typedRun,
} from '../support/runs.js';

const eventsOf = run => stepsOf(run).flat();
const figures = run => figuresOf(endOf(run), run);

describe.each(policies.map(({name}) => name))('%s', policy => {
	test('every process ends, after its accesses in order unless it is killed, and leaves no frame behind', () => {
		check(fc.property(scheduledRun(policy), run => {
			const {accessed, starts, pages} = run.trace;
			const state = endOf(run);
			const ran = eventsOf(run).filter(({type}) => type === 'access').map(({page}) => page);
			for (let process = 0; process < state.processes.count; process++) {
				const own = ran.filter(page => pages.index.owner(page) === process);
				const wasKilled = state.processes.stateOf(process) === 'killed';
				const end = wasKilled ? starts[process] + own.length : starts[process + 1];
				expect(state.processes.hasEnded(process)).toBe(true);
				expect(own).toEqual([...accessed.subarray(starts[process], end)]);
			}

			const held = Array.from({length: run.options.frames}, (_, frame) => state.frames.pageIn(frame));
			expect(held.filter(page => page !== -1)).toEqual([]);
		}), 30);
	});

	test('no frame is taken while its page is on its way', () => {
		check(fc.property(scheduledRun(policy), run => {
			const underWay = new Set();
			const taken = [];
			for (const {type, page, bit, to} of eventsOf(run)) {
				if (type === 'evict' && underWay.has(page)) {
					taken.push(page);
				} else if (type === 'page-in') {
					underWay.add(page);
				} else if (type === 'bit' && bit === 'present' && to === 1) {
					underWay.delete(page);
				}
			}

			expect(taken).toEqual([]);
		}), 10);
	});

	test.skipIf(policy === 'random')('under local scope a process faults as it would alone in its share', () => {
		const allocations = fc.constantFrom('equal', 'proportional');
		check(fc.property(scheduledTrace, optionsFor(policy), allocations, (trace, given, allocation) => {
			const options = withDefaults({
				...given, frames: given.frames + 3, scope: 'local', allocation, diskTime: 500, quantum: 3,
			});
			const alone = shareSizes(trace, options).map((frames, process) => {
				const own = [...trace.accessed.entries()].slice(trace.starts[process], trace.starts[process + 1]);
				const string = own.map(([index, page]) => ({page, write: trace.writes?.[index] === 1}));
				return totalsOf(runOf(string, {...given, frames})).faults;
			});
			expect(figures(simulation(trace, options)).processes.map(({faults}) => faults)).toEqual(alone);
		}), 40);
	});
});

test('running and idle time add up to the elapsed time, which is at least the disk\'s reading', () => {
	check(fc.property(scheduledRun('clock'), run => {
		const {memoryTime, tlbTime, diskTime, tlb} = run.options;
		const events = eventsOf(run);
		const count = type => events.filter(event => event.type === type).length;
		const served = count('hit') + count('fault');
		const memoryAccesses = served + (served - count('tlb-hit'));
		const running = (memoryAccesses * memoryTime) + (tlb > 0 ? served * tlbTime : 0);
		const idle = events.filter(({type}) => type === 'idle').reduce((sum, {from, to}) => sum + to - from, 0);
		const {elapsedNs, utilization, diskReads} = figures(run);
		expect(elapsedNs).toBeCloseTo(running + idle);
		expect((utilization ?? 0) * elapsedNs).toBeCloseTo(running);
		expect(elapsedNs).toBeGreaterThanOrEqual(diskReads * diskTime);
	}));
});

test('processes take turns, and a fault hands the processor on', async () => {
	const run = await typedRun('1 1 1 1', {
		processes: 2, quantum: 2, frames: 2, diskTime: 100,
	});
	// Each access takes 200 ns. A's page is there by the end of B's fault, and B's during A's next access.
	const accesses = eventsOf(run).filter(({type}) => type === 'access');
	expect(accesses.map(({page}) => run.trace.pages.process(page)).join('')).toBe('ABAABBAB');
});

test('a written order is kept, and global scope lets one process take another\'s frames', async () => {
	const faultsOf = async scope => {
		const run = await typedRun('A:1 B:1 B:2 B:3 A:1', {frames: 2, scope});
		return figures(run).processes.map(({faults}) => faults);
	};

	expect([await faultsOf('global'), await faultsOf('local')]).toEqual([[2, 3], [1, 3]]);
});

test('proportional shares are those of Silberschatz\'s example, with the spare frame to the first', async () => {
	const given = {frames: 62, scope: 'local', allocation: 'proportional'};
	const {trace, options} = await typedRun('A:0..9 B:0..126', given);
	expect(shareSizes(trace, options)).toEqual([4 + 1, 57]);
});

test('utilization rises and then falls off a cliff, unless admission control holds it up', async () => {
	const curve = async cure => {
		const {results} = await invokeJson(['compare', 'thrashing', '--processes', '1,3,12', '--on-thrash', cure]);
		return results.map(({utilization}) => utilization);
	};

	const [[one, three, twelve], cured] = await Promise.all([curve('none'), curve('suspend')]);
	expect(three).toBeGreaterThan(1.5 * one);
	expect(twelve).toBeLessThan(three / 8);
	expect(cured[2]).toBeGreaterThan(0.85 * three);
});
