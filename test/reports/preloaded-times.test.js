import {expect, test} from 'vitest';
import {sentenceFor} from '../../source/reports/sentences.ts';
import {typedRun} from '../support/runs.js';
import {showApp} from '../support/stepper.jsx';

const preload = ['e', 'd', 'a'].map(page => ({page}));

test('the panels give the times of preloaded pages, and -1 among them is not "never"', async () => {
	const app = await showApp('c e', {
		policy: 'working-set', frames: 4, preload, size: [120, 40],
	});
	expect(app.screen()).toMatch(/ a +0 +most recent[^]* d +-1\b[^]* e +-2 +least recent/);
	expect(app.screen()).toMatch(/ e +0 +0 +-2 [^]* d +0 +0 +-1 [^]* a +0 +0 +0 /);
});

test.each([
	['pff', 'Page d\'s last use is time -1, before the first access.'],
	['opt', 'Page d\'s next use is never.'],
])('under %s, -1 is told as: %s', async (policy, sentence) => {
	const run = await typedRun('c e', {policy, preload});
	const {prelude, state} = run.open();
	const event = prelude.find(({page, to}) => page === run.trace.pages.find('d') && to === -1);
	expect(sentenceFor(event, {...run, state})).toBe(sentence);
});
