import fs from 'node:fs';
import path from 'node:path';
import {describe, expect, test} from 'vitest';
import {loadToPresent} from '../../source/commands/lecture.ts';
import {scenarioText} from '../../source/inputs/scenarios/save.ts';
import {invoke, invokeJson} from '../support/invoke.js';
import {click} from '../support/lessons.js';
import {scratchFolder} from '../support/logs.js';
import {prose} from '../support/screens.js';
import {keys, showApp} from '../support/stepper.jsx';

const {pageDown, pageUp, escape} = keys;
const stallings = 'policy: clock\ninput: 2 3 2 1 5 2 4 5 3 2 5 2\n';
const withNotes = (...notes) => `${stallings}notes:\n${notes.map(note => `  ${note}\n`).join('')}`;

async function presentFile(file, size) {
	const app = await showApp(undefined, {size});
	const opening = await app.host.open(file);
	expect(opening.error).toBeUndefined();
	app.host.show(opening);
	await app.wait(1);
	return app;
}

async function present(text, {size, files} = {}) {
	const folder = scratchFolder({'a.yaml': text, ...files});
	return {...await presentFile(path.join(folder, 'a.yaml'), size), folder};
}

/** The access of each stop, with the type of its event if it is inside one. */
function route(app) {
	return app.session().presentation.turn.stops.map(({timelines: [timeline], step, applied}) =>
		Number.isFinite(applied) ? `${step}:${timeline.eventsOf(step)[applied - 1].type}` : step).join(' ');
}

async function clicks(app, count, key = pageDown) {
	for (let left = count; left > 0; left--) {
		await click(app, key);
	}

	return prose(app.screen());
}

test.each([
	['no points', stallings, '0 1 2 3 4 5 6 7 8 9 10 11 12'],
	['no points and a long input', 'input: 0..500', '0 501'],
	['near and far notes', 'input: 0..99\nnotes: {2: a, 50: b, 53: c}', '0 1 2 50 51 52 53 100'],
	['a note past the end', 'input: 1 2\nnotes: {9: a}', '0 1 2'],
	['a jump', withNotes('3: {by: jump, caption: a}', '12: {by: jump, caption: b}'), '0 3 12'],
	['a long walk', withNotes('12: {by: access, caption: a}'), '0 1 2 3 4 5 6 7 8 9 10 11 12'],
	[
		'a sweep',
		withNotes('5: {by: event, caption: a}', '12: {by: jump, caption: b}'),
		'0 1 2 3 4 5:fault 5:probe 5:probe 5:probe 5:choose 5:page-in 5:load 5 12',
	],
	[
		'a point inside a sweep',
		withNotes('5: [{event: choose, by: jump, caption: a}, {by: event, caption: b}]', '12: {by: jump, caption: c}'),
		'0 5:choose 5:page-in 5:load 5 12',
	],
	[
		'a what-if that goes back',
		withNotes('12:', '- {what-if: {frames: 2}, at: 3, caption: a}', '- {what-if: {frames: 2}, at: 5, caption: b}'),
		'0 3 4 5',
	],
	['a longer input', withNotes('12: {what-if: {input: 0..19}, caption: a}'), '0 20'],
])('the stops of a scenario with %s', async (_, text, expected) => {
	expect(route(await present(text))).toBe(expected);
});

describe('a what-if has the faults that its options give on the command line', () => {
	test.each([
		['input: 1 2 3 4 1 2 5 1 2 3 4 5\npolicy: fifo', '{frames: 4}', '-f 4'],
		['input: 0 100 200 300 0 100\npage-size: 100', '{page-size: 200}', '--page-size 200'],
		['workload: uniform\nlength: 200\npages: 9', '{seed: 3}', '--seed 3'],
		['workload: loop\nlength: 50\npages: 9', '{pages: 3}', '--pages 3'],
		['input: 0 1 2 3 4 0 1\nlock: 0', '{lock: null}', '--lock 99'],
		['processes: [{name: a, workload: uniform, pages: 5, length: 40}]', '{seed: 5}', '--seed 5'],
	])('%j with %s, also from its log', async (scenario, whatIf, flags) => {
		const app = await present(`${scenario}\nnotes:\n  0: {what-if: ${whatIf}, caption: a}`);
		const cwd = app.folder;
		const [own, changed] = [
			await invokeJson(['run', 'a.yaml'], {cwd}), await invokeJson(['run', 'a.yaml', ...flags.split(' ')], {cwd}),
		];
		expect(changed.faults).not.toBe(own.faults);
		expect(app.timeline().index.faults).toBe(changed.faults);

		await invoke(['log', 'a.yaml', '-o', 'a.jsonl'], {cwd});
		const {opening} = await loadToPresent(path.join(cwd, 'a.jsonl'));
		expect(opening.turn.stops[0].timelines[0].index.faults).toBe(changed.faults);
	});
});

test('the curve of a what-if is its own', async () => {
	const whatIf = '- {show: curve, what-if: {use-bit-on-load: 0}, caption: b}';
	const app = await present(withNotes('0:', '- {show: curve, caption: a}', whatIf));
	expect(app.screen()).toContain('clock 33% (8 faults)');
	expect(await clicks(app, 1)).toMatch(/what if use-bit-on-load 0.*clock 50% \(6 faults\)/);
	expect(await clicks(app, 1, pageUp)).toContain('clock 33% (8 faults)');
});

test('a saved scenario has the same points, and still finds their files', async () => {
	const notes = withNotes(
		'0: "Plain: a caption"',
		'5: {event: choose, by: event, show: swap, panels: [grid, swap], caption: a}',
		'12:',
		'- First',
		'- {what-if: {file: other.txt, policy: [lru, fifo], lock: null}, run: 2, at: 1, zoom: 1, caption: b}',
	);
	const app = await present(notes, {files: {'other.txt': '1 2 3'}});
	const {script, runs} = app.session();
	const saved = scenarioText(runs.all.map(({run}) => run), 0, script);
	// It is saved for the current folder.
	const moved = saved.replace(/file: (.*)/, (_, file) => `file: ${path.resolve(file)}`);
	const again = await present(moved);
	const stopsOf = one => one.session().presentation.turn.stops.map(({timelines, ...stop}) =>
		({...stop, faults: timelines.map(({index}) => index.faults)}));
	expect(stopsOf(again)).toEqual(stopsOf(app));
});

test('a log opens without the point whose file it cannot find', async () => {
	const text = withNotes('12: {what-if: {file: other.txt}, caption: a}');
	const cwd = scratchFolder({'a.yaml': text, 'other.txt': '1'});
	await invoke(['log', 'a.yaml', '-o', 'a.jsonl'], {cwd});
	fs.rmSync(path.join(cwd, 'other.txt'));
	const {stderr} = await invoke(['present', 'a.jsonl'], {cwd});
	expect(stderr).toMatch(/point at access 12 is left out.*other.txt[^]*needs a terminal/);
});

test.each([
	['1: {by: event}', /line 4: this point has no "caption"/],
	['1:\n    caption: a\n    shwo: map', /line 6: "shwo" is not a key of a point. Did you mean show/],
	['1: {caption: a, frames: 4}', /line 4: .*write what-if: {frames/],
	['1: {caption: a, by: foot}', /line 4: "by" must be event, access or jump/],
	['1: {caption: a, show: mop}', /line 4: "show" must be/],
	['1: {caption: a, zoom: -1}', /line 4: "zoom" must be a whole number/],
	['1: {caption: a, event: chose}', /line 4: .*Did you mean choose/],
	['1: {caption: a, event: choose}', /line 4: access 1 has no event "choose"/],
	['0: {caption: a, by: event}', /line 4: access 0 is the start/],
	['13: {caption: a, show: map}', /line 4: this point is at access 13, but the last access is 12/],
	['5: {caption: a, what-if: {input: 1 2}}', /line 4: this point is at access 5, but the last access is 2/],
	['1: {caption: a, run: 2}', /line 4: "run" is 2, but this point has 1 run/],
	['1: {caption: a, by: event, what-if: {frames: [3, 4]}}', /line 4: events are shown for one run/],
	['1:\n    caption: a\n    what-if:\n      frames: 0', /line 7: "frames" must be/],
	['1: {caption: a, what-if: lru}', /line 4: "what-if" must be a map/],
	['1: {caption: a, what-if: {size: 80x24}}', /line 4: "size" does not change the run/],
	['1: {caption: a, what-if: {policy: ./mine.js}}', /line 4: .*Only the flag -p loads code/],
	['1: a\n  2: {caption: a, what-if: {lock: [1, 2, 3]}}', /line 5: this what-if cannot run.*lock/],
	['1: {caption: a, what-if: {file: lost.txt}}', /line 4: this what-if cannot run.*lost.txt/],
	['1: {caption: a, what-if: {frames: 1..9}}', /line 4: .*at most 4 step side by side/],
])('the bad point %j is refused when the file opens', async (note, message) => {
	const cwd = scratchFolder({'a.yaml': withNotes(note)});
	const refusal = {status: 2, stderr: expect.stringMatching(message)};
	expect(await invoke(['present', 'a.yaml'], {cwd})).toMatchObject(refusal);
	expect(await invoke(['record', 'a.yaml', '--keys', 'l', '-o', '-'], {cwd})).toMatchObject(refusal);
});

describe('after a question from the floor', () => {
	const lesson = withNotes('2: Second.', '6: Sixth.', '12: Last.');
	test.each([
		['a what-if', ']'],
		['another policy', 'plru\r'],
		['another string', 'i\u00159 8 7 6\r'],
		['another panel', '\t\tz'],
		['the curve', 'v'],
		['an open dialog', 'p'],
		['a show of hands', 'a'],
		['a count', '7'],
	])('PgDn goes on as if there had not been %s', async (_, question) => {
		const [asked, undisturbed] = [await present(lesson), await present(lesson)];
		await clicks(asked, 2);
		await click(asked, question);
		expect(await clicks(asked, 1)).toBe(await clicks(undisturbed, 3));
	});

	test.each([
		['steps that showed the next caption', 'lllll', pageDown, 8],
		['a leap over a caption', 'G', pageDown, 6],
		['a step by event', 'j', pageDown, 3],
		['going back', 'g', pageDown, 1],
		['a what-if', ']', pageUp, 2],
	])('the lesson keeps its place through %s', async (_, question, key, step) => {
		const app = await present(lesson);
		await clicks(app, 2);
		await click(app, question);
		expect(await clicks(app, 1, key)).toMatch(new RegExp(`3 frames access ${step}/12`));
	});
});

test.each([8, 60])('a caption of %i sentences is shown whole in a small window, also on the way back', async count => {
	const caption = Array.from({length: count}, (_, index) => `This is sentence number ${index}.`).join(' ');
	const app = await present(`input: 1\nnotes:\n  1: ${caption}`, {size: [40, 12]});
	const screens = [];
	while (!app.screen().includes('The end')) {
		screens.push(await click(app, pageDown));
	}

	expect(prose(screens.flatMap(screen => screen.match(/▌.*/g)).join(' '))).toBe(caption);
	for (const screen of screens.toReversed().slice(1)) {
		expect(await click(app, pageUp)).toBe(screen);
	}
});

test('a plain stepper shows the captions of its own run, and PgDn stays a step', async () => {
	const points = [
		{step: 1, caption: 'Of a what-if.', whatIf: {frames: '9'}},
		{step: 1, caption: 'At the fault.', event: 'fault'},
		{step: 1, caption: 'On the curve.', show: 'curve'},
		{step: 1, caption: 'At the end.'},
	];
	const app = await showApp('1 2 3', {script: {points}});
	expect(await app.press('jj')).toContain('At the fault.');
	expect(await app.press(pageDown)).toContain('At the end.');
	expect(await app.press('v')).toContain('On the curve.');
	expect(await app.press(pageDown + escape)).toMatch(/access 2\/3/);
});

test('the header names a what-if of the policy or the frames, and only once', async () => {
	const app = await present(withNotes('0:', '- a', '- {what-if: {frames: 7, policy: mru}, caption: b}'));
	expect(await clicks(app, 1)).toMatch(/^what if mru, 7 frames access/);
});
