import fc from 'fast-check';
import {expect, test} from 'vitest';
import {Movements} from '../../source/analysis/movements.ts';
import {withDefaults} from '../../source/options/parse.ts';
import {headlineOf} from '../../source/reports/headline.ts';
import {latestEvents} from '../../source/reports/story.ts';
import {simulation} from '../../source/timeline/run.ts';
import {finish} from '../../source/timeline/task.ts';
import {Timeline} from '../../source/timeline/timeline.ts';
import {scheduled} from '../../source/traces/processes.ts';
import {showLesson} from '../support/lessons.js';
import {check, scheduledRun} from '../support/properties.js';
import {stepsOf, traceOf} from '../support/runs.js';

/** Each time that the scheduler's test for thrashing turns on or off. */
function turnsOf(run) {
	return stepsOf(run).flatMap((events, at) =>
		events.flatMap(({type, on}, index) => type === 'thrashing' ? [{step: at + 1, applied: index + 1, on}] : []));
}

/** The turns that the headline announces, and those that the sentence of their event calls the end. */
function toldOf(run) {
	const timeline = new Timeline(run);
	const turns = turnsOf(run);
	const announced = turns.filter(({step, on}) => {
		finish(timeline.seek(step));
		const {badge, text, details} = headlineOf(timeline, new Movements(timeline), false);
		const isOver = [text, ...details.map(({text}) => text)].some(sentence => sentence.includes('is over'));
		return on ? badge === 'THRASHING' : isOver;
	});
	const ends = turns.filter(({step, applied}) => {
		finish(timeline.seek(step, applied));
		return latestEvents(timeline, 200, 1).at(-1).lines[0].includes('is over');
	});
	return {turns, announced, ends};
}

test('the lesson\'s test for thrashing flickers, but the screen holds steady', async () => {
	const app = await showLesson('thrashing');
	const {turns, announced, ends} = toldOf(app.run);
	const lulls = turns.filter(({on, step}) => !on && step < 11_000);
	expect(lulls.length).toBeGreaterThan(20);
	expect(announced.map(({step, on}) => [step > 11_000, on])).toEqual([[false, true], [true, false]]);
	expect(ends).toEqual(announced.filter(({on}) => !on));
	for (const step of [6000, ...lulls.filter((_, index) => index % 10 === 0).map(({step}) => step)]) {
		expect(await app.press(`${step}g`)).toMatch(/THRASHING +working sets/);
		expect(app.screen()).not.toContain('is over');
	}

	expect(await app.press('20g')).not.toContain('THRASHING');
	expect(await app.press('G')).not.toContain('THRASHING');
});

test('in any run, thrashing is said to be over just when it stays off for two windows of each process', () => {
	let endings = 0;
	check(fc.property(scheduledRun('lru'), run => {
		const {turns, ends} = toldOf(run);
		const calm = 2 * run.options.thrashWindow * run.trace.pages.processes.count;
		const lasts = ({step}, index) => index === turns.length - 1 || turns[index + 1].step - step > calm;
		// A spell is measured in whole steps, so it cannot tell two turns of one step apart.
		if (new Set(turns.map(({step}) => step)).size === turns.length) {
			expect(ends).toEqual(turns.filter((turn, index) => !turn.on && lasts(turn, index)));
		}

		endings += ends.length;
	}), 150);
	expect(endings).toBeGreaterThan(10);
});

test('thrashing that a kill ends in the step where it began is said to be over', () => {
	const traces = {A: traceOf([{page: 0}, {page: 0}]), B: traceOf([{page: 0}])};
	const trace = scheduled(Object.entries(traces).map(([name, trace]) => ({name, trace})), 'a test');
	const {turns, ends} = toldOf(simulation(trace, withDefaults({
		frames: 1, quantum: 1, thrashWindow: 2, onThrash: 'kill',
	})));
	expect(turns).toMatchObject([{step: 2, on: true}, {step: 2, on: false}]);
	expect(ends).toEqual([turns[1]]);
});
