// These check every event, so they use Node's assertions, which cost far less than `expect`.
import assert from 'node:assert/strict';
import fc from 'fast-check';
import {describe, test} from 'vitest';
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

/** Each write makes a new version of its page, which is followed through the frames, the buffer and swap. */
function expectNoLostWrite(run) {
	const [latest, inFrame, onDisk, arriving, pending] = Array.from({length: 5}, () => new Map());
	const preloaded = new Set(run.open().prelude.filter(({type}) => type === 'load').map(({page}) => page));
	const finish = (page, frame) => {
		assert.equal(inFrame.get(frame), `${page} v${latest.get(page) ?? 0}`);
		if (pending.get(page)) {
			latest.set(page, (latest.get(page) ?? 0) + 1);
			inFrame.set(frame, `${page} v${latest.get(page)}`);
		}
	};

	const frameOfLast = new Map();
	const {blocks} = run.open().state;
	const firstOwner = block => blocks.pageAt(blocks.numbers.indexOf(block));
	const initial = block => run.options.anonymous ? 'an unwritten block' : `${firstOwner(block)} v0`;
	const actions = {
		access: ({page, write}) => pending.set(page, write),
		hit: ({page, frame}) => finish(page, frame),
		retry: ({page, frame}) => finish(page, frame),
		'page-out': ({page, block}) => onDisk.set(block, inFrame.get(frameOfLast.get(page))),
		'page-in': ({page, block}) => arriving.set(page, onDisk.get(block) ?? initial(block)),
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
		assert.equal(owners.get(place), undefined);
		owners.set(place, page);
	};

	const giveUp = (place, page) => {
		assert.equal(owners.get(place), page);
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
			assert.equal(state.lock.get(page), 0);
		} else if (type === 'bit' && bit === 'present' && to === 0) {
			assert.equal(state.slots.get(internal.tlb)?.slotOf(page) ?? -1, -1);
		} else if (type === 'tlb-hit' || (type === 'place' && table === internal.tlb)) {
			assert.equal(state.present.get(page), 1);
			assert.equal(state.frames.frameOf(page), frame ?? Math.max(0, state.frames.frameOf(page)));
		}
	});
}

describe.each(policies.map(({name}) => name))('%s, with any mechanisms and processes', policy => {
	test('no write is lost, no place has two owners, no TLB entry is stale, and no locked page is evicted', () => {
		check(fc.property(anyRun(policy), run => {
			expectNoLostWrite(run);
			expectOneOwnerEach(run);
			expectSafeEntries(run);
		}), 30);
	});
});
