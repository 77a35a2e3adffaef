import {describe, expect, test} from 'vitest';
import {loadStart} from '../../source/commands/start.ts';
import {withDefaults} from '../../source/options/parse.ts';
import {noteToOpenWith} from '../../source/session/opening.ts';
import {widthOf} from '../../source/text/width.ts';
import {simulation} from '../../source/timeline/run.ts';
import {invoke} from '../support/invoke.js';
import {examples} from '../support/lessons.js';
import {programBytes, traceOfProgram} from '../support/programs.js';
import {boxOf, prose, rowsOf} from '../support/screens.js';
import {showApp} from '../support/stepper.jsx';

const quiet = {note() {}, progress: {show() {}, clear() {}}};
const matrixFile = `${examples}matrix-columns.pagestep`;

async function openingOf(input, given = {}) {
	const {opening} = await loadStart({words: [input], given: {frames: 16, ...given}}, quiet);
	return opening;
}

const matrix = await openingOf(matrixFile);
const [{run: matrixRun, step: mainStep}] = matrix.timelines;
const showMatrix = async settings => showApp(matrixRun, {at: mainStep, ...settings});

const presentRows = screen => rowsOf(screen, /▶/);
const stepOf = screen => Number(/access (\d+)\//.exec(screen)[1]);

const demoText = ['int load(void) {', '\treturn *p;', '}', 'int main(void) {', '\tputs("");', '\tload();', '}'];
const ownSite = (line, name) => ({file: 'demo.c', line, function: name});
const demo = {
	main: 1,
	sites: [{file: 'libc.so.6', library: true}, ownSite(5, 'main'), ownSite(6, 'main'), ownSite(2, 'load')],
	sources: [{name: 'demo.c', text: demoText.join('\n')}],
};

/** Each access is a fetch by this site, from a page of its own. The library starts, and line 5 calls it. */
const demoSteps = [0, 1, 0, 0, 1, 2, 3, 3, 2, 1, 0].map(site => [site]);

async function showDemo(changes = {}, settings = {}) {
	const trace = await traceOfProgram(programBytes(demoSteps, {...demo, ...changes}));
	return showApp(simulation(trace, withDefaults({frames: 1})), {at: 2, ...settings});
}

describe('opening', () => {
	test('a saved program opens at the first access of main', async () => {
		const app = await showMatrix();
		expect(app.screen()).toContain('matrix.c · main');
		expect(presentRows(app.screen())).toEqual([expect.stringContaining('▶ 14 if (argc > 1')]);
		expect(prose(await app.press('h'))).toContain('before your code');
	});

	test.each([
		[matrixFile, {at: 0}, 0], [matrixFile, {from: 7}, 7], [matrixFile, {to: 20}, 0], ['matrix-columns', {}, 0],
	])('%s with %o opens at access %i', async (input, given, step) => {
		const {timelines} = await openingOf(input, given);
		expect(timelines[0].step).toBe(step);
	});

	test('the notes on the input are not lost', () => {
		expect(noteToOpenWith({...matrix, notes: ['It crashed.']})).toBe('It crashed.');
		expect(noteToOpenWith({...matrix, notes: ['One.', 'Two.']})).toBe('One. Press g to read all the notes.');
	});
});

describe('the matrix by columns', () => {
	test('n shows the line of each fault and counts it, and N takes that back', async () => {
		const app = await showMatrix();
		const first = await app.press('n');
		expect(presentRows(first)).toEqual([expect.stringMatching(/^1 32,768 ▶ 16 for \(int row/)]);
		expect(prose(first)).toContain('who matrix.c:16, in main, reads from the program\'s data.');
		expect(first).toContain('line with most faults: 16');
		expect(presentRows(await app.press('3n'))[0]).toMatch(/^4 32,768 ▶/);
		expect(await app.press('3N')).toBe(first);
	});

	test('a what-if counts again: each of the 64 rows faults once if a column fits', async () => {
		const app = await showMatrix({at: 200_000});
		expect(presentRows(await app.press('49]'))[0]).toMatch(/^64 64 ▶ 16/);
	});

	test.each([[80, 24], [120, 40], [40, 12]])('%ix%i has the map, and all of the present line', async (...size) => {
		const app = await showMatrix({size, at: 21_151});
		expect(app.screen()).toMatch(/└.*▲/);
		expect(app.screen()).toMatch(/▶ 16 +for \(int row/);
		expect(app.screen()).toContain('[column];');
		expect(/│.*▶/.test(app.screen())).toBe(size[0] === 120);
	});

	test('Tab reaches the source, z gives it the window, and K scrolls it', async () => {
		const app = await showMatrix({script: {panels: 'map'}});
		expect(presentRows(app.screen())).toEqual([]);
		expect(await app.press('\t')).toContain('▶ 14');
		expect(app.screen()).not.toContain('enum {');
		expect(await app.press('5K')).toContain('enum {');
		expect(await app.press('z')).not.toContain('└');
		expect(app.screen()).toContain('return sum != 0;');
	});

	test('the page table and the map name the regions', async () => {
		const app = await showMatrix({at: 21_151, show: 'page-table'});
		expect(boxOf(app.screen(), 'Page table')).toContainEqual(expect.stringMatching(/^0x4a8 data 0→1 frame/));
		const {stdout} = await invoke(['run', 'matrix-columns', '--show', 'map']);
		expect(stdout.match(/^\S+(?= +0x)/gm).join(' ')).toMatch(/^code.* data .*heap\+stack$/);
	});

	test('a quiz hides the faults to come', async () => {
		const app = await showMatrix({at: 21_151, asking: true, size: [80, 40]});
		expect(app.screen()).toContain('▶ 16');
		expect(app.screen()).not.toMatch(/32,768|most faults/);
	});
});

describe('lines and watches', () => {
	test('in a library, the last line of the user\'s code stays in view', async () => {
		const app = await showDemo({}, {at: 4});
		expect(presentRows(app.screen())).toEqual(['2 3 ▶ in libc.so.6 after line 5']);
		expect(rowsOf(app.screen(), /puts/)).toEqual(['1 3 5 puts("");']);
		expect(prose(app.screen())).toContain('The library libc.so.6 reads from memory.');
	});

	test.each([
		['L', 6],
		['LL', 7],
		['3L', 9],
		['99L', 10],
		['gL', 2],
		['GH', 10],
		['G2H', 9],
		['8gH', 7],
		['5gH', 2],
		['/line 6\rc', 6],
		['/demo.c:6\r2c', 9],
		['/src/demo.c:5\rc', 10],
		['/demo.c:5\rGCC', 2],
		['/main\rc', 9],
		['/load()\rc', 7],
		['/libc\rc', 3],
		['/libc.so.6\r2c', 11],
		['/load\rc', 3],
	])('%j leads to access %i', async (keys, step) => {
		const app = await showDemo();
		expect(stepOf(await app.press(keys))).toBe(step);
	});

	test('play stops at a watched line, and so do runs side by side', async () => {
		const app = await showDemo({}, {sweep: {frames: [1, 2]}});
		await app.press('/line 2\r ');
		expect(await app.wait(60_000)).toContain('Stopped at demo.c:2.');
		expect(stepOf(app.screen())).toBe(7);
	});

	test.each([
		['/line 3\r', 'demo.c makes no access: it has no code, or never runs. The nearest that does is line 2.'],
		['/line 80\r', 'demo.c has no such line. It has 7 lines.'],
		['/other.c:5\r', 'No code of "other.c" ran. The program\'s lines are in demo.c.'],
		['/mian\r', '"mian" is not a page, a kind of event, or a function that ran. Did you mean main?'],
		['/printf\r', 'A library is watched as a whole, as in libc.so.6.'],
		['/evict 5\r', '"5" is neither a page of this input nor a kind of event.'],
		['/load()\rC', 'The program does not come to load before this.'],
	])('%j is answered', async (keys, answer) => {
		const app = await showDemo();
		expect(prose(await app.press(keys))).toContain(answer);
	});

	test('only a program has the keys for lines in its help and its footer', async () => {
		const [program, plain] = [await showDemo(), await showApp('1 2 3')];
		expect([program.screen(), plain.screen()].map(screen => screen.includes('L H line'))).toEqual([true, false]);
		expect(await program.press('?')).toContain('Next, previous source line');
		expect(await plain.press('L')).toContain('That is for a traced program');
		expect(await plain.press('?')).not.toMatch(/source|function/);
	});
});

describe('source that is missing or odd', () => {
	test('with no text, the panel says so and lists the lines', async () => {
		const app = await showDemo({sources: []});
		expect(prose(app.screen())).toContain('No source text: demo.c could not be read');
		expect(presentRows(app.screen())).toEqual(['1 3 ▶ demo.c:5 in main']);
		expect(stepOf(await app.press('L'))).toBe(6);
	});

	test('with no debug information, it names the flag and lists the functions', async () => {
		const sites = demo.sites.map(site => site.library ? site : {file: 'demo', function: site.function});
		const app = await showDemo({sites, sources: []});
		expect(prose(app.screen())).toContain('compile with -g');
		expect(presentRows(app.screen())).toEqual(['1 5 ▶ main']);
	});

	test('a file that has lost lines since the build says so', async () => {
		const app = await showDemo({sources: [{name: 'demo.c', text: 'int x;'}]});
		expect(prose(app.screen())).toContain('demo.c has no line 5.');
	});

	test.each([[80, 24], [120, 40], [30, 8]])('any text stays text, within %ix%i', async (...size) => {
		const odd = `\t\u001B[2J日本語 ${'長'.repeat(5000)}`;
		const app = await showDemo({sources: [{name: 'demo.c', text: `${odd}\n`.repeat(7)}]}, {size});
		const lines = app.screen().split('\n');
		expect(presentRows(app.screen())[0]).toContain(String.raw`\u001b[2J`);
		expect([lines.length, lines.filter(line => widthOf(line) > size[0])]).toEqual([size[1], []]);
	});
});
