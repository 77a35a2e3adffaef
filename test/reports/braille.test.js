import {expect, test} from 'vitest';
import {BrailleCanvas} from '../../source/reports/charts/braille.ts';

function drawn(columns, rows, dots) {
	const canvas = new BrailleCanvas(columns, rows);
	for (const [x, y] of dots) {
		canvas.set(x, y);
	}

	return canvas.cells().map(cells => cells.join(''));
}

test('each dot of a cell is the one that Unicode names', () => {
	const column = x => [0, 1, 2, 3].flatMap(y => drawn(1, 1, [[x, y]])).join('');
	// Dots 1, 2, 3 and 7 go down the left, and 4, 5, 6 and 8 down the right.
	expect([column(0), column(1)]).toEqual(['⠁⠂⠄⡀', '⠈⠐⠠⢀']);
});

test('dots add up in their own cells, and those outside the canvas are left out', () => {
	const inside = [[0, 0], [1, 1], [1, 1], [3, 7]];
	const outside = [[4, 0], [-1, 4], [0, 8], [0, -1]];
	expect(drawn(2, 2, [...inside, ...outside])).toEqual(['⠑ ', ' ⢀']);
});
