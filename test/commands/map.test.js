import {expect, test} from 'vitest';
import {invoke} from '../support/invoke.js';
import {scratchFolder} from '../support/logs.js';

const words = ['7 0 1 2 0 3 0 4', '-p', 'lru', '-f', '3'];

/** The dots of an ASCII map from left to right, each as its page and its sign. */
function dotsIn(text) {
	const rows = [...text.matchAll(/^ *(\d+) \|(.*)$/gm)];
	const dots = rows.flatMap(([, page, row]) => [...row.matchAll(/\S/g)].map(dot => [dot.index, page + dot[0]]));
	return {pages: rows.map(([, page]) => page), dots: dots.toSorted((a, b) => a[0] - b[0]).map(([, dot]) => dot)};
}

test('run --show map prints pages down and time across, and tells faults from hits', async () => {
	const {stdout, stderr, status} = await invoke(['run', ...words, '--show', 'map', '--ascii']);
	expect([status, stderr]).toEqual([0, '']);
	expect(dotsIn(stdout)).toEqual({pages: [...'012347'], dots: '7x 0x 1x 2x 0. 3x 0. 4x'.split(' ')});
	expect(stdout).toMatch(/\. hits +x faults[^]*faults +6\b/);
	expect(stdout).toMatch(/^[\n -~]*$/);
});

test('it is in braille unless that is turned off, and a saved log prints the same', async () => {
	const cwd = scratchFolder();
	await invoke(['log', ...words, '-o', 'run.jsonl'], {cwd});
	const inputs = [words, ['run.jsonl'], [...words, '--basic-signs']];
	const print = async input => invoke(['run', ...input, '--show', 'map'], {cwd});
	const [live, saved, basic] = await Promise.all(inputs.map(async input => print(input)));
	const mapIn = ({stdout}) => stdout.slice(stdout.indexOf('\npage\n'));
	expect(mapIn(live)).toMatch(/[\u2801-\u28FF]/);
	expect(mapIn(saved)).toBe(mapIn(live));
	expect(mapIn(basic)).toMatch(/^[^\u2800-\u28FF]*x faults[^\u2800-\u28FF]*$/);
});

test.each([
	['--show frames', /only the map.*leave out "run"/],
	['--show mop', /mop.*map/],
	['--show map --json', /in place of the table/],
	['--show map --format csv', /in place of the table/],
	['--show map --steps', /in place of the table/],
	['--show map --blank', /in place of the table/],
])('run %s is refused', async (flags, message) => {
	const result = await invoke(['run', ...words, ...flags.split(' ')]);
	expect(result).toEqual({status: 2, stdout: '', stderr: expect.stringMatching(message)});
});
