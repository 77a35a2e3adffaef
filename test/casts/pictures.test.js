import {Buffer} from 'node:buffer';
import fs from 'node:fs';
import path from 'node:path';
import {fileURLToPath} from 'node:url';
import {expect, test} from 'vitest';
import {Film} from '../../source/casts/pictures/film.ts';
import {animatedGif} from '../../source/casts/pictures/gif.ts';
import {Rasterizer} from '../../source/casts/pictures/rasterizer.ts';
import {Sheet} from '../../source/casts/pictures/sheet.ts';
import {stillSvg} from '../../source/casts/pictures/svg.ts';
import {darkTheme, hexOf, lightTheme} from '../../source/casts/pictures/theme.ts';
import {decodeGif, decodePng} from '../support/images.js';

const sheetOf = (columns, rows, theme = darkTheme) => new Sheet({columns, rows}, theme, 'title');
const styled = (codes, text) => `\u001B[${codes}m${text}\u001B[m`;
const [paper, ink] = [hexOf(darkTheme.background), hexOf(darkTheme.foreground)];

/** Draws lines of text. Returns the color at a place that is measured in cells: 0.5 is the middle of the first. */
function draw(...lines) {
	const png = new Rasterizer(sheetOf(8, lines.length)).png(lines.join('\n'));
	const {colorAt} = decodePng(Buffer.from(png));
	return (x, y) => colorAt(Math.floor(20 + (20 * x)), Math.floor(20 + (40 * y)));
}

const between = (from, to) => Array.from({length: 100}, (_, index) => from + ((to - from) * index / 100));
const only = colors => [...new Set(colors)];

test('lines join each other and their arrowheads', () => {
	const at = draw('◀─┬─▶', '  │  ▲', '  ▼ ─┴');
	expect(only(between(0.3, 4.7).map(x => at(x, 0.5)))).toEqual([ink]);
	expect(only(between(0.5, 2.7).map(y => at(2.5, y)))).toEqual([ink]);
	expect(only(between(1.4, 2.5).map(y => at(5.5, y)))).toEqual([ink]);
	expect([at(2.5, 0.2), at(5.5, 1.05)]).toEqual([paper, paper]);
});

test('blocks fill their part of a cell, and braille has the dots that Unicode names', () => {
	const at = draw('█▄▌\u2851');
	const corners = column => [[0.02, 0.01], [0.98, 0.01], [0.02, 0.99]].map(([x, y]) => at(column + x, y) === ink);
	expect([0, 1, 2].map(column => corners(column).map(Number).join(''))).toEqual(['111', '001', '101']);
	// U+2851 is BRAILLE PATTERN DOTS-157.
	const dots = [1, 3, 5, 7].map(y => [3.25, 3.75].map(x => at(x, y / 8) === ink ? 'o' : '.').join(''));
	expect(dots).toEqual(['o.', '.o', '..', 'o.']);
});

test('colors are xterm\'s, a wide character takes two cells, and inverse and underline show', () => {
	const at = draw(styled('48;5;153', '页') + styled('48;5;244', ' ') + styled(7, ' ') + styled(4, ' '));
	expect([0, 1.95, 2, 3, 4].map(x => at(x, 0))).toEqual(['#afd7ff', '#afd7ff', '#808080', ink, paper]);
	expect([at(4.5, 0.95), at(5.5, 0.95)]).toEqual([ink, paper]);
});

test('bold has more ink, and dim has less contrast', () => {
	const at = draw(`H${styled(1, 'H')}${styled(2, '█')}`);
	const inked = column => between(column, column + 1).filter(x => at(x, 0.3) === ink).length;
	expect(inked(1)).toBeGreaterThan(inked(0));
	expect([ink, at(2.5, 0.5), paper].toSorted()).toEqual([paper, at(2.5, 0.5), ink]);
	expect(at(2.5, 0.5)).not.toBe(ink);
});

/** As WCAG 2 defines it. */
function luminance(color) {
	const parts = color.match(/\w\w/g).map(pair => Number.parseInt(pair, 16) / 255);
	const linear = parts.map(part => part <= 0.040_45 ? part / 12.92 : ((part + 0.055) / 1.055) ** 2.4);
	return (0.2126 * linear[0]) + (0.7152 * linear[1]) + (0.0722 * linear[2]);
}

test.each([['dark', darkTheme], ['light', lightTheme]])('text of any color can be read in the %s theme', (_, theme) => {
	const codes = Array.from({length: 256}, (_, color) => `38;5;${color}`);
	const letters = codes.map(code => styled(code, 'a') + styled(`2;${code}`, 'a'));
	const svg = stillSvg(letters.join(''), sheetOf(512, 1, theme));
	const [background, ...texts] = svg.match(/#[\da-f]{6}/g).map(color => luminance(color) + 0.05);
	expect(texts).toHaveLength(512);
	expect(Math.min(...texts.map(text => Math.max(text / background, background / text)))).toBeGreaterThanOrEqual(4.5);
});

test('an SVG holds no character that XML forbids', () => {
	const text = 'a\u0001\uFFFF\uD800]]>';
	const svg = stillSvg(text, new Sheet({columns: 8, rows: 1}, darkTheme, text));
	expect(svg).not.toMatch(/[\u0001\uFFFF\uD800]|]]>/);
});

test('every sign in the views and the lessons has a shape or is in the font, and others are reported', () => {
	const folders = ['source/views', 'source/reports/charts', 'examples'];
	const files = folders.flatMap(folder => {
		const root = fileURLToPath(new URL(`../../${folder}`, import.meta.url));
		return fs.readdirSync(root, {recursive: true}).map(name => path.join(root, name));
	});
	const texts = files.filter(file => /\.(?:tsx?|yaml)$/.test(file)).map(file => fs.readFileSync(file, 'utf8'));
	const signs = [...new Set(texts.join('').match(/\P{ASCII}/gu))].join('');
	const rasterizer = new Rasterizer(sheetOf(signs.length + 5, 2));
	rasterizer.png(`${signs}é\u0301ж\u00A0页\n${styled(1, `${signs}ש`)}`);
	expect([...rasterizer.missing]).toEqual(['页', 'ש']);
});

test('a film drops the frames that change nothing or pass unseen', () => {
	const film = new Film({columns: 80, rows: 24});
	for (const [frame, seconds] of [['a', 0], ['a', 1], ['b', 2], ['c', 2.01], ['d', 3], ['c', 3]]) {
		film.add(frame, seconds);
	}

	expect(film.shotsUntil(5)).toEqual([{frame: 'a', start: 0, end: 200}, {frame: 'c', start: 200, end: 500}]);
});

test('a film that grows too long is refused, with the way out', () => {
	const film = new Film({columns: 400, rows: 150});
	const addMany = () => between(0, 100).map(seconds => film.add(String(seconds), seconds));
	expect(addMany).toThrow(/400x150 holds at most 50 frames.*--from and --to/);
});

test('a GIF keeps a pause that is too long for one frame, and erases half of a wide character', async () => {
	const sheet = sheetOf(2, 1);
	const shots = [{frame: styled(7, '页'), start: 0, end: 99_900}, {frame: 'a', start: 99_900, end: 100_000}];
	const {frames} = decodeGif(Buffer.from(await animatedGif(shots, sheet, new Rasterizer(sheet))));
	expect(frames.map(({delay, colorAt}) => [delay, colorAt(59, 20)])).toEqual([[600, ink], [399, ink], [1, paper]]);
});
