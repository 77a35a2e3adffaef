import {expect, test} from 'vitest';
import {showApp} from '../support/stepper.jsx';

const string = '0w 1 2w 0 3w 4 9 1w 5w 2 0 4';
const everything = {
	frames: 7, tlb: 2, valid: '0..6', lock: '0', anonymous: true, lowWatermark: 1, cluster: 2, prefetch: 1, cachePages: 2, diskTime: 1000, processes: 2, quantum: 2,
};
const titles = ['Processes', 'TLB', 'Free frames', 'Cache', 'Time'];

test('a mechanism has a panel only while it is on', async () => {
	const [plain, full] = [await showApp(string, {size: [120, 40]}), await showApp(string, {...everything, size: [120, 40]})];
	const shown = app => titles.filter(title => app.screen().includes(`─ ${title} `));
	expect([shown(plain), shown(full)]).toEqual([[], titles]);
});

test('two rows of panels are filled evenly, and the first has room for eight processes', async () => {
	const app = await showApp(string, {
		frames: 30, processes: 8, diskTime: 1000, size: [120, 40],
	});
	expect(app.screen()).toMatch(/Processes .* Frames [^]* H +ready[^]* Time .* Page table of A .* Swap /);
});

test.each([[80, 24], [40, 12]])('with every mechanism on, Tab reaches each panel at %ix%i', async (...size) => {
	const app = await showApp(string, {...everything, size, at: 14});
	let seen = '';
	for (let tab = 0; tab < 10; tab++) {
		seen += await app.press('\t');
		expect(app.screen().split('\n')).toHaveLength(size[1]);
	}

	expect([...titles, 'Frames', 'Page table of', 'Swap'].filter(title => !new RegExp(`[─━] ${title} `).test(seen))).toEqual([]);
});

test('o browses the page tables of the other processes', async () => {
	const app = await showApp('A:1 B:2 A:3', {at: 2});
	expect(app.screen()).toContain('Page table of B');
	expect(await app.press('o')).toContain('Page table of A');
});

test.each([
	['0x5010 0x1a20', {}, 'Virtual address 0x1a20 is physical 0x1a20: frame 1'],
	['1 2 3', {lowWatermark: 1}, 'The daemon wakes'],
	['1w 2w 3', {frames: 1, anonymous: true, swap: 1}, 'Swap is full'],
	['A:1 B:1', {frames: 1}, 'Process B takes a frame from process A'],
	['0 1 2', {frames: 2, lock: '0'}, 'Of the unlocked pages, the victim is page 1'],
	['0 2', {tlb: 2, tlbWays: 1}, 'entry of page 0: it is the only one in the set'],
	['1 2 3', {buffer: 1}, '2 of 2 resident'],
	['1 2 3 4', {policy: 'pff'}, 'at the ceiling of frames'],
	['1 2', {diskTime: 1e5}, '100 ns + 2/2 x 100 us'],
])('%s under %o ends with "%s"', async (input, options, sentence) => {
	const app = await showApp(input, options);
	expect(await app.press('G')).toContain(sentence);
});

test('a page that is not valid has no block', async () => {
	const app = await showApp('0 7', {valid: '0', at: 2});
	expect(app.screen()).toMatch(/ 1 +· +free/);
});

test.each([['lru', 'lru'], ['clock', 'clock'], ['2q', '2q'], ['working', 'working-set'], ['mfuj', 'mru'], ['min', 'opt']])('typing %s in the picker gives %s', async (text, policy) => {
	const app = await showApp('1 2 3', {policy: 'fifo'});
	expect(await app.press(`p${text}\r`)).toContain(` ${policy} · `);
	expect(app.host.quits).toBe(0);
});

test('a caption stands at its access, and says when a what-if has outdated it', async () => {
	const app = await showApp('1 2 3', {script: {title: 'My title', notes: {2: 'Look here.'}}});
	expect(await app.press('l')).not.toContain('Look here.');
	expect(await app.press('l')).toMatch(/My title[^]*\n Look here\./);
	expect(await app.press(']')).toContain('(In the original run) Look here.');
});
