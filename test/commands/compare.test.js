import {parse} from 'csv-parse/sync';
import {describe, expect, test} from 'vitest';
import {invoke, invokeJson} from '../support/invoke.js';
import {scratchFolder} from '../support/logs.js';
import {belady} from '../support/runs.js';

/** The hits of each trial, from the least. */
function hitsOfTrials(trials) {
	return Object.entries(trials).flatMap(([hits, length]) => Array.from({length}, () => Number(hits)));
}

/** The hits of `run` with seeds 0 to 2, from the least. */
async function hitsOfSeeds(words, options) {
	const runWith = async seed => invokeJson(['run', ...words, '--seed', seed], options);
	const runs = await Promise.all(['0', '1', '2'].map(async seed => runWith(seed)));
	return runs.map(({hits}) => hits).toSorted((a, b) => a - b);
}

test('results come policy by policy as given, each as run gives it, with the anomalies', async () => {
	const {results, anomalies} = await invokeJson(['compare', belady, '-p', 'lru,FIFO', '-f', '5,1..4']);
	const rows = results.map(({policy, frames, faults}) => `${policy} ${frames}: ${faults}`);
	const lru = ['lru 5: 5', 'lru 1: 12', 'lru 2: 12', 'lru 3: 10', 'lru 4: 8'];
	const fifo = ['fifo 5: 5', 'fifo 1: 12', 'fifo 2: 12', 'fifo 3: 9', 'fifo 4: 10'];
	expect(rows).toEqual([...lru, ...fifo]);
	expect(anomalies).toEqual([{
		policy: 'fifo', frames: 3, faults: 9, moreFrames: 4, moreFaults: 10,
	}]);
	expect(results[3]).toEqual(await invokeJson(['run', belady]));
});

test('unasked, it takes five policies at every size, and reads a pipe once', async () => {
	const {results} = await invokeJson(['compare'], {input: belady});
	const policies = ['opt', 'lru', 'clock', 'fifo', 'random'];
	const expected = policies.flatMap(policy => [1, 2, 3, 4, 5].map(frames => policy + frames));
	expect(results.map(({policy, frames}) => policy + frames)).toEqual(expected);
});

test('the text has the table, the distance from OPT, the anomaly, and a chart that reads without color', async () => {
	const {stdout} = await invoke(['compare', belady, '-p', 'fifo,lru']);
	expect(stdout).toMatch(/^fifo +4 +10 +16\.67% +28\.57% +0 +8\.33 ms +\+4$/m);
	expect(stdout).toContain('Belady\'s anomaly: fifo faults 9 times with 3 frames, but 10 with 4.');
	expect(stdout).toMatch(/^hit rate\n 60% ┤.* L lru\n.* F fifo\n[^]*●[^]*Belady's anomaly/m);
	expect(stdout).toMatch(/ 1 +2 +3 +4 +5\n +frames\n$/);
	expect(stdout).not.toContain('\u001B');
	const {stdout: ascii} = await invoke(['compare', belady, '--ascii']);
	expect(ascii).toMatch(/^[\n -~]+$/);
});

test('several runs with no terminal are compared', async () => {
	const words = [belady, '-p', 'fifo', '-f', '3,4'];
	const [stepper, compare] = await Promise.all([invoke(words), invoke(['compare', ...words])]);
	expect(stepper).toEqual(compare);
});

test('the loop over 50 pages is LRU\'s and FIFO\'s worst case until it fits', async () => {
	const loop = ['-w', 'loop', '--pages', '50'];
	const {results} = await invokeJson(['compare', ...loop, '-p', 'lru,fifo', '-f', '1,25,48..50']);
	expect(results.map(({hits}) => hits)).toEqual([0, 0, 0, 0, 9950, 0, 0, 0, 0, 9950]);
});

test('trials count the hits over seeds', async () => {
	// The two pages in memory are equally likely to go, and one of them is needed next.
	const words = ['compare', '1 2 3 1', '-p', 'random,fifo', '-f', '2'];
	const {results: [random, fifo]} = await invokeJson([...words, '--trials', '2000']);
	expect([random.trials[0] + random.trials[1], fifo.trials]).toEqual([2000, {0: 2000}]);
	expect(Math.abs(random.trials[1] - 1000)).toBeLessThan(90);

	const {results: [drawn]} = await invokeJson(['compare', '-w', 'ostep', '-p', 'fifo', '--trials', '3']);
	expect(hitsOfTrials(drawn.trials)).toEqual(await hitsOfSeeds(['-w', 'ostep', '-p', 'fifo']));
});

test('each format holds the figures', async () => {
	const words = ['compare', belady, '-p', 'fifo', '-f', '3,4', '--format'];
	const reports = ['csv', 'markdown', 'latex', 'svg'].map(async format => invoke([...words, format]));
	const [csv, markdown, latex, svg] = await Promise.all(reports);
	expect(parse(csv.stdout, {columns: true})[1]).toMatchObject({
		policy: 'fifo', frames: '4', faults: '10', hitRate: String(2 / 12), faultsOverOpt: '4',
	});
	expect(markdown.stdout).toMatch(/\| fifo +\| +4 \| +10 \| +16\.67% \|/);
	expect(latex.stdout).toContain(String.raw`fifo & 4 & 10 & 16.67\% &`);
	// 25% and 16.7% of the way up a plot that runs from y = 610 to 120.
	expect(svg.stdout).toMatch(/^<svg [^]*M130\.0 487\.5L960\.0 528\.3[^]*<\/svg>\n$/);
});

test('in CSV the mean of the resident pages comes last, and is empty for a policy that has none', async () => {
	const rowsFor = async policy => {
		const {stdout} = await invoke(['compare', '1 1 1 2', '-p', policy, '-f', '3', '--format', 'csv']);
		return parse(stdout);
	};

	const [[heads], ...mixed] = await Promise.all(['lru', 'lru,pff', 'pff,lru'].map(async policy => rowsFor(policy)));
	expect(mixed.map(rows => rows[0])).toEqual([[...heads, 'meanResident'], [...heads, 'meanResident']]);
	expect(mixed.map(rows => rows.slice(1).map(row => row.at(-1)))).toEqual([['', '1.25'], ['1.25', '']]);
});

test('thousands of sizes each have their row and their distance from OPT', async () => {
	const {stdout} = await invoke(['compare', belady, '-p', 'fifo,lru', '-f', '3..1500', '--format', 'csv']);
	const rows = parse(stdout, {columns: true}).map(row => `${row.frames} ${row.faults} ${row.faultsOverOpt}`);
	const withRoom = Array.from({length: 1496}, (_, index) => `${index + 5} 5 0`);
	expect(rows).toEqual(['3 9 2', '4 10 4', ...withRoom, '3 10 3', '4 8 2', ...withRoom]);
});

test('generate prints a workload that other commands read', async () => {
	const workload = ['-w', '80-20', '--seed', '3', '--writes', '0.5', '--length', '500'];
	const {stdout: input} = await invoke(['generate', ...workload]);
	expect(await invokeJson(['run'], {input})).toEqual(await invokeJson(['run', ...workload]));
});

describe('refusals', () => {
	test.each([
		[['compare', belady, '-f', '9..3'], /range from low to high/],
		[['compare', belady, '-f', '1..9:0'], /range from low to high/],
		[['compare', belady, '-f', '1..'], /--frames must be/],
		[['compare', belady, '-f', '1..16000000'], /16,000,000 runs, and the limit is 1,000,000/],
		[['compare', 'none.txt', '-f', '1..300000'], /1,500,000 runs/],
		[['compare', belady, '-p', 'random', '-f', '1..9', '--trials', '200000'], /1,800,000 runs/],
		[['compare', belady, '-p', 'lru,fiffo'], /Did you mean fifo/],
		[['run', belady, '-p', 'lru,fifo'], /one run.*pagestep compare/],
		[['run', belady, '-w', 'loop'], /--workload makes the input/],
		[['generate'], /-w and one of uniform/],
		[['generate', '-w', 'zipf', '--writes', '2'], /from 0 to 1/],
	])('%j', async (words, message) => {
		expect(await invoke(words)).toEqual({status: 2, stdout: '', stderr: expect.stringMatching(message)});
	});
});

test('trials draw the workloads of a scenario\'s processes afresh, as --seed does', async () => {
	const processes = '  - {name: a, workload: uniform, pages: 6, length: 50}\n  - {name: b, input: 1 2 1}';
	const cwd = scratchFolder({'a.yaml': `frames: 4\nprocesses:\n${processes}`});
	const {results: [{trials}]} = await invokeJson(['compare', 'a.yaml', '-p', 'lru', '--trials', '3'], {cwd});
	expect(Object.keys(trials).length).toBeGreaterThan(1);
	expect(hitsOfTrials(trials)).toEqual(await hitsOfSeeds(['a.yaml'], {cwd}));
});

test('a curve read off one pass counts only the pages of a log that are accessed', async () => {
	const {stdout: input} = await invoke(['log', '1 2 3 1 2 1', '--prefetch', '2']);
	const compare = async (...words) => invokeJson(['compare', ...words, '-p', 'opt,lru', '-f', '1..5'], {input});
	const [fromLog, typed] = await Promise.all([compare('-', '--prefetch', '0'), compare('1 2 3 1 2 1')]);
	expect(fromLog).toEqual(typed);
});
