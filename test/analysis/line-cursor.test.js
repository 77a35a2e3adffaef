import assert from 'node:assert/strict';
import fc from 'fast-check';
import {expect, test, vi} from 'vitest';
import {LineCursor} from '../../source/analysis/line-cursor.ts';
import {seekCounted} from '../../source/analysis/seek.ts';
import {streamOf} from '../../source/analysis/steps.ts';
import {withDefaults} from '../../source/options/parse.ts';
import {simulation} from '../../source/timeline/run.ts';
import {finish} from '../../source/timeline/task.ts';
import {Timeline} from '../../source/timeline/timeline.ts';
import {programBytes, traceOfProgram} from '../support/programs.js';
import {check} from '../support/properties.js';

/** Two sites share line 1, as a template's do. */
const sites = [
	{file: 'libc.so.6', library: true},
	{file: 'demo.c', line: 1, function: 'one'},
	{file: 'demo.c', line: 1, function: 'other'},
	{file: 'demo.c', line: 2, function: 'main'},
];

async function timelineOf(order, options) {
	const trace = await traceOfProgram(programBytes([...order, 3].map(site => [site]), {sites, main: 3}));
	return new Timeline(simulation(trace, withDefaults(options)));
}

/** Every access is a fetch, and each site has a page to itself. So the events alone tell the site. */
function naiveSteps({run}) {
	const {pages} = run.trace;
	return Array.from(streamOf(run.open()).steps, ({outcome: {access, result}}) => ({
		site: sites[Number(pages.number(access.page)) - 0x4_00],
		process: pages.process(access.page),
		faults: result === 'fault',
	}));
}

function checkAt(timeline, steps, step) {
	finish(seekCounted([timeline], step));
	const {site, ownSite, faultsSoFar, map} = LineCursor.of(timeline);
	const done = steps.slice(0, step);
	const own = done.findLast(({site, process}) => site.line && process === done.at(-1).process);
	assert.deepEqual([site?.function, ownSite?.function], [done.at(-1)?.site.function, own?.site.function]);
	for (const place of map.places) {
		const faulting = done.filter(({site, faults}) => faults && site.line === place.site.line);
		assert.equal(faultsSoFar.of(place), faulting.length);
	}
}

test('wherever the cursor goes, its line and its counts are those of the events, in each process', async () => {
	const anyOrder = fc.array(fc.nat(3), {minLength: 5, maxLength: 40});
	const anyOptions = fc.constantFrom({frames: 2}, {frames: 4, processes: 3});
	await check(fc.asyncProperty(anyOrder, anyOptions, fc.array(fc.nat()), async (order, options, moves) => {
		const timeline = await timelineOf(order, options);
		const steps = naiveSteps(timeline);
		const main = steps.findIndex(({site}) => site.function === 'main') + 1;
		assert.equal(finish(LineCursor.of(timeline).findMain()), main);
		for (const move of moves) {
			checkAt(timeline, steps, move % (steps.length + 1));
		}
	}), 40);
});

test('far into a library, the last line is still known, and a step counts nothing again', async () => {
	const timeline = await timelineOf([1, 3, 2, ...Array.from({length: 20_000}, () => 0)], {frames: 1});
	const steps = naiveSteps(timeline);
	for (const step of [20_004, 2, 12_288, 4096]) {
		checkAt(timeline, steps, step);
	}

	const recount = vi.spyOn(LineCursor.of(timeline).profile, 'countsAt');
	checkAt(timeline, steps, 4097);
	expect(recount).not.toHaveBeenCalled();
});
