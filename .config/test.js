// `npm test`: runs the linter and the type checker beside the tests, and fails if any of the three does.
import {spawn} from 'node:child_process';
import {once} from 'node:events';
import os from 'node:os';
import process from 'node:process';
import {text} from 'node:stream/consumers';
import {missingTools} from '../test/support/tools.js';

const scripts = {
	xo: 'node_modules/xo/dist/cli.js',
	tsc: 'node_modules/typescript/bin/tsc',
	vitest: 'node_modules/vitest/vitest.mjs',
};

/** With every core busy, V8's helper threads are not free. These flags give them less to collect and to compile. */
const v8Flags = ['--max-semi-space-size=128', '--single-threaded-gc', '--no-turbo-inlining'];

/** A check's output is held back, so that it does not land in the middle of Vitest's. */
async function check(command) {
	const child = spawn(process.execPath, [...v8Flags, scripts[command]], {stdio: ['ignore', 'pipe', 'pipe']});
	const ending = [text(child.stdout), text(child.stderr), once(child, 'close')];
	const [output, errors, [status]] = await Promise.all(ending);
	return {command, output: output + errors, passed: status === 0};
}

/** Any arguments go to Vitest, as in `npm test -- policies`. */
async function test() {
	const words = ['run', '--config', '.config/vitest.config.js', ...process.argv.slice(2)];
	const child = spawn(process.execPath, [scripts.vitest, ...words], {stdio: 'inherit'});
	// XO can use only one core. If it had to share that, it would be left running alone at the end.
	os.setPriority(child.pid, Math.max(os.getPriority(), os.constants.priority.PRIORITY_BELOW_NORMAL));
	const [status] = await once(child, 'close');
	return {command: 'vitest', output: '', passed: status === 0};
}

const results = await Promise.all([check('xo'), check('tsc'), test()]);
for (const {command, output, passed} of results) {
	console.log(`${output}${command} ${passed ? 'passed' : 'failed'}.`);
}

if (missingTools.length > 0) {
	console.log(`The tests that trace real programs were skipped. They need: ${missingTools.join(', ')}.`);
}

process.exitCode = results.every(({passed}) => passed) ? 0 : 1;
