import {expect, test} from 'vitest';
import {showLesson} from '../support/lessons.js';
import {boxOf, prose} from '../support/screens.js';
import {showApp} from '../support/stepper.jsx';

const string = '0w 1 2w 0 3w 4 9 1w 5w 2 0 4';
const everything = {
	frames: 7,
	tlb: 2,
	valid: '0..6',
	lock: '0',
	anonymous: true,
	lowWatermark: 1,
	cluster: 2,
	prefetch: 1,
	cachePages: 2,
	diskTime: 1000,
	processes: 2,
	quantum: 2,
};
const mechanisms = {
	lanes: /working sets/, tlb: /page +frame/, freeFrames: /free list|daemon a/, cache: /Cache/,
};
const panelsIn = (screen, panels) => Object.keys(panels).filter(name => panels[name].test(screen));

test('a mechanism has a panel only while it is on', async () => {
	const [plain, full] = [await showApp(string), await showApp(string, everything)];
	expect(panelsIn(await plain.resize([120, 40]), mechanisms)).toEqual([]);
	expect(panelsIn(await full.resize([120, 40]), mechanisms)).toEqual(Object.keys(mechanisms));
});

test('a large window has a lane for each of eight processes, above the machine', async () => {
	const app = await showApp(string, {
		frames: 30, processes: 8, diskTime: 1000, size: [120, 40],
	});
	expect(app.screen()).toMatch(/ A +r[^]* H +ready[^]* disk\b[^]* Page table of A .* Frames .* Swap /);
	// The lanes have no scale until some time has passed.
	expect(app.screen()).not.toContain('across');
	expect(await app.press('9l')).toMatch(/\d [nu]s across/);
});

test.each([[80, 24], [40, 12]])('with every mechanism on, Tab reaches each panel at %ix%i', async (...size) => {
	const app = await showApp(string, {...everything, size, at: 14});
	let seen = '';
	for (let tab = 0; tab < 13; tab++) {
		seen += await app.press('\t');
		expect(app.screen().split('\n')).toHaveLength(size[1]);
	}

	const panels = {
		...mechanisms, time: /AMAT/, frames: /use +(?:dirty|D)/, pageTable: /where/, swap: /copy/, map: /└.*▲/,
	};
	expect(panelsIn(seen, panels)).toEqual(Object.keys(panels));
});

test('o browses the page tables of the other processes', async () => {
	const app = await showApp('A:1 B:2 A:3', {at: 2});
	expect(app.screen()).toContain('Page table of B');
	expect(await app.press('o')).toContain('Page table of A');
});

test.each([
	['0x5010 0x1a20', {}, 'Virtual address 0x1a20 is physical 0x1a20: frame 1'],
	['1 2 3', {lowWatermark: 1}, 'the daemon evicts page 1'],
	['1w 2w 3', {frames: 1, anonymous: true, swap: 1}, 'Swap is full'],
	['A:1 B:1', {frames: 1}, 'Process B takes a frame from process A'],
	['0 1 2', {frames: 2, lock: '0'}, 'Of the unlocked pages, page 1 was used longest ago'],
	['0 2', {tlb: 2, tlbWays: 1}, 'entry of page 0: it is the only one in the set'],
	['1 2 3', {buffer: 1}, 'out 1 to the buffer'],
	['1 2 3 4', {policy: 'pff'}, 'At the ceiling of frames'],
	['1 2', {diskTime: 1e5, show: 'time'}, '100 ns + 2/2 x 100 us'],
])('%s under %o ends with "%s"', async (input, options, sentence) => {
	const app = await showApp(input, options);
	expect(prose(await app.press('G'))).toContain(sentence);
});

test('a page that is not valid may be neither read nor written', async () => {
	const app = await showLesson('segfaults', {at: 5});
	const entries = boxOf(app.screen(), 'Page table').slice(1).map(row => row.split(' ').slice(0, 2).join(' '));
	expect(entries).toEqual(['0 r-', '1 rw', '2 rw', '7 --']);
});

test('a page that is not valid has no block', async () => {
	const app = await showApp('0 7', {valid: '0', at: 2});
	expect(boxOf(app.screen(), 'Swap')).toContain('1 · free');
});

test.each([
	['lru', 'lru'], ['clock', 'clock'], ['2q', '2q'], ['working', 'working-set'], ['mfuj', 'mru'], ['min', 'opt'],
])('typing %s in the picker gives %s', async (text, policy) => {
	const app = await showApp('1 2 3', {policy: 'fifo'});
	expect(await app.press(`p${text}\r`)).toContain(` ${policy} · `);
	expect(app.host.quits).toBe(0);
});

test('a caption stands at its access, and only while the run is the one that it tells of', async () => {
	const app = await showApp('1 2 3', {script: {title: 'My title', notes: {2: 'Look here.'}}});
	expect(await app.press('l')).not.toContain('Look here.');
	expect(await app.press('l')).toMatch(/My title[^]*▌ Look here\./);
	expect(await app.press(']')).not.toContain('Look here.');
	expect(await app.press('[')).toContain('Look here.');
});

test('a hand that goes all the way round shows and says that it cleared the victim\'s own bit', async () => {
	const app = await showApp('1 2 3 4 2 5', {policy: 'clock'});
	expect(await app.press('4g')).toMatch(/1 out 1→0/);
	expect(prose(app.screen())).toContain('the first round of the search cleared it');
	expect(await app.press('6g')).toMatch(/ 0 out 3/);
	expect(prose(app.screen())).not.toContain('first round');
});

test('long names that start alike are told apart', async () => {
	const app = await showApp('alphabetical_one alphabetical_two heap', {frames: 2, at: 3});
	expect(boxOf(app.screen(), 'Frames').join('\n')).toMatch(/…_two[^]*out \S+…_one/);
	expect(prose(app.screen())).toContain('alphabetical_one was used longest ago');
});

test('a write that faults reads a good copy, which is stale from the next step on', async () => {
	const app = await showApp('1w 1', {at: 1});
	expect(boxOf(app.screen(), 'Swap')).toContain('0 1 read');
	expect(boxOf(await app.press('l'), 'Swap')).toContain('0 1 stale');
});
