import fc from 'fast-check';
import {expect, test} from 'vitest';
import {Painter} from '../../source/terminal/painter.ts';
import {Emulator} from '../support/emulator.js';
import {check} from '../support/properties.js';

const codes = [[1, 22], [2, 22], [7, 27], [31, 39], ['38;5;16', 39], ['48;5;153', 49], ['48;5;222', 49]];
const styled = codes.map(([on, off]) => `\u001B[${on}ma b\u001B[${off}m`);
const piece = fc.constantFrom('ab', '──', '页', ' '.repeat(8), ' ', ...styled, `\u001B[34m${styled[0]}c\u001B[39m`);
const shortRow = fc.array(piece, {maxLength: 5}).map(parts => parts.join(''));
const row = fc.oneof({weight: 9, arbitrary: shortRow}, fc.constant('x'.repeat(40)));

async function cellsAfter(bytes) {
	const screen = new Emulator(40, 3);
	await screen.write(`\u001B[?7l${bytes}`);
	const styleOf = cell => [cell.isBold(), cell.isDim(), cell.isInverse(), cell.getFgColor(), cell.getBgColor()];
	return screen.cells.map(cell => [cell.getChars().trim(), ...styleOf(cell)].join(',')).join(' ');
}

test('after any run of frames, the screen is as if the last had been written plainly', async () => {
	const frame = fc.array(row, {maxLength: 3});
	await check(fc.asyncProperty(fc.array(frame, {minLength: 1, maxLength: 5}), async frames => {
		const painter = new Painter();
		const painted = frames.map(rows => painter.paint(rows.join('\n'), 3)).join('');
		expect(await cellsAfter(painted)).toBe(await cellsAfter(frames.at(-1).join('\r\n')));
	}), 150);
});

test('what has not changed is not written', () => {
	const painter = new Painter();
	painter.paint('one\nthe count is 2', 2);
	expect(painter.paint('one\nthe count is 2', 2)).toBe('');
	expect(painter.paint('one\nthe count is 3', 2)).toBe('\u001B[?2026h\u001B[2;14H3\u001B[?2026l');
});

test('within a row it leaps by column, even over one cell if that has a style of its own', () => {
	const painter = new Painter();
	const border = '\u001B[2m│\u001B[22m';
	painter.paint(`the row a${border}b c`, 1);
	expect(painter.paint(`the row x${border}y z`, 1)).toBe('\u001B[?2026h\u001B[1;9Hx\u001B[11Gy z\u001B[?2026l');
});

test('from one tile to the next, only the background is sent', () => {
	const tile = (tint, text) => `\u001B[38;5;16m\u001B[48;5;${tint}m${text}\u001B[39m\u001B[49m`;
	expect(new Painter().paint(tile(153, 'a') + tile(222, 'b'), 1)).toContain('a\u001B[48;5;222mb');
});
