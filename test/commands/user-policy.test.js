import fs from 'node:fs';
import path from 'node:path';
import {fileURLToPath} from 'node:url';
import vm from 'node:vm';
import {expect, test, vi} from 'vitest';
import {pagestep} from '../support/command.js';
import {invoke, invokeJson} from '../support/invoke.js';
import {startShell} from '../support/live.js';
import {scratchFolder} from '../support/logs.js';
import {commandLine} from '../support/pseudo-terminal.js';
import {stallings} from '../support/runs.js';

const inProject = name => fileURLToPath(new URL(`../../${name}`, import.meta.url));
const clock = fs.readFileSync(inProject('examples/policies/clock.js'), 'utf8');

/** It leaves a file behind if it is loaded. */
const telltale = `import fs from 'node:fs'; fs.writeFileSync('loaded', ''); ${clock}`;

test('a file stands in a list, with spaces in its name or from another folder', async () => {
	const cwd = path.join(scratchFolder({'my clock.js': clock, 'b.mjs': clock}), 'inner');
	fs.mkdirSync(cwd);
	const list = 'FIFO,../my clock.js,../b.mjs';
	const {results} = await invokeJson(['compare', stallings, '-f', '3', '-p', list], {cwd});
	expect(results.map(({policy, faults}) => [policy, faults]))
		.toEqual([['fifo', 9], ['../my clock.js', 8], ['../b.mjs', 8]]);
});

test('check gives the policy\'s own reason, and a command that loads it', async () => {
	const cwd = scratchFolder({'mine.js': clock});
	const {stdout, status} = await pagestep(['check', stallings, '-p', 'mine.js', '--victims', '2 1'], {cwd});
	expect(status).toBe(1);
	expect(stdout).toMatch(/access 6[^]*The hand finds a clear use bit in frame 1\.[^]*-p mine\.js --at 6/);
});

test('what it prints goes to standard error, once for each victim', async () => {
	const cwd = scratchFolder({'mine.js': 'export default ([page]) => { console.log(page.name); return page; };'});
	const {stdout, stderr} = await pagestep(['run', '1 2 3 4 5', '-p', './mine.js', '--json'], {cwd});
	expect([JSON.parse(stdout).faults, stderr]).toEqual([5, '1\n4\n']);
});

test('no output replaces the policy\'s file', async () => {
	const cwd = scratchFolder({'mine.js': clock});
	const {status} = await invoke(['log', '1 2', '-p', './mine.js', '-o', 'mine.js'], {cwd});
	expect([status, fs.readFileSync(path.join(cwd, 'mine.js'), 'utf8')]).toEqual([2, clock]);
});

test('a saved log shows the state and the reasons, and neither it nor a scenario loads code', async () => {
	const log = fs.readFileSync(inProject('test/fixtures/log-v1-user-policy.jsonl'));
	const cwd = scratchFolder({'clock.js': telltale, 'a.jsonl': log, 'a.yaml': 'policy: ./clock.js\ninput: 1 2'});
	const [cast, changed, scenario] = await Promise.all([
		invoke(['record', 'a.jsonl', '--at', '6', '--keys', 'h', '-o', 'a.cast'], {cwd}),
		invoke(['run', 'a.jsonl', '-f', '2'], {cwd}),
		invoke(['run', 'a.yaml'], {cwd}),
	]);
	expect(cast.status).toBe(0);
	expect(fs.readFileSync(path.join(cwd, 'a.cast'), 'utf8')).toMatch(/state:.*hand.*The hand finds a clear use bit/s);
	expect([changed, scenario]).toMatchObject([
		{status: 2, stderr: expect.stringMatching(/never loads code.*add -p \.\/clock\.js/)},
		{status: 2, stderr: expect.stringMatching(/line 1.*Only the flag -p loads code.*add -p \.\/clock\.js/)},
	]);
	expect(fs.readdirSync(cwd)).not.toContain('loaded');

	const again = await pagestep(['run', 'a.jsonl', '-p', './clock.js'], {cwd});
	expect([again.status, again.stderr]).toEqual([0, expect.stringContaining('simulated again')]);
	expect(fs.readdirSync(cwd)).toContain('loaded');
});

test('a reason and a state stay text, and a log in which they do not is refused', async () => {
	const cwd = scratchFolder({
		'mine.js': String.raw`export default ([page], state) => {
			state['\x1b[5m'] = '\x9b5m';
			return {page, reason: '\x1b[5m\x9b5m'};
		};`,
	});
	const words = ['1 2 3 4', '-p', './mine.js'];
	const {stdout: log} = await invoke(['log', ...words], {cwd});
	await invoke(['record', ...words, '--at', '4', '--keys', 'h', '-o', 'a.cast'], {cwd});
	const cast = fs.readFileSync(path.join(cwd, 'a.cast'), 'utf8').trimEnd().split('\n').slice(1);
	const shown = cast.map(line => JSON.parse(line)[2]).join('');
	expect(shown).toContain(String.raw`\u001b[5m\u009b5m`);
	expect(['\u001B[5m', '\u009B'].filter(code => (shown + log).includes(code))).toEqual([]);

	const damaged = log.replace('"reason":"', String.raw`"reason":"\u001b`);
	const {status, stderr} = await invoke(['run'], {input: damaged});
	expect([status, stderr]).toEqual([2, expect.stringContaining('"reason" is not valid')]);
});

const commonJs = 'module.exports = pages => pages[0];';

test.each([
	[{'mina.js': clock}, /Missing file.*Did you mean "mina\.js"/],
	[{'mine.js': 'export function chooseVictim() {}'}, /no default export\. Write: export default function/],
	[{'mine.js': 'export default 3;'}, /exports the number 3/],
	[{'mine.js': 'export default pages => {\n\treturn pages[0;\n};'}, /at mine\.js:2: SyntaxError/],
	[{'mine.js': commonJs}, /is CommonJS.*export default/],
	[{'mine.js': commonJs, 'package.json': '{"type": "module"}'}, /is CommonJS.*export default/],
	[{'mine.js': clock, 'package.json': '{"type": "commonjs"}'}, /Make its name end in \.mjs/],
	[{'mine.js': `await 1; ${clock}`}, /await outside any function/],
	[{'mine.js': 'export default pages =>\n\tpages[9].name;'}, /At access 4 .*at mine\.js:2: TypeError/],
	[{'mine.js': 'let hand = 0; export default pages => pages[hand++ % 3];'}, /At access 4 .*outside the function/],
	[{'mine.js': 'export default pages =>\n\tpages[Math.random() * 3 | 0];'}, /Math\.random at mine\.js:2/],
])('mistake %# in a file is one line, and status 2', async (files, message) => {
	const {stdout, stderr, status} = await pagestep(['run', '1 2 3 4', '-p', './mine.js'], {cwd: scratchFolder(files)});
	expect([status, stdout, stderr.trimEnd().split('\n')]).toEqual([2, '', [expect.stringMatching(message)]]);
});

test('a loop that never ends is stopped', async () => {
	// The time limit is cut to a hundredth, so that the test need not wait for it.
	const {runInContext} = vm.Script.prototype;
	vi.spyOn(vm.Script.prototype, 'runInContext').mockImplementation(function (context, options) {
		return runInContext.call(this, context, {...options, timeout: options.timeout / 100});
	});
	const cwd = scratchFolder({'mine.js': 'export default () => { for (;;); };'});
	expect(await invoke(['run', '1 2 3 4', '-p', './mine.js'], {cwd})).toEqual({
		status: 2, stdout: '', stderr: expect.stringMatching(/^.*At access 4 .*5 seconds.*a loop that never ends\.\n$/),
	});
});

test('in a terminal the state rewinds, s names the flag, and a mistake gives the terminal back', async () => {
	const failing = clock.replace('state.hand ??= 0;', '$& console.log("noise"); pages[2].name.length;');
	const cwd = scratchFolder({'mine.js': failing});
	const terminal = startShell(['-c', `${commandLine} ${stallings} -p ./mine.js --at 6; echo "status $?"`], {cwd});
	await terminal.shows(/state: hand = 2[^]*The hand finds a clear use bit in frame 1\./);
	await terminal.press('h', 'state: hand = 1');
	await terminal.press('h', 'state: {}');
	await terminal.press('s', 'open it with -p ./mine.js');
	expect(fs.readFileSync(path.join(cwd, 'scenario-1.yaml'), 'utf8')).not.toContain('policy');
	await terminal.press(']', '4 frames');
	expect(terminal.screen.text).not.toContain('noise');

	await terminal.press('[[', 'status 2');
	expect(terminal.screen.terminal.buffer.active.type).toBe('normal');
	expect(terminal.screen.text).toMatch(/At access 4 with 2 frames, \.\/mine\.js failed at mine\.js:5/);
});
