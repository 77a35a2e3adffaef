import fc from 'fast-check';
import {describe, expect, test} from 'vitest';
import {apply, revert} from '../../source/log/replay.ts';
import {State} from '../../source/log/state.ts';
import {policies} from '../../source/policies/registry.ts';
import {accesses, check, optionsFor} from '../support/properties.js';
import {fingerprint, runOf, stepsOf} from '../support/runs.js';

describe.each(policies.map(({name}) => name))('%s', policy => {
	test('the replayed state equals the simulator\'s, recording or not', () => {
		check(fc.property(accesses, optionsFor(policy), (string, options) => {
			const run = runOf(string, options);
			const [recording, silent] = [run.open(), run.open()];
			const replayed = new State(recording.state.shape);
			while (!recording.finished) {
				for (const event of recording.record()) {
					apply(replayed, event);
				}

				silent.advance(1);
				expect(fingerprint(replayed)).toBe(fingerprint(recording.state));
				expect(fingerprint(replayed)).toBe(fingerprint(silent.state));
			}
		}), 30);
	});

	test('reverting the log gives back each earlier state', () => {
		check(fc.property(accesses, optionsFor(policy), (string, options) => {
			const run = runOf(string, options);
			const state = new State(run.open().state.shape);
			const history = stepsOf(run).flat().map(event => {
				const before = fingerprint(state);
				apply(state, event);
				return {event, before};
			});
			for (const {event, before} of history.toReversed()) {
				revert(state, event);
				expect(fingerprint(state)).toBe(before);
			}
		}), 20);
	});

	test('no write is lost: each read sees the last one', () => {
		check(fc.property(accesses, optionsFor(policy), (string, options) => {
			// Each write makes a new version of its page, which is followed through memory and swap.
			const [latest, inMemory, onDisk] = [new Map(), new Map(), new Map()];
			let arriving;
			for (const [access, ...events] of stepsOf(runOf(string, options))) {
				for (const {type, page, block} of events) {
					if (type === 'page-out') {
						onDisk.set(block, inMemory.get(page));
					} else if (type === 'page-in') {
						arriving = onDisk.get(block) ?? 0;
					} else if (type === 'load') {
						inMemory.set(page, arriving);
					}
				}

				expect(inMemory.get(access.page)).toBe(latest.get(access.page) ?? 0);
				if (access.write) {
					latest.set(access.page, inMemory.get(access.page) + 1);
					inMemory.set(access.page, latest.get(access.page));
				}
			}
		}), 40);
	});
});
