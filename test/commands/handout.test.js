import {parse} from 'csv-parse/sync';
import {expect, test} from 'vitest';
import {invoke} from '../support/invoke.js';
import {silberschatz} from '../support/runs.js';

async function handout(input, ...flags) {
	const {stdout} = await invoke(['run', input, '--format', ...flags]);
	return stdout;
}

/** The rows of a CSV table below its heads. */
async function rowsOf(input, ...flags) {
	return parse(await handout(input, 'csv', ...flags)).slice(1);
}

test('CSV has a row for each access, and the worksheet only its questions', async () => {
	expect(parse(await handout('1 2w 1 3', 'csv', '-f', '2'))).toEqual([
		['access', 'page', 'frame 0', 'frame 1', 'result', 'evicted'],
		['1', '1', '1', '', 'F', ''],
		['2', '2w', '1', '2', 'F', ''],
		['3', '1', '1', '2', 'hit', ''],
		['4', '3', '1', '3', 'F', '2'],
	]);
	const worksheet = await rowsOf('1 2w 1 3', '--blank');
	expect(worksheet.map(row => row.join(''))).toEqual(['11', '22w', '31', '43']);
});

test('a worksheet gives the preloaded pages, with their times and bits', async () => {
	const pages = '[{"page": "5", "used": 9}, {"page": "6", "used": 2, "dirty": 1}]';
	const preload = ['--preload', pages, '-f', '2', '--blank'];
	expect(await rowsOf('1', ...preload)).toEqual([['0', '', '5', '6', '', ''], ['1', '1', '', '', '', '']]);
	expect(await handout('1', 'text', ...preload)).toMatch(/preloaded +used +dirty\n5 +9 +0\n6 +2 +1\n/);
});

test('addresses are asked for their pages and their physical addresses', async () => {
	const flags = ['--page-size', '100', '-f', '1'];
	expect(parse(await handout('512 307w', 'csv', ...flags))).toEqual([
		['access', 'address', 'page', 'frame 0', 'result', 'evicted', 'physical'],
		['1', '512', '5', '5', 'F', '', '12'],
		['2', '307w', '3', '3', 'F', '5', '7'],
	]);
	const worksheet = await rowsOf('512 307w', ...flags, '--blank');
	expect(worksheet.map(row => row.join(''))).toEqual(['1512', '2307w']);
});

test('a scheduled process\'s last column shows the pages that it ended with', async () => {
	const rows = await rowsOf('1 2', '--processes', '1', '-f', '2');
	expect(rows.at(-1)).toEqual(['2', 'A:2', 'A:1', 'A:2', 'F', '']);
});

test.each(['markdown', 'latex'])('a long %s table is wrapped, and its worksheet gives nothing away', async format => {
	const input = `${silberschatz} ${silberschatz}`;
	const [answers, blank] = await Promise.all([handout(input, format), handout(input, format, '--blank')]);
	const linesOf = (text, head) => text.split('\n').filter(line => line.replace('| ', '').startsWith(`${head} `));
	const cells = (text, head) => linesOf(text, head).map(line => line.match(/\w+/g).slice(1));
	expect(cells(answers, 'access').length).toBeGreaterThan(1);
	expect(cells(blank, 'access').flat().map(Number)).toEqual(Array.from({length: 40}, (_, index) => index + 1));
	expect([cells(answers, 'result').flat().length, cells(blank, 'result').flat()]).toEqual([40, []]);
});

test.each(['markdown', 'latex'])('a name with an underscore stays text in %s', async format => {
	expect(await handout('_a_ b _a_', format)).not.toMatch(/(?<!\\)_a/);
});
