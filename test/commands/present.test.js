import assert from 'node:assert/strict';
import {describe, expect, test} from 'vitest';
import {loadScenario} from '../../source/inputs/scenarios/load.ts';
import {firstShareOf} from '../support/effort.js';
import {invoke, invokeJson} from '../support/invoke.js';
import {click, examples} from '../support/lessons.js';
import {scratchFolder} from '../support/logs.js';
import {prose} from '../support/screens.js';
import {keys, showApp} from '../support/stepper.jsx';

const lessons = await invokeJson(['lessons']);

async function captionsOf(name) {
	const {script} = await loadScenario(`${examples}${name}.yaml`, {}, () => {});
	return script.points.map(({caption}) => prose(caption));
}

/** A page's tile has a space on each side, so a caption is compared without any. */
const letters = text => text.replaceAll(/[\s▌]/g, '');

const sizes = [[80, 24], [40, 12]];

/** Goes through the whole lecture, and returns each stop's screen at both sizes. */
async function giveLecture(app) {
	const stops = [];
	for (let key = '\r'; !stops.at(-1)?.[0].includes('The end of the last lesson'); key = keys.pageDown) {
		// The sizes take turns to get the press, so that a stop is drawn only twice.
		const pressedAt = stops.length % 2;
		const screens = [await click(app, key), await app.resize(sizes[1 - pressedAt])];
		stops.push(pressedAt === 0 ? screens : screens.toReversed());
		assert.notEqual(stops.at(-1)[0], stops.at(-2)?.[0], 'A press must show something new');
	}

	return stops;
}

test('PgDn alone gives every lesson at 80x24 and 40x12, with each caption whole, and PgUp retraces it', async () => {
	const app = await showApp();
	const stops = await giveLecture(app);
	for (const [index, {name, title}] of lessons.entries()) {
		const heading = `${index + 1}/${lessons.length} ${title}`;
		const own = stops.filter(([large]) => prose(large).startsWith(heading));
		assert.ok(own.every(([, small]) => prose(small).startsWith(heading)), `${heading} is cut`);
		let place = 0;
		for (const caption of await captionsOf(name)) {
			const isWhole = screen => letters(screen).includes(letters(caption));
			place = own.findIndex((screens, at) => at >= place && screens.every(screen => isWhole(screen))) + 1;
			assert.ok(place > 0, `${name} does not show this whole and in its turn: ${caption}`);
		}
	}

	await app.resize(sizes[0]);
	expect(await click(app, keys.pageDown)).toBe(stops.at(-1)[0]);
	// On the way back, the size changes after every ten presses.
	for (const [presses, screens] of firstShareOf(stops.toReversed().slice(1)).entries()) {
		const size = Math.floor(presses / 10) % 2;
		if (presses % 10 === 0) {
			await app.resize(sizes[size]);
		}

		assert.equal(await click(app, keys.pageUp), screens[size]);
	}
}, 240_000);

test('PgUp at the start of the first lesson stays there', async () => {
	const app = await showApp();
	const first = await click(app, '\r');
	expect(await click(app, keys.pageUp)).toBe(first);
});

describe('before the lecture starts', () => {
	const cwd = () => scratchFolder({'good.yaml': 'input: 1 2', 'bad.yaml': 'input: 1 2\nframes: none'});
	test.each([
		[['good.yaml', 'lost.yaml', 'clock'], /no such file as "lost.yaml"/],
		[['clock', 'beladi'], /no lesson or file "beladi". Did you mean belady\?/],
		[['good.yaml', 'bad.yaml'], /In "bad.yaml": Scenario line 2/],
		[['good.yaml', 'clock'], /needs a terminal/],
		[[], /needs a terminal/],
	])('present %j says what is wrong', async (words, message) => {
		const refusal = {status: 2, stdout: '', stderr: expect.stringMatching(message)};
		expect(await invoke(['present', ...words], {cwd: cwd()})).toEqual(refusal);
	});
});

test.each(['clock', 'thrashing'])('a cast of %s follows its points, with time to read each caption', async name => {
	const {stdout} = await invoke(['record', name, '--size', '40x12', '-o', '-']);
	const events = stdout.trim().split('\n').slice(1).map(line => JSON.parse(line));
	const markers = events.filter(([, type]) => type === 'm');
	for (const caption of await captionsOf(name)) {
		const [shown] = markers.find(marker => prose(marker[2]).endsWith(caption));
		const [replaced] = events.find(([time]) => time > shown);
		// People read aloud at about three words a second.
		expect(replaced - shown).toBeGreaterThan(caption.split(' ').length / 3.5);
	}
});

test('the list of lessons has chapters, and its JSON only names and titles', async () => {
	const {stdout} = await invoke(['lessons']);
	expect(stdout).toMatch(/^Pages and faults\n {2}first-fault +A first[^]*\n\nReplacement\n {2}opt /);
	expect(new Set(lessons.flatMap(lesson => Object.keys(lesson)))).toEqual(new Set(['name', 'title']));
});
