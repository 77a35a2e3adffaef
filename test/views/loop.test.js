import {expect, test} from 'vitest';
import {elementOfStep, stepOfElement} from '../../source/analysis/elements.ts';
import {showLesson} from '../support/lessons.js';
import {prose} from '../support/screens.js';

test.each(['rows', 'columns'])('by %s, steps and elements go as the nested loops do', order => {
	const loop = {shape: [2, 3], order};
	const byRows = [0, 1].flatMap(row => [0, 1, 2].map(column => ({row, column})));
	const elements = order === 'rows' ? byRows : byRows.toSorted((a, b) => a.column - b.column);
	expect(elements.map((_, index) => elementOfStep(loop, index + 1))).toEqual(elements);
	expect(elements.map(element => stepOfElement(loop, element))).toEqual([1, 2, 3, 4, 5, 6]);
});

test('the stepper has the loop, the element in use, and those that faulted', async () => {
	const app = await showLesson('tlb');
	expect(prose(await app.press('7g'))).toContain('for (i = 0; i < 16; i++) a[i] is a[6] [0] F · · · F · ●');
});
