import {expect, test} from 'vitest';
import {eventTypes} from '../../source/log/file/event-lines.ts';
import {candidateSentences} from '../../source/policies/candidates.ts';
import {policies} from '../../source/policies/registry.ts';
import {machineRemarks} from '../../source/reports/machine-sentences.ts';
import {processRules} from '../../source/reports/process-sentences.ts';
import {reasonFor, sentenceFor, tieSentence} from '../../source/reports/sentences.ts';
import {
	machineRuns, policyRuns, userRun, visitEvents,
} from '../support/events.js';
import {typedRun} from '../support/runs.js';

const isChoice = ({type}) => type === 'choose' || type === 'tlb-choose';

/** Each event of a run, with its page's label, its sentence and, for a choice, the reason alone. */
function tell(run) {
	const told = [];
	visitEvents(run, (event, state) => {
		const setting = {
			...run, state, now: state.totals.accesses, lookBack: look => look(state),
		};
		const label = event.page === undefined ? undefined : run.trace.pages.label(event.page);
		const reason = isChoice(event) ? reasonFor(event, setting) : undefined;
		told.push({
			event, label, reason, sentence: sentenceFor(event, setting),
		});
	});
	return told;
}

/** Under each policy, all that is told. The machine's own events need only one policy. */
const toldByPolicy = new Map(await Promise.all(policies.map(async ({name}) => {
	const runs = [...await policyRuns(name), ...name === 'fifo' ? await machineRuns(name) : []];
	return [name, runs.flatMap(run => tell(run))];
})));
const allTold = [...toldByPolicy.values()].flat();
const toldOfUser = tell(await userRun());

const distinct = items => [...new Set(items)].toSorted();
const sharedRules = [...Object.keys(candidateSentences), ...Object.keys(machineRemarks)];

function rulesOf(told, ...types) {
	return distinct(told.filter(({event}) => types.includes(event.type)).map(({event}) => event.rule));
}

test('every type of event has a whole sentence, with nothing missing from it', () => {
	const told = [...allTold, ...toldOfUser];
	const texts = distinct(told.flatMap(({sentence, reason = sentence}) => [sentence, reason]));
	const isWhole = text => /^(?:[A-Z]|p,).*\.$/.test(text) && !/undefined|NaN|\[object/.test(text);
	expect(texts.filter(text => !isWhole(text))).toEqual([]);
	expect(distinct(told.map(({event}) => event.type))).toEqual(eventTypes.toSorted());
});

test('no rule falls back to its bare name', () => {
	const fallsBack = ({event: {rule}, label, sentence}) => sentence === `Page ${label}: ${rule}.`;
	expect(distinct(allTold.filter(told => fallsBack(told)).map(({event}) => event.rule))).toEqual([]);
});

test.each(policies)('$name has words for just the rules that it gives', ({name, victimReasons, sentences = {}}) => {
	const told = toldByPolicy.get(name);
	const ownRules = rulesOf(told, 'probe', 'remark').filter(rule => !sharedRules.includes(rule));
	expect(rulesOf(told, 'choose')).toEqual(Object.keys(victimReasons).toSorted());
	expect(ownRules).toEqual(Object.keys(sentences).toSorted());
});

test('every sentence of the machine, the scheduler and the search for a victim is reached', () => {
	expect(rulesOf(allTold, 'probe', 'remark')).toEqual(expect.arrayContaining(sharedRules));
	expect(rulesOf(allTold, 'process')).toEqual([...processRules.keys()].toSorted());
});

test('policies that give the same rule share its words', () => {
	const tables = policies.flatMap(({victimReasons, sentences = {}}) => [victimReasons, sentences]);
	const entries = [...tables, candidateSentences, machineRemarks].flatMap(table => Object.entries(table));
	const words = new Map(entries);
	expect(entries.filter(([rule, sentence]) => words.get(rule) !== sentence)).toEqual([]);
});

test('a reason alone names its page, and does not announce the victim', () => {
	const namesPage = ({reason, label}) => reason.includes(`Page ${label}`) || reason.includes(`page ${label}`);
	const wrong = allTold.filter(told => isChoice(told.event) && (!namesPage(told) || told.reason.includes('victim')));
	expect(distinct(wrong.map(({reason}) => reason))).toEqual([]);
});

test.each([
	[{policy: 'fifo'}, 'The victim is page 7: it was loaded first.', 'Page 7 was loaded first.'],
	[
		{policy: 'clock'},
		'The victim is page 7: the hand finds its use bit clear, in frame 0.',
		'The hand finds page 7\'s use bit clear, in frame 0.',
	],
	[
		{policy: 'enhanced-clock'},
		'The victim is page 7: the first from the hand that is unused and clean.',
		'Page 7 is the first from the hand that is unused and clean.',
	],
	[
		{policy: 'arc'},
		'The victim is page 7, the oldest in T1: T1 holds 2, over its target p = 0.',
		'Page 7 is the oldest in T1: T1 holds 2, over its target p = 0.',
	],
	[
		{policy: 'random', frames: 1},
		'The victim is page 7: the draw fell on frame 0.',
		'The draw fell on frame 0, which holds page 7.',
	],
	[
		{policy: 'lru', lock: '7'},
		'Of the unlocked pages, the victim is page 8: it was used longest ago.',
		'Of the unlocked pages, page 8 was used longest ago.',
	],
	[
		{frames: 3, tlb: 2, lock: '7'},
		'The TLB replaces the entry of page 7: it was used longest ago.',
		'Page 7 was used longest ago.',
	],
	[
		{tlb: 1},
		'The TLB replaces the entry of page 7: it is the only one in the set.',
		'Page 7 is the only one in the set.',
	],
])('under %o, the first choice is told in two forms', async (options, sentence, reason) => {
	const told = tell(await typedRun('7 8 9', {frames: 2, ...options}));
	expect(told.find(({event}) => isChoice(event))).toMatchObject({sentence, reason});
});

test('a TLB under Random draws an entry, not a frame', async () => {
	const told = tell(await typedRun('7 8 9', {tlb: 2, tlbPolicy: 'random'}));
	expect(told.find(({event}) => isChoice(event)).sentence).toMatch(/: the draw fell on entry [01]\.$/);
});

test('a rule from another program\'s log is given by its name', async () => {
	const run = await typedRun('7');
	const event = {type: 'choose', page: 0, rule: 'constructor'};
	expect([sentenceFor(event, run), reasonFor(event, run)]).toEqual(['Page 7: constructor.', 'Page 7: constructor.']);
});

test.each([
	[3, 'Tied with page 2 and page 3'],
	[7, 'Tied with page 2, page 3, page 4, page 5 and 2 more'],
])('a tie among %i pages names up to four', async (frames, opening) => {
	const run = await typedRun('1..8', {policy: 'lfu', frames});
	const {event} = tell(run).find(({event}) => isChoice(event));
	expect(tieSentence(event, run.trace)).toBe(`${opening}: the one loaded first goes (--tie oldest).`);
});
