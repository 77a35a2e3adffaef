import {expect, test} from 'vitest';
import {chapters} from '../../source/inputs/lesson-files.ts';
import {policies} from '../../source/policies/registry.ts';
import {click} from '../support/lessons.js';
import {prose} from '../support/screens.js';
import {keys, showApp} from '../support/stepper.jsx';

const {
	up, down, right, escape, pageUp,
} = keys;

test.each([[80, 24], [40, 12]])('at %ix%i the arrows reach every lesson, under its chapter', async (...size) => {
	const app = await showApp(undefined, {size});
	for (const {title, lessons} of chapters()) {
		for (const lesson of lessons) {
			expect(app.screen()).toContain(title);
			expect(/▶.*/.exec(app.screen())[0]).toContain(lesson.title);
			await app.press(down);
		}
	}
});

test('no policy\'s summary is cut at 80 columns', async () => {
	const app = await showApp(undefined, {size: [80, 40]});
	const screen = await app.press('1 2\r');
	expect(policies.filter(({summary}) => !screen.includes(summary))).toEqual([]);
});

test('Esc first closes what is open in a lesson, then comes back to the lesson that was reached', async () => {
	const app = await showApp();
	expect(await click(app, `${right}\r`)).toContain('5/34');
	expect(await click(app, `${pageUp}p`)).toContain('What if the policy were');
	expect(await app.press(escape)).toContain('4/34');
	expect(await app.press(escape)).toMatch(/▶ +4 A given page table/);
	expect(app.host.quits).toBe(0);
	await app.press(escape);
	expect(app.host.quits).toBe(1);
});

test('Esc leaves a lesson that opens on its curve at once', async () => {
	const app = await showApp();
	expect(await click(app, 'looping\r')).toContain('13/34');
	expect(await app.press(escape)).toMatch(/▶ 13 /);
});

test('a string of one\'s own is kept, with its policy and frames', async () => {
	const app = await showApp();
	expect(await app.press(`7 0 1\r${right}clock\r`)).toMatch(/clock · 4 frames +access 0\/3/);
	expect(await app.press(escape)).toMatch(/▶ +Type pages/);
	expect(await app.press('\r')).toContain('> 7 0 1');
	expect(await app.press(' 2\r\r')).toMatch(/clock · 4 frames +access 0\/4/);
});

test('the quiz asks, and has another exercise each time', async () => {
	const app = await showApp();
	const exercises = [];
	await app.press(up + up);
	for (const _ of [1, 2]) {
		await app.press('\r\r');
		expect(app.session().quiz.question).toBeDefined();
		exercises.push(app.timeline().run.trace.accessed);
		expect(await app.press(escape)).toMatch(/▶ +Say what/);
	}

	expect(exercises[0]).not.toEqual(exercises[1]);
});

test.each(['?', `${up}\r`])('%j opens help, and Esc closes it', async opening => {
	const app = await showApp();
	expect(prose(await app.press(opening))).toContain('Next, previous access');
	expect(await app.press(escape)).toContain('type or paste');
	expect(app.host.quits).toBe(0);
});

test('a clicker alone opens a lesson', async () => {
	const app = await showApp();
	expect(await click(app, keys.pageDown)).toContain('1/34');
});
