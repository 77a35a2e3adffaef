import {expect, test} from 'vitest';
import {exerciseFor} from '../../source/inputs/exercise.ts';
import {
	flaggedRun, givenBy, protectedPages, stallingsTable,
} from '../support/exercises.js';
import {totalsOf, typedRun} from '../support/runs.js';
import {prose} from '../support/screens.js';
import {keys, showApp} from '../support/stepper.jsx';

const quizOn = async (exercise, size) => showApp(await flaggedRun(...exercise), {asking: true, size});

test('the quiz asks for each physical address, shows the access, and keeps the score', async () => {
	const app = await quizOn(stallingsTable);
	expect(prose(app.screen())).toContain('Access 1 reads 1052: what is the physical address?');
	expect(app.screen()).not.toContain('7196');
	expect(prose(await app.press('1C1CH\r'))).toMatch(/access 1\/3.*Right: 7196\. Enter goes on/);
	expect(prose(await app.press(keys.right))).toMatch(/Score 1\/1.*Access 2 reads 2221/);
	expect(await app.press('page fault\r')).toContain('Right: a page fault.');
	expect(await app.press('\r5\r')).toMatch(/event 1\/[^]*No: 379\./);
	expect(await app.press(keys.right)).toContain('Score 2/3');
});

test('a text that is no answer stays to be fixed, and costs nothing', async () => {
	const app = await quizOn(stallingsTable);
	expect(prose(await app.press('1c1c\r'))).toMatch(/Score 0\/0.*For hex, write 0x1c1c/);
	expect(prose(await app.press(`${keys.right}x${keys.backspace}h\r\r`))).toMatch(/Score 1\/1.*Access 2/);
});

test('until an answer is started the keys are the stepper\'s, and what was shown earns nothing', async () => {
	const app = await quizOn(stallingsTable);
	expect(prose(await app.press('lh7196\r\r'))).toMatch(/Score 0\/0.*Access 2/);
	await app.press('q');
	expect(app.host.quits).toBe(1);
	expect(await app.press(keys.escape)).not.toContain('physical address?');
});

test('"fault" is followed by the victim, which an address tells by itself', async () => {
	const app = await quizOn(protectedPages, [40, 12]);
	expect(prose(app.screen())).toContain('Read 49: physical address?');
	expect(await app.press('fault\r')).toContain('Which page goes?');
	expect(await app.press('0\r\r')).toContain('Score 2/2');
	const other = await quizOn(protectedPages);
	expect(prose(await other.press('81\r\r'))).toMatch(/Score 1\/1.*Access 2 writes 1:/);
});

async function drawn(flags) {
	const {words, given} = exerciseFor(givenBy(flags));
	return typedRun(words.join(' '), given);
}

test.each([
	{'page-size': 256},
	{'page-size': 100},
	{levels: 2, tlb: 4},
	{arch: 'x86-64'},
	{arch: 'sv39', frozen: true},
	{'page-size': 16, 'virtual-bits': 7, 'physical-bits': 6},
])('with %j the seed makes an exercise that has a hit, a fault and a segfault', async flags => {
	const seen = new Set();
	for (let seed = 0; seed < 10; seed++) {
		const run = await drawn({...flags, seed});
		const {hits, faults, segfaults} = totalsOf(run);
		expect([run.trace.offsets.length, Math.min(hits, faults, segfaults) > 0]).toEqual([8, true]);
		seen.add(run.trace.offsets.join(' '));
	}

	expect(seen.size).toBe(10);
});

test('with -f the exercise has no free frame', async () => {
	const {faults, evictions} = totalsOf(await drawn({'page-size': 256, frames: 3}));
	expect([faults > 0, evictions]).toEqual([true, faults]);
});

test('a given page table is asked about as it stands', async () => {
	const run = await drawn(stallingsTable[1]);
	expect([run.trace.pages.count, run.options.frames, new Set(run.trace.accessed).size]).toEqual([6, 4, 6]);
});
