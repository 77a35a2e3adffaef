import fc from 'fast-check';
import {expect, test} from 'vitest';
import {policies} from '../../source/policies/registry.ts';
import {simulation} from '../../source/timeline/run.ts';
import {showLesson} from '../support/lessons.js';
import {anyRun, checkScreens} from '../support/properties.js';
import {belady, silberschatz, totalsOf} from '../support/runs.js';
import {prose} from '../support/screens.js';
import {keys, showApp} from '../support/stepper.jsx';

const countsIn = screen => Object.fromEntries([...screen.matchAll(/^\W+([\w-]+) +(\d+) faults? /gm)]
	.map(([, name, count]) => [name, Number(count)]));

test('a what-if shows the faults of the whole run before it and after it', async () => {
	const app = await showApp(belady, {policy: 'fifo', at: 2});
	expect(app.screen()).not.toContain('faults →');
	expect(await app.press('popt\r')).toContain('9 faults → 7');
	expect(await app.press(']')).toContain('7 faults → 6');
	expect(await app.press('pfifo\r')).toContain('6 faults → 10');
	expect(await app.press('i 9\r')).toContain('10 faults → 11');
});

test('the picker has the textbook\'s count beside each policy', async () => {
	const app = await showApp(silberschatz, {at: 3});
	expect(countsIn(await app.press('p'))).toMatchObject({fifo: 15, lru: 12, opt: 9});
});

/** A frozen machine has no use for a policy, and scheduled processes give OPT no future unless the scope is local. */
const takesOpt = ({trace, options}) => !options.frozen && (!trace.starts || options.scope === 'local');

test('with any mechanisms, the picker\'s counts and the what-if\'s are those of fresh runs', async () => {
	await checkScreens(fc.asyncProperty(anyRun('lru').filter(run => takesOpt(run)), async run => {
		const faultsOf = policy => totalsOf(simulation(run.trace, {...run.options, policy})).faults;
		const app = await showApp(run, {size: [100, 40]});
		const counts = countsIn(await app.press('p'));
		const listed = policies.map(({name}) => name).filter(name => name in counts);
		expect(listed.length).toBeGreaterThan(10);
		expect(counts).toEqual(Object.fromEntries(listed.map(name => [name, faultsOf(name)])));
		const after = await app.press(`${keys.down}\r`);
		expect(/(\d+) faults? → (\d+)/.exec(after).slice(1).map(Number)).toEqual([faultsOf('lru'), faultsOf('opt')]);
		app.close();
	}), 8);
});

test('in a quiz, neither gives a count away', async () => {
	const app = await showApp(belady, {policy: 'fifo', asking: true});
	expect(await app.press('p')).toContain('What if the policy were');
	expect(countsIn(app.screen())).toEqual({});
	expect(await app.press('opt\r')).toMatch(/^ opt [^→]*$/m);
	expect(app.screen()).not.toContain('faults →');
});

test('a lesson\'s caption goes when a what-if would contradict it, and returns with its run', async () => {
	const app = await showLesson('fifo', {at: 6});
	expect(prose(app.screen())).toContain(app.notes[6]);
	expect(prose(await app.press(']'))).not.toContain('page 0 goes');
	expect(prose(await app.press('['))).toContain(app.notes[6]);
});

test('the counts of a what-if are left out rather than cut short', async () => {
	const app = await showApp('0..999^10', {frames: 1000, size: [30, 12]});
	await app.press('G');
	const screen = await app.press('[');
	expect(screen).not.toContain('faults →');
	await expect.poll(() => app.screen()).toContain('faults 10,000');
});
