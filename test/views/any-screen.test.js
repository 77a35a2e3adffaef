import fc from 'fast-check';
import {expect, test} from 'vitest';
import {within} from '../../source/terminal/fallbacks.ts';
import {widthOf} from '../../source/text/width.ts';
import {checkScreens, runOfAnyPolicy} from '../support/properties.js';
import {keys, showApp} from '../support/stepper.jsx';

const anySize = fc.tuple(fc.integer({min: 30, max: 130}), fc.integer({min: 8, max: 50}));
const size = fc.oneof(fc.constantFrom([30, 8], [40, 12], [80, 24], [120, 40]), anySize);
const moves = ['l', '7l', 'h', 'j', '9j', 'k', 'n', 'e', 'G', '50%'];
const views = ['\t', '\t\t\t', '\u001B[Z\u001B[Z', 'z', 'x', 'X', 'J', 'o', 'v', 'a', '?', keys.escape];
const key = fc.constantFrom(...moves, ...views, ']', '[', `p${keys.down}\r`);
const presses = fc.array(key, {minLength: 12, maxLength: 12});
const notes = fc.integer({min: 1, max: 40}).map(words =>
	Object.fromEntries(Array.from({length: 40}, (_, index) => [2 * index, 'word '.repeat(words).trim()])));
const settings = fc.record({
	size, script: fc.record({notes}, {requiredKeys: []}), signs: fc.constantFrom('all', 'basic', 'ascii'),
});

/** What may not reach the terminal. The basic signs have no braille, arrows or triangles. */
const forbidden = {all: /\p{Cc}(?<!\n)/gu, basic: /[\u2190-\u21FF\u25A0-\u25FF\u2800-\u28FF]/g, ascii: /[^\n -~]/g};

test('any run, in any window and after any keys, fills its screen and no more, in signs that it may use', async () => {
	await checkScreens(fc.asyncProperty(runOfAnyPolicy, settings, presses, async (run, settings, presses) => {
		const {size: [columns, rows], signs} = settings;
		const app = await showApp(run, settings);
		for (const press of presses) {
			await app.press(press);
			const screen = within({colors: 256, signs}, await app.wait(1));
			const lines = screen.split('\n');
			expect(screen).toMatch(/^.*access \d+\/\d+/);
			expect(screen).not.toMatch(/undefined|NaN|\[object/);
			expect(lines).toHaveLength(rows);
			expect(lines.filter(line => widthOf(line) > columns)).toEqual([]);
			expect(screen.match(forbidden[signs]) ?? [], screen).toEqual([]);
		}

		app.close();
	}), 30);
});

test('stepping back, by event or by access, gives the frames that stepping forwards gave', async () => {
	const stride = fc.constantFrom('jk', 'jk', 'lh');
	const walk = fc.tuple(fc.nat(60), stride);
	await checkScreens(fc.asyncProperty(runOfAnyPolicy, settings, walk, async (run, settings, [share, stride]) => {
		const [forwards, back] = stride;
		const app = await showApp(run, settings);
		await app.wait(1);
		await app.press(`${share}%${forwards}`);
		const frames = [];
		const isAtEnd = ({step, length, atStepEnd}) => step === length && atStepEnd;
		while (frames.length < 10 && !isAtEnd(app.timeline())) {
			frames.push(app.frame());
			await app.press(forwards);
		}

		for (const frame of frames.toReversed()) {
			await app.press(back);
			expect(app.frame()).toBe(frame);
		}

		app.close();
	}), 12);
});
