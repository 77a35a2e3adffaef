import fc from 'fast-check';
import {expect, test} from 'vitest';
import {eventDefinitions} from '../../source/log/events.ts';
import {apply, canFollow, revert} from '../../source/log/replay.ts';
import {policies} from '../../source/policies/registry.ts';
import {
	checkEvents, machineRuns, policyRuns, userRun, visitEvents,
} from '../support/events.js';
import {anyRun, check} from '../support/properties.js';

const allTypes = eventDefinitions.map(({type}) => type).toSorted();

test.each(policies.map(({name}) => name))('the events of %s apply, revert and round-trip', policy => {
	check(fc.property(anyRun(policy), run => {
		checkEvents(run);
	}), 5);
});

/** Between them, these policies use every kind of container. */
const runsWithEveryType = [...await machineRuns('clock'), ...await policyRuns('lirs'), await userRun()];

test('every type of event applies, reverts and round-trips', () => {
	const types = new Set(runsWithEveryType.flatMap(run => [...checkEvents(run)]));
	expect([...types].toSorted()).toEqual(allTypes);
});

const otherFrame = ({frame}) => [{frame: frame + 1}, {frame: -1}];
const otherBlock = ({block}) => [{block: block + 1}];
const noSuchSlot = () => [{slot: 99_999}, {table: 'other'}];

function pageWithoutFrame(_, {pageCount, frames}) {
	const pages = Array.from({length: pageCount}, (_, page) => page);
	return pages.filter(page => frames.frameOf(page) === -1).map(page => ({page}));
}

function presentPage(_, {pageCount, present}) {
	const pages = Array.from({length: pageCount}, (_, page) => page);
	return pages.filter(page => present.get(page) === 1).map(page => ({page}));
}

/** For each type of event that is checked against the state, changes to its fields that make it impossible. */
const damages = {
	'tlb-hit': otherFrame,
	hit: otherFrame,
	fault: presentPage,
	retry: otherFrame,
	physical: otherFrame,
	'find-frame': (_, {frames}) => frames.pageIn(0) === -1 ? [] : [{frame: 0}],
	load: (event, state) => [{frame: state.frames.count}, ...presentPage(event, state)],
	evict: otherFrame,
	release: otherFrame,
	share: (event, state) => [{frame: state.frames.count}, ...presentPage(event, state)],
	'table-read': ({entry}) => [{level: 0}, {entry: 'other'}, {entry: entry === 'present' ? 'absent' : 'missing'}],
	'new-table': ({table}) => [{table: -1}, {table: 99_999}, {bytes: 0}, ...table > 0 ? [{table: 0}] : []],
	steal: pageWithoutFrame,
	'page-out': otherBlock,
	'page-in': otherBlock,
	probe: pageWithoutFrame,
	choose: pageWithoutFrame,
	'tlb-choose': pageWithoutFrame,
	process: ({from}) => [{from: from === 'done' ? 'ready' : 'done'}, {to: 'asleep'}],
	idle: ({from}) => [{from: from - 1}, {to: from - 1}, {to: Infinity}],
	thrashing: ({on}) => [{on: !on}],
	bit: ({from, to}) => [{from: to, to: from}, {to: from}, {bit: 'frames'}],
	set: ({from}) => [{from: from + 1}, {to: 2 ** 31}, {column: 'other'}],
	register: ({from}) => [{from: from + 1}, {to: Infinity}, {instance: 99}, {register: 'other'}],
	move: ({page}) => [{from: 'other'}, {to: 'other'}, {fromAfter: page}, {instance: 99}, {lists: 'other'}],
	state: ({to}) => [{from: to}, {instance: 99}],
	place: noSuchSlot,
	vacate: noSuchSlot,
};

test('an event that does not agree with the state cannot follow it', () => {
	const verdicts = new Set();
	for (const run of runsWithEveryType) {
		visitEvents(run, (event, state) => {
			revert(state, event);
			for (const damage of damages[event.type]?.(event, state) ?? []) {
				verdicts.add(`${event.type} ${canFollow(state, {...event, ...damage}) ? 'accepted' : 'refused'}`);
			}

			apply(state, event);
		});
	}

	const checked = eventDefinitions.filter(definition => definition.canFollow).map(({type}) => type);
	expect(checked.toSorted()).toEqual(Object.keys(damages).toSorted());
	expect([...verdicts].toSorted()).toEqual(checked.map(type => `${type} refused`).toSorted());
});
