import fc from 'fast-check';
import {describe, expect, test} from 'vitest';
import {internal} from '../../source/log/containers/specs.ts';
import {apply} from '../../source/log/replay.ts';
import {State} from '../../source/log/state.ts';
import {policies} from '../../source/policies/registry.ts';
import {anyRun, check} from '../support/properties.js';
import {stepsOf} from '../support/runs.js';

/** Hands each event of a run to `hear`, with the state just before it. */
function follow(run, hear) {
	const {state: {shape}, prelude} = run.open();
	const state = new State(shape);
	for (const event of [...prelude, ...stepsOf(run).flat()]) {
		hear(event, state);
		apply(state, event);
	}
}

/** Each write makes a new version of its page, which is followed through the frames, the buffer and the blocks of swap. */
function expectNoLostWrite(run) {
	const [latest, inFrame, onDisk, arriving, pending] = Array.from({length: 5}, () => new Map());
	const preloaded = new Set(run.open().prelude.filter(({type}) => type === 'load').map(({page}) => page));
	const finish = (page, frame) => {
		expect(inFrame.get(frame)).toBe(`${page} v${latest.get(page) ?? 0}`);
		if (pending.get(page)) {
			latest.set(page, (latest.get(page) ?? 0) + 1);
			inFrame.set(frame, `${page} v${latest.get(page)}`);
		}
	};

	const frameOfLast = new Map();
	const actions = {
		access: ({page, write}) => pending.set(page, write),
		hit: ({page, frame}) => finish(page, frame),
		retry: ({page, frame}) => finish(page, frame),
		'page-out': ({page, block}) => onDisk.set(block, inFrame.get(frameOfLast.get(page))),
		'page-in': ({page, block}) => arriving.set(page, onDisk.get(block) ?? (run.options.anonymous ? 'an unwritten block' : `${block} v0`)),
		'zero-fill': ({page}) => arriving.set(page, `${page} v0`),
		load({page, frame, buffered}) {
			frameOfLast.set(page, frame);
			if (!buffered) {
				inFrame.set(frame, preloaded.delete(page) ? `${page} v0` : arriving.get(page));
				arriving.delete(page);
			}
		},
	};
	follow(run, event => actions[event.type]?.(event));
}

function expectOneOwnerEach(run) {
	const owners = new Map();
	const take = (place, page) => {
		expect(owners.has(place)).toBe(false);
		owners.set(place, page);
	};

	const giveUp = (place, page) => {
		expect(owners.get(place)).toBe(page);
		owners.delete(place);
	};

	follow(run, ({type, page, frame, buffered, table, slot}) => {
		if (type === 'load' && !buffered) {
			take(frame, page);
		} else if (type === 'release' || (type === 'evict' && !buffered)) {
			giveUp(frame, page);
		} else if (type === 'place' || type === 'vacate') {
			(type === 'place' ? take : giveUp)(`${table} ${slot}`, page);
		}
	});
}

function expectSafeEntries(run) {
	follow(run, ({type, page, frame, bit, to, table}, state) => {
		if (type === 'evict') {
			expect(state.lock.get(page)).toBe(0);
		} else if (type === 'bit' && bit === 'present' && to === 0) {
			expect(state.slots.get(internal.tlb)?.slotOf(page) ?? -1).toBe(-1);
		} else if (type === 'tlb-hit' || (type === 'place' && table === internal.tlb)) {
			expect([state.present.get(page), state.frames.frameOf(page)]).toEqual([1, frame ?? expect.any(Number)]);
		}
	});
}

describe.each(policies.map(({name}) => name))('%s, with any mechanisms and processes', policy => {
	test('each read sees the last write', () => {
		check(fc.property(anyRun(policy), run => expectNoLostWrite(run)), 60);
	});

	test('no frame, block or entry has two owners', () => {
		check(fc.property(anyRun(policy), run => expectOneOwnerEach(run)), 25);
	});

	test('the TLB never maps an absent page, and a locked page is never evicted', () => {
		check(fc.property(anyRun(policy), run => expectSafeEntries(run)), 25);
	});
});
