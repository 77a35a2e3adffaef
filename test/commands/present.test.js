import assert from 'node:assert/strict';
import {describe, expect, test} from 'vitest';
import {loadScenario} from '../../source/inputs/scenarios/load.ts';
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

test.each([[80, 24], [40, 12]])('PgDn alone gives every lesson at %ix%i, and PgUp retraces it', async (...size) => {
	const app = await showApp(undefined, {size});
	const screens = [await click(app, '\r')];
	while (!screens.at(-1).split('\n').at(-1).includes('The end')) {
		screens.push(await click(app, keys.pageDown));
		assert.notEqual(screens.at(-1), screens.at(-2), 'A press must show something new');
	}

	for (const [index, {name, title}] of lessons.entries()) {
		const own = screens.filter(screen => prose(screen).startsWith(`${index + 1}/${lessons.length} ${title}`));
		const texts = own.map(screen => letters(screen));
		let place = 0;
		for (const caption of await captionsOf(name)) {
			place = texts.findIndex((text, at) => at >= place && text.includes(letters(caption))) + 1;
			assert.ok(place > 0, `${name} does not show this whole and in its turn: ${caption}`);
		}
	}

	expect(await click(app, keys.pageDown)).toBe(screens.at(-1));
	for (const screen of screens.toReversed().slice(1)) {
		assert.equal(await click(app, keys.pageUp), screen);
	}

	expect(await click(app, keys.pageUp)).toBe(screens[0]);
}, 240_000);

describe('before the lecture starts', () => {
	const cwd = () => scratchFolder({'good.yaml': 'input: 1 2', 'bad.yaml': 'input: 1 2\nframes: none'});
	test.each([
		[['good.yaml', 'lost.yaml', 'clock'], /no file "lost.yaml"/],
		[['clock', 'beladi'], /no lesson or file "beladi". Did you mean belady\?/],
		[['good.yaml', 'bad.yaml'], /In "bad.yaml": Scenario line 2/],
		[['good.yaml', 'clock'], /needs a terminal/],
		[[], /needs a terminal/],
	])('present %j says what is wrong', async (words, message) => {
		const refusal = {status: 2, stdout: '', stderr: expect.stringMatching(message)};
		expect(await invoke(['present', ...words], {cwd: cwd()})).toEqual(refusal);
	});
});

test('a cast of a lesson follows its points, and leaves time to read each caption', async () => {
	const {stdout} = await invoke(['record', 'clock', '--size', '40x12', '-o', '-']);
	const events = stdout.trim().split('\n').slice(1).map(line => JSON.parse(line));
	const markers = events.filter(([, type]) => type === 'm');
	for (const caption of await captionsOf('clock')) {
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
