import assert from 'node:assert/strict';
import {Buffer} from 'node:buffer';
import fs from 'node:fs';
import path from 'node:path';
import process from 'node:process';
import {fileURLToPath} from 'node:url';
import {gunzipSync, gzipSync} from 'node:zlib';
import {parse} from 'csv-parse/sync';
import fc from 'fast-check';
import {
	expect, onTestFinished, test,
} from 'vitest';
import {compare, simulate} from '../../source/index.ts';
import {silence} from '../../source/inputs/feedback.ts';
import {readUnsaved} from '../../source/inputs/program/saved-program.ts';
import {saveScenario} from '../../source/inputs/scenarios/save.ts';
import {withDefaults} from '../../source/options/parse.ts';
import {InputError} from '../../source/text/errors.ts';
import {simulation} from '../../source/timeline/run.ts';
import {regionsOfPage} from '../../source/traces/program/program.ts';
import {eachSlowCase} from '../support/effort.js';
import {invoke, invokeJson} from '../support/invoke.js';
import {scratchFolder} from '../support/logs.js';
import {accessesOf, programBytes, traceOfProgram} from '../support/programs.js';
import {check} from '../support/properties.js';

const inProject = name => fileURLToPath(new URL(`../../${name}`, import.meta.url));
const fixture = inProject('test/fixtures/program-v1.pagestep');
const steps = [[0], [1, 0x10_00, true], [1, 0x20_00, true], [2, 0x10_00]];

test('any accesses come back from a file exactly, in chunks of any size', async () => {
	const small = fc.maxSafeNat();
	const address = fc.oneof(fc.nat(), small, fc.bigInt(2n ** 53n, (2n ** 64n) - 1n), fc.constant(undefined));
	const anySteps = fc.array(fc.tuple(fc.nat(700), address, fc.boolean()), {minLength: 1});
	await check(fc.asyncProperty(anySteps, fc.integer({min: 90, max: 200}), async (steps, chunk) => {
		const trace = await traceOfProgram(programBytes(steps), {}, chunk);
		const {length, pages, accessed, offsets, writes, program} = trace;
		const read = Array.from({length}, (_, index) => ({
			address: (pages.number(accessed[index]) * 4096n) + BigInt(offsets[index]),
			write: writes?.[index] === 1,
			line: program.sites[program.siteOf[index]].line,
		}));
		assert.deepEqual(read, accessesOf(steps));
	}), 40);
});

test('the fixture of version 1 opens, with its lines, regions and ending', async () => {
	const {stdout, stderr} = await invoke(['run', fixture, '-f', '4']);
	expect(stdout).toMatch(/^walk\.c:5 +for \(int i = 0; i < 16; i\+\+\) pages\[i % 8]\[0] = 1; +16 /m);
	expect(stderr).toBe('pagestep: walk exited with status 3. Its trace is whole.\n');
	const {program, pages, accessed} = await traceOfProgram(gunzipSync(fs.readFileSync(fixture)));
	const page = pages.number(accessed[program.mainAccess - 1]);
	expect(regionsOfPage(program, page, 4096).map(({name}) => name)).toEqual(['code']);
	expect(program.sites[program.siteOf[program.mainAccess - 1]]).toMatchObject({function: 'main', line: 4});
});

eachSlowCase(['rows', 'columns'])('the lesson by %s has the accesses of Lackey\'s log, and no path', async order => {
	const file = inProject(`examples/matrix-${order}.pagestep`);
	const {lines, ...totals} = await simulate({file}, {frames: 16});
	expect(totals).toEqual(await simulate({file: file.replace(/pagestep$/, 'lackey.zst')}, {frames: 16}));
	const [line, faults] = order === 'rows' ? [19, 64] : [16, 64 * 512];
	expect(lines[0]).toMatchObject({file: 'matrix.c', line, faults});
	const {sources, ...rest} = JSON.parse(gunzipSync(fs.readFileSync(file)).toString().split('\n', 2)[1]);
	expect(sources).toEqual([{name: 'matrix.c', text: fs.readFileSync(inProject('examples/matrix.c'), 'utf8')}]);
	expect(JSON.stringify(rest)).not.toContain('/');
});

test('it opens under any name, unpacked, and through a pipe', async () => {
	const bytes = programBytes(steps);
	const files = {'a.yaml': gzipSync(bytes), 'a.json': gzipSync(bytes), 'a.lis': bytes};
	const cwd = scratchFolder(files);
	const piped = await invokeJson(['run'], {input: gzipSync(bytes)});
	expect(piped.lines[0]).toEqual({
		file: 'demo.c', line: 2, function: 'main', accesses: 4, faults: 3,
	});
	for (const name of Object.keys(files)) {
		expect(await invokeJson(['run', name], {cwd})).toEqual(piped);
	}
});

const edited = (from, to) => Buffer.from(programBytes(steps).toString('latin1').replace(from, to), 'latin1');

test.each([
	['newer', edited('"version":1', '"version":2'), /version 2.*Install a newer/],
	['past the limit', edited('"accesses":7', '"accesses":100000001'), /more than 100,000,000 accesses/],
	['short of accesses', edited('"accesses":7', '"accesses":8'), /saved program is cut off/],
	['too long', edited('"accesses":7', '"accesses":6'), /damaged: its accesses/],
	['without a site', programBytes(steps, {sites: []}), /damaged: its "instructions"/],
	['without an instruction', programBytes(steps, {instructions: [['10', 0]]}), /damaged: its accesses/],
	['with a bad ending', programBytes(steps, {ending: {kind: 'signal', signal: '\u001B'}}), /its "ending"/],
	['a cut archive', gzipSync(programBytes(steps)).subarray(0, -4), /cut off/],
])('a file that is %s is refused', async (_, input, message) => {
	const {status, stdout, stderr} = await invoke(['run'], {input});
	expect({status, stdout}).toEqual({status: 2, stdout: ''});
	expect(stderr).toMatch(message);
});

test('a file that is cut anywhere is refused, and no changed byte causes a crash', async () => {
	const bytes = programBytes(steps);
	for (let at = 1; at < bytes.length; at++) {
		await assert.rejects(traceOfProgram(bytes.subarray(0, at)), InputError);
		await traceOfProgram(bytes.with(at, bytes[at] ^ 9)).catch(error => assert.ok(error instanceof InputError));
	}
});

test('names and source stay text in every format', async () => {
	const sites = [1, 2, 3].map(line => ({file: '=a_\u001B[2J.c', line, function: '@f\u0007'}));
	const sources = [{name: sites[0].file, text: '\r\n\t=x | *p; // \\end{a} $<b>\u009B\r\n'}];
	const input = programBytes(steps, {sites, sources});
	const report = async (...words) => {
		const {stdout} = await invoke(['run', '--format', ...words], {input});
		expect(stdout).not.toMatch(/[^\n\P{Cc}]/u);
		return stdout;
	};

	expect(await report('text')).toContain(String.raw`=a_\u001b[2J.c:2  =x | *p; // \end{a} $<b>\u009b`);
	expect(await report('markdown')).toContain(String.raw`\=x \| \*p; // \\end{a} \$\<b\>`);
	expect(await report('latex')).toContain(String.raw`=x \textbar{} {*}p; // \textbackslash{}end\{a\} \$`);
	const [name, where] = [String.raw`'@f\u0007`, String.raw`'=a_\u001b[2J.c`];
	const [, first] = parse(await report('csv', '--lines'));
	expect(first).toEqual([where, '2', name, '4', '3', expect.stringMatching(/^'=x/)]);
	const rows = parse(await report('csv'), {columns: true});
	expect(rows.map(({line}) => line).join(' ')).toBe('1 2 2 2 2 3 3');
	expect(rows[0]).toMatchObject({file: where, function: name});
	await report('json');
});

test('each of a few runs side by side has its own lines', async () => {
	const {results} = await compare({file: fixture}, {policy: ['lru'], frames: [4, 64]});
	const faultsOfLoop = ({lines}) => lines.find(({line}) => line === 5).faults;
	expect(results.map(result => faultsOfLoop(result))).toEqual([16, 8]);
});

test('a log of a program has its accesses, and none of its source', async () => {
	const {stdout: log} = await invoke(['log'], {input: programBytes(steps)});
	expect(log).not.toMatch(/demo|statement/);
	expect(await invokeJson(['run'], {input: log})).toMatchObject({accesses: 7, faults: 6});
	expect(await invoke(['run', '--lines'], {input: log})).toMatchObject({status: 2});
});

test('a scenario of a program that is in no file is saved with one file of the program', async () => {
	const [home, folder] = [process.cwd(), scratchFolder()];
	process.chdir(folder);
	onTestFinished(() => process.chdir(home));
	async function * bytes() {
		yield programBytes(steps);
	}

	const trace = await readUnsaved(bytes(), {pageSize: 8192}, silence.note);
	const runs = [simulation(trace, withDefaults({processes: 2}))];
	expect(saveScenario(runs, 0, {})).toBe('Saved as scenario-1.yaml, which needs program-1.pagestep.');
	saveScenario(runs, 3, {});
	expect(fs.readdirSync(folder)).toEqual(['program-1.pagestep', 'scenario-1.yaml', 'scenario-2.yaml']);
	const direct = await invokeJson(['run', '--page-size', '8k', '--processes', '2'], {input: programBytes(steps)});
	expect(await simulate({file: path.join(folder, 'scenario-2.yaml')})).toEqual(direct);
});
