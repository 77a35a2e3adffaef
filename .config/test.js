// `npm test`: runs the linter and the type checker beside the tests, and fails if any of the three does.
import {spawn} from 'node:child_process';
import {once} from 'node:events';
import process from 'node:process';
import {text} from 'node:stream/consumers';

/** A check's output is held back, so that it does not land in the middle of Vitest's. */
async function check(command) {
	const child = spawn(`${command} 2>&1`, {shell: true, stdio: ['ignore', 'pipe', 'inherit']});
	const [output, [status]] = await Promise.all([text(child.stdout), once(child, 'close')]);
	return {command, output, passed: status === 0};
}

/** Any arguments go to Vitest, as in `npm test -- policies`. */
async function test() {
	const words = ['run', '--config', '.config/vitest.config.js', ...process.argv.slice(2)];
	const child = spawn(process.execPath, ['node_modules/vitest/vitest.mjs', ...words], {stdio: 'inherit'});
	const [status] = await once(child, 'close');
	return {command: 'vitest', output: '', passed: status === 0};
}

const results = await Promise.all([check('xo'), check('tsc'), test()]);
for (const {command, output, passed} of results) {
	console.log(`${output}${command} ${passed ? 'passed' : 'failed'}.`);
}

process.exitCode = results.every(({passed}) => passed) ? 0 : 1;
