import fc from 'fast-check';
import {expect, test} from 'vitest';
import {judge} from '../../source/analysis/check/judge.ts';
import {outcomeOf} from '../../source/analysis/outcome.ts';
import {VirtualClock} from '../../source/casts/virtual-clock.ts';
import {Session} from '../../source/session/session.ts';
import {finish} from '../../source/timeline/task.ts';
import {Timeline} from '../../source/timeline/timeline.ts';
import {share} from '../support/effort.js';
import {logOf, logOpener} from '../support/logs.js';
import {anyRun, check} from '../support/properties.js';
import {stepsOf, typedRun} from '../support/runs.js';

/** What the quiz and `check` say of each page in memory as the victim of a step. Undefined if the quiz does not ask. */
function verdictsAt(run, step) {
	const timeline = new Timeline(run);
	finish(timeline.seek(step - 1));
	const opening = {
		timelines: [timeline], notes: [], script: {}, asking: true,
	};
	const session = new Session(opening, {clock: new VirtualClock(), setBusy() {}});
	const {quiz} = session;
	const earlier = stepsOf(run).slice(0, step - 1).flatMap(events => outcomeOf(events).evicted);
	const {frames} = timeline.state;
	const held = Array.from({length: frames.count}, (_, frame) => frames.pageIn(frame)).filter(page => page >= 0);
	const verdicts = new Map();
	for (const page of held) {
		session.goTo(step - 1);
		quiz.answerOutcome('fault');
		if (quiz.question?.about !== 'victim') {
			return undefined;
		}

		const name = run.trace.pages.label(page);
		expect(quiz.answerVictim(name)).toBeUndefined();
		const {mistake} = finish(judge({victims: [...earlier, page]}, run));
		verdicts.set(name, {quiz: quiz.feedback.right, check: mistake === undefined || mistake.index > earlier.length});
	}

	return verdicts;
}

function acceptedBy(who, verdicts) {
	return [...verdicts].filter(([, verdict]) => verdict[who]).map(([name]) => name).toSorted();
}

test('the quiz and check accept the same victims under any mechanisms, live and replayed', () => {
	const open = logOpener();
	let ties = 0;
	const policies = fc.constantFrom('lfu', 'mfu', 'opt', 'nru', 'aging', 'clock');
	// With fewer frames, victims seldom tie.
	const runs = policies.chain(policy => anyRun(policy)).filter(run => run.options.frames >= 4);
	check(fc.property(runs, fc.nat(), (run, pick) => {
		const evicting = stepsOf(run).flatMap((events, index) => outcomeOf(events).evicted.length > 0 ? index + 1 : []);
		const step = evicting[pick % evicting.length];
		const live = step && verdictsAt(run, step);
		fc.pre(Boolean(live));
		expect(acceptedBy('quiz', live)).toEqual(acceptedBy('check', live));
		expect(verdictsAt(open(logOf(run)), step)).toEqual(live);
		ties += acceptedBy('quiz', live).length > 1 ? 1 : 0;
	}), 40);
	expect(ties).toBeGreaterThan(5 * share);
});

test('in a tie too long to list, just the unlocked pages in scope with the lowest count are right', async () => {
	const open = logOpener();
	const pages = ['A', 'B'].flatMap(owner => Array.from({length: 24}, (_, page) => `${owner}:${page}`));
	const few = fc.subarray(pages, {minLength: 1, maxLength: 3});
	const cases = [few, few, fc.constantFrom('local', 'global'), fc.boolean()];
	await check(fc.asyncProperty(fc.tuple(...cases), async ([usedTwice, locked, scope, replayed]) => {
		const run = await typedRun([...pages, ...usedTwice, 'A:99'].join(' '), {
			policy: 'lfu', frames: pages.length, scope, lock: locked.join(','),
		});
		const verdicts = verdictsAt(replayed ? open(logOf(run)) : run, run.trace.length);
		const inScope = pages.filter(page => scope === 'global' || page.startsWith('A:'));
		const tied = inScope.filter(page => !usedTwice.includes(page) && !locked.includes(page)).toSorted();
		expect([acceptedBy('quiz', verdicts), acceptedBy('check', verdicts)]).toEqual([tied, tied]);
	}), 8);
});

test('a log that was cut off is judged by the future that OPT saw', async () => {
	// Page 1 goes at access 4, and of the pages left at access 5 only page 3 is used again.
	const log = logOf(await typedRun('1 2 3 4 5 5 5 3', {policy: 'opt', tie: 'oldest'}));
	const cut = log.slice(0, log.lastIndexOf('\n', log.lastIndexOf('"access"')) + 1);
	const verdicts = verdictsAt(logOpener()(cut), 5);
	expect([acceptedBy('quiz', verdicts), acceptedBy('check', verdicts)]).toEqual([['2', '4'], ['2', '4']]);
});
