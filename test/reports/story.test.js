import fc from 'fast-check';
import {expect, test} from 'vitest';
import {wholeStep} from '../../source/reports/story.ts';
import {finish} from '../../source/timeline/task.ts';
import {Timeline} from '../../source/timeline/timeline.ts';
import {anyRun, check} from '../support/properties.js';

test('every step is told in any room: always something, and more than one sentence only if they fit', () => {
	const [widths, heights] = [fc.integer({min: 25, max: 80}), fc.integer({min: 1, max: 4})];
	check(fc.property(anyRun('lru'), widths, heights, (run, width, height) => {
		const timeline = new Timeline(run);
		for (let step = 1; step <= timeline.length; step++) {
			finish(timeline.seek(step));
			const told = wholeStep(timeline, width, height);
			expect(told.length).toBeGreaterThan(0);
			expect(told.length === 1 ? 0 : told.flatMap(({lines}) => lines).length).toBeLessThanOrEqual(height);
		}
	}), 60);
});
