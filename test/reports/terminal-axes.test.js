import {expect, test} from 'vitest';
import {countsLine} from '../../source/reports/charts/terminal-axes.ts';

test('the cursor\'s count never stands under the next tick', () => {
	const ticks = [{count: 49, column: 8, ink: 'cursor'}, {count: 50, column: 9, ink: 'frame'}];
	expect(countsLine(ticks, 10).map(({text}) => text).join('').indexOf('49')).toBe(7);
});
