import fc from 'fast-check';
import {describe, expect, test} from 'vitest';
import {apply, revert} from '../../source/log/replay.ts';
import {policies} from '../../source/policies/registry.ts';
import {anyRun, check} from '../support/properties.js';
import {fingerprint, startOf, stepsOf} from '../support/runs.js';

describe.each(policies.map(({name}) => name))('%s', policy => {
	test('the replayed state equals the simulator\'s, recording or not', () => {
		check(fc.property(anyRun(policy), run => {
			const [recording, silent] = [run.open(), run.open()];
			const replayed = startOf(run);
			while (!recording.finished) {
				for (const event of recording.record()) {
					apply(replayed, event);
				}

				silent.advance(1);
				expect(fingerprint(replayed)).toBe(fingerprint(recording.state));
				expect(fingerprint(replayed)).toBe(fingerprint(silent.state));
			}
		}), 20);
	});

	test('reverting the log gives back each earlier state', () => {
		check(fc.property(anyRun(policy), run => {
			const state = startOf(run);
			const history = stepsOf(run).flat().map(event => {
				const before = fingerprint(state);
				apply(state, event);
				return {event, before};
			});
			for (const {event, before} of history.toReversed()) {
				revert(state, event);
				expect(fingerprint(state)).toBe(before);
			}
		}), 6);
	});
});
