import fc from 'fast-check';
import {expect, test} from 'vitest';
import {policies} from '../../source/policies/registry.ts';
import {anyRun, check} from '../support/properties.js';
import {keys, showApp} from '../support/stepper.jsx';

const size = fc.oneof(fc.constantFrom([30, 8], [40, 12], [80, 24], [120, 40]), fc.tuple(fc.integer({min: 30, max: 130}), fc.integer({min: 8, max: 50})));
const key = fc.constantFrom('l', '7l', 'h', 'j', '9j', 'k', 'n', 'e', 'G', '50%', '\t', 'z', 'J', 'o', 'v', ']', '[', 'a', '?', `p${keys.down}\r`, keys.escape);
const caption = fc.integer({min: 1, max: 40}).map(words => 'word '.repeat(words).trim());

test('any run, in any window and after any keys, fills its screen with no error and no gap in a sentence', async () => {
	const run = fc.constantFrom(...policies.map(({name}) => name)).chain(policy => anyRun(policy));
	await check(fc.asyncProperty(run, size, fc.option(caption), fc.array(key, {minLength: 12, maxLength: 12}), async (run, size, text, presses) => {
		const notes = text === null ? undefined : Object.fromEntries(Array.from({length: 40}, (_, index) => [2 * index, text]));
		const app = await showApp(run, {size, script: {notes}});
		for (const press of presses) {
			await app.press(press);
			const screen = await app.wait(1);
			expect(screen).toMatch(/^.*access \d+\/\d+/);
			expect(screen).not.toMatch(/undefined|NaN|\[object/);
			expect(screen.split('\n')).toHaveLength(size[1]);
		}

		app.close();
	}), 40);
});
