import {expect, test} from 'vitest';
import {invoke} from '../support/invoke.js';
import {linearPrintout} from '../support/printouts.js';
import {silberschatz} from '../support/runs.js';

const ostep = '0 1 2 0 1 3 0 3 1 2 1';
const killedAtThird = ['1w 2w 3w 4w 5w', '-f', '1', '--anonymous', '--swap', '1'];
const frozenTable = ['0x1a20 0x2004', '--page-table', '1=7 3=0', '--frozen'];
const tieThenMistake = ['1 2 3 4 5 1 6 7', '-p', 'lfu', '--victims', '3 2 1 5'];
const tieThenTooMany = [silberschatz, '-p', 'lfu', '--victims', '7 1 3 4 2 2 1 2 1 7'];

test.each([
	['a right count', [silberschatz, '--faults', '12'], 0, /Right[^]*match by chance/],
	['a right pattern', [ostep, '--pattern', 'MMMHHMHHHMH'], 0, /Right/],
	['victims with no quotes', '1 2 3 1 4 5 --victims 2 3 -f3 -pLRU'.split(' '), 0, /6 accesses[^]*Right/],
	['victims before the input', ['--victims', '2', '1', '2', '3', '1', '4'], 0, /5 accesses[^]*Right/],
	['a row copied from a table', ['1 2 3 1 4', '--victims', '- - - - 2'], 0, /Right/],
	['a free choice in a tie', [ostep, '-p', 'opt', '--victims', '2 0'], 0, /access 10.*tie/],
	['another convention', [silberschatz, '-p', 'clock', '--faults', '11'], 1, /match with --use-bit-on-load 0/],
	['fills not counted', [silberschatz, '--faults', '9'], 1, /fill empty frames are not counted/],
	['another policy', [silberschatz, '--faults', '15'], 1, /another policy: -p fifo/],
	['a wrong victim', [ostep, '--victims', '0 2'], 1, /access 6[^]*hold 0, 1, 2[^]*used longest ago[^]*--at 6/],
	['a wrong mark', ['1 2 3 1 4 2', '--pattern', 'MMMHMH'], 1, /access 6: you have a hit/],
	['too few victims', [ostep, '--victims', '2'], 1, /wrong length/],
	['a pattern that ends with a kill', [...killedAtThird, '--pattern', 'MMM'], 0, /Right/],
	['a pattern past a kill', [...killedAtThird, '--pattern', 'MMMHH'], 2, /a kill leaves the run 3 accesses/],
	['a mistake after a tie', tieThenMistake, 1, /wrong at access 7[^]*as far as the tie: .* --at 4/],
	['a count that follows from a tie', tieThenTooMany, 1, /with your choice at access 8, gives 7 victims/],
	['an absent victim', ['1 2 3 4 1', '--victims', '4 1'], 1, /you evict page 4, but it is not in memory/],
	['that Random depends on its seed', ['1 2 3 4 1 2 5', '-p', 'random', '--faults', '5'], 1, /that of --seed 0/],
	['addresses with no quotes', [...frozenTable, '--physical', '0x7a20', 'page', 'fault'], 0, /Right/],
	['a wrong address', [...frozenTable, '--physical', '7 f'], 1, /access 1[^]*--page-table '1=7 3=0' --frozen --at 1/],
	['too few marks', [ostep, '--pattern', 'MM'], 2, /wrong length/],
	['a page that is not there', [ostep, '--victims', '9 0'], 2, /"9", which is not in the string/],
])('check tells %s', async (_, words, expected, message) => {
	const {stdout, stderr, status} = await invoke(['check', ...words]);
	expect([status, stdout + stderr]).toEqual([expected, expect.stringMatching(message)]);
});

test('a count alone is never said to be right under other options, and common ones come first', async () => {
	const {stdout} = await invoke(['check', silberschatz, '-p', 'aging', '--faults', '9']);
	expect(stdout).toMatch(/would match with --tie newest[^]*-p opt[^]*by chance.*--victims.*--pattern/);
	expect(stdout).not.toMatch(/is right|--tick/);
});

test('a switch that should be off is named by the flag that turns it off', async () => {
	// At the last access page 2 has a count of 3. Page 1 has come back, and has 4 if counts are kept and 2 if not.
	const words = ['check', '1 1 2 2 2 3 1 1 4', '-f', '2', '-p', 'lfu', '--victims', '1 3 1'];
	const kept = await invoke([...words, '--keep-counts']);
	const cleared = await invoke([...words, '--no-keep-counts']);
	expect([kept.stdout, cleared.status]).toEqual([expect.stringContaining('right with --no-keep-counts.'), 0]);
});

test('a piped printout is not written out without its machine', async () => {
	const {stdout} = await invoke(['check', '--physical', '1 2 fault'], {input: linearPrintout()});
	expect(stdout).toMatch(/wrong at access 1[^]*with the same input piped in: pagestep - --at 1/);
});

test('a wrong pattern under a TLB is told that it marks page faults', async () => {
	const words = ['check', '1 2 3 1', '--pattern', 'MMMM'];
	const [plain, withTlb] = [await invoke(words), await invoke([...words, '--tlb', '2'])];
	expect([plain, withTlb].map(({stdout}) => stdout.includes('is about page faults'))).toEqual([false, true]);
});
