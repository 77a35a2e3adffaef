import {parse} from 'csv-parse/sync';
import {expect, test} from 'vitest';
import {compare} from '../../source/index.ts';
import {handoutText, showsFrames} from '../../source/reports/handout.ts';
import {framesToShow} from '../../source/reports/textbook-table.ts';
import {finish} from '../../source/timeline/task.ts';
import {
	bryant, flaggedRun, patterson, protectedPages, stallingsTable,
} from '../support/exercises.js';

async function handout([input, flags], {format = 'text', blank = false, whole = false, given = {}} = {}) {
	const run = await flaggedRun(input, flags);
	const frames = showsFrames(run, format) ? finish(framesToShow(run)) : [];
	const contents = {
		run, script: {}, given, source: run.open(), hasTable: true, frames, blank, whole,
	};
	return [...handoutText(contents, format, 80)].join('');
}

/** The lines from a caption to the next empty line, with single spaces. */
function section(text, caption) {
	const found = text.split('\n\n').find(paragraph => paragraph.startsWith(caption));
	return found.trim().split('\n').map(line => line.trim().replaceAll(/ +/g, ' '));
}

const prose = text => text.replaceAll(/\s+/g, ' ');

test('Bryant and O\'Hallaron\'s columns have their answers', async () => {
	const text = await handout(bryant);
	expect(section(text, 'The accesses').slice(1)).toEqual([
		'access address page offset TLB set TLB tag TLB result frame physical',
		'1 0x3d4 0xf 0x14 0x3 0x3 hit hit 0xd 0x354',
		'2 0x3d7 0xf 0x17 0x3 0x3 hit hit 0xd 0x357',
		'3 0x40 0x1 0x0 0x1 0x0 miss fault - -',
	]);
	expect(section(text, 'The fields').slice(2)).toEqual([
		'page bits 13 to 6', 'offset bits 5 to 0', 'TLB set bits 7 to 6', 'TLB tag bits 13 to 8',
	]);
	expect(section(text, 'The TLB').slice(1, 4)).toEqual(['set tag frame', '0x0 0x9 0xd', '0x0 0x7 0x2']);
	expect(prose(text)).toContain('14-bit virtual addresses, 12-bit physical addresses');
});

test('a frozen machine has no word of pages that move', async () => {
	const text = await handout(bryant, {given: {memoryTime: 100}});
	expect(text).not.toMatch(/evict|capacity|compulsory|page-(?:in|out)s|disk (?:read|write)s|lru|at the end|free/i);
	// Three lookups, one read of the table, and the data of two hits.
	expect(text).toMatch(/^per access +101 ns +elapsed \/ 3; AMAT leaves translation out$/m);
});

test('Patterson and Hennessy\'s exercise ends with their page table and TLB', async () => {
	const text = await handout(patterson);
	expect(text).toContain('Free frames are taken in this order: 13, 14, 15, 16.');
	expect(section(text, 'The TLB at the end').slice(2).toSorted()).toEqual(['11 12', '12 15', '3 6', '8 14']);
	const entries = section(text, 'The page table at the end').slice(2).join(' ').match(/(?:\S+ ){3}\S+/g);
	expect(entries).toEqual(expect.arrayContaining(['1 13 1 0', '8 14 1 0', '12 15 1 0', '2 disk - -', '7 4 0 0']));
});

test('given details are printed, and victims and frames go by their given numbers', async () => {
	const text = await handout(protectedPages);
	expect(section(text, 'The page table.').slice(2, 6))
		.toEqual(['page frame protection block', '0 5 r-x -', '1 invalid - -', '3 disk rw- 60']);
	expect(section(text, 'The accesses').slice(2, 4)).toEqual(['1 49 3 1 fault 5 81 0', '2 1w 0 1 segfault - - -']);
});

test('the order of use follows the times of loading, where only those are given', async () => {
	const table = JSON.stringify([{page: '0', frame: '7', loaded: 9}, {page: '1', frame: '4', loaded: 2}]);
	const text = await handout(['2', {'page-table': table}]);
	expect(prose(text)).toContain('used in the order in which they were loaded');
	expect(section(text, 'The accesses').slice(1)).toEqual(['access page result frame evicted', '1 2 fault 4 1']);
});

test('a walk of x86-64 has an index for each level, and keeps within 80 columns', async () => {
	const flags = {
		arch: 'x86-64', 'page-table': '0x803fe7f=3', tlb: 64, 'tlb-ways': 4,
	};
	const text = await handout(['0x803fe7f5ce', flags]);
	// From Philipp Oppermann's "Introduction to Paging": indices 1, 0, 511 and 127.
	expect(section(text, 'The accesses')[2]).toBe('1 0x803fe7f5ce 0x803fe7f 0x5ce 0x1 0x0 0x1ff 0x7f');
	expect(section(text, 'access  TLB set')[1]).toBe('1 0xf 0x803fe7 miss hit 3 0x35ce -');
	expect(text.split('\n').filter(line => line.length > 80)).toEqual([]);
});

test('the levels of a given table are printed, so that a worksheet can be walked', async () => {
	const flags = {
		'page-size': 16, 'index-bits': '2,1,2', 'page-table': '30=7 1=disk 25=4', 'table-frames': 'root=9 3=8',
	};
	const text = await handout(['485', flags], {blank: true});
	expect(prose(text)).toContain('Level 1 of the page table, in frame 9.');
	expect(section(text, 'Level 1').slice(2)).toEqual(['index 1 leads to in frame', '0 T1 -', '3 T2 8']);
	expect(section(text, 'Level 2').slice(2)).toEqual(['T1 0 T3', 'T2 0 T4', 'T2 1 T5']);
	// Page 30 is 11 1 10 in bits.
	expect(section(text, 'The page table').slice(2)).toEqual(['table index 3 frame', 'T5 2 7', 'T3 1 disk', 'T4 1 4']);
});

test('each process has its own directory', async () => {
	const text = await handout(['A:5 B:5', {'index-bits': '2,2', 'page-table': 'A:5=1 B:5=2'}]);
	expect(section(text, 'Level 1').slice(-2)).toEqual(['A 1 T1', 'B 1 T2']);
	expect(section(text, 'The page table\'s').slice(-2)).toEqual(['T1 1 A:5 1', 'T2 1 B:5 2']);
});

test('very many tables are printed only when all is asked for', async () => {
	const table = Array.from({length: 40}, (_, index) => `${4 * index}=${index}`).join(' ');
	const exercise = ['0', {'index-bits': '6,1,1', 'page-table': table}];
	expect(await handout(exercise)).not.toContain('leads to');
	expect(await handout(exercise, {whole: true})).toContain('T80');
});

test('a size that is no power of two is told as a division', async () => {
	const text = await handout(['512', {'page-size': 100, tlb: 3, 'tlb-ways': 1}]);
	expect(section(text, 'The fields').slice(3, 5)).toEqual(['offset address mod 100', 'TLB set page mod 3']);
});

test.each(['text', 'markdown', 'latex', 'csv'])('a %s worksheet depends on no answer', async format => {
	const [, flags] = patterson;
	const sheetOf = async input => handout([input, flags], {format, blank: true});
	// Two hits in the TLB, and two faults.
	const [hits, faults] = [await sheetOf('13916 48870'), await sheetOf('34587 49225')];
	expect(hits.replace('13916', '34587').replace('48870', '49225')).toBe(faults);
	expect(hits).toContain('physical');
});

test('a long page table is cut down to the entries that are needed, among others', async () => {
	const table = Array.from({length: 1000}, (_, page) => `${page}=${5000 + page}`).join(' ');
	const exercise = ['77712', {'page-size': 100, 'page-table': table, frozen: true}];
	const lines = section(await handout(exercise, {blank: true}), 'The page table');
	expect(lines.length).toBeLessThan(20);
	expect(lines.join(' ')).toMatch(/of its 1,000 entries.* 777 5777\b/);
	const whole = await handout(exercise, {blank: true, whole: true});
	expect(new Set(whole.match(/\b5\d{3}\b/g)).size).toBe(1000);
});

test('given bytes are printed, and each read has its value', async () => {
	const [, flags] = stallingsTable;
	const text = await handout(['1026', {...flags, 'memory-bytes': '7=0a0b1c'}]);
	expect(section(text, 'The bytes').slice(1)).toEqual(['physical +0 +1 +2', '7168 0a 0b 1c']);
	expect(section(text, 'The accesses')[2]).toBe('1 1026 1 2 hit 7 7170 28');
});

test('CSV has only the columns that the machine has', async () => {
	expect(parse(await handout(stallingsTable, {format: 'csv'}))).toEqual([
		['access', 'address', 'page', 'offset', 'result', 'frame', 'physical'],
		['1', '1052', '1', '28', 'hit', '7', '7196'],
		['2', '2221', '2', '173', 'fault', '', ''],
		['3', '5499', '5', '379', 'hit', '0', '379'],
	]);
});

test('CSV for a TLB alone has the columns of a run without one first', async () => {
	const flags = {'page-size': 100, frames: 2, preload: '5'};
	const rowsWith = async more => parse(await handout(['512 307w', {...flags, ...more}], {format: 'csv'}));
	const [plain, withTlb] = [await rowsWith({}), await rowsWith({tlb: 2})];
	expect(withTlb.map(row => row.slice(0, plain[0].length))).toEqual(plain);
	expect(withTlb.map(row => row.slice(plain[0].length).join(' ').trim()))
		.toEqual(['offset TLB frame', '', '12 miss 0', '7 miss 1']);
});

test('compare has the totals of the tables', async () => {
	// GATE 2003, question 79: a directory and three tables.
	const input = '0x0 0x1000 0x400000 0x401000 0xfffff000';
	const {results} = await compare(input, {arch: 'x86-32', policy: ['lru', 'opt'], frames: [1, 8]});
	const totals = results.map(({tableReads, tables, tableBytes}) => [tableReads, tables, tableBytes]);
	expect(totals).toEqual(Array.from({length: 4}, () => [10, 4, 16_384]));
});
