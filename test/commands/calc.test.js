import fs from 'node:fs';
import path from 'node:path';
import {expect, test} from 'vitest';
import {invoke} from '../support/invoke.js';
import {scratchFolder} from '../support/logs.js';

test.each([
	['calc', 0, /Examples\n {2}pagestep calc --/, /^$/],
	['calc --pages 4294967296 --json', 0, /^{"pageBits":32,"pages":4294967296}\n$/, /^$/],
	['calc --pages 4 -p lru', 2, /^$/, /--policy does not apply/],
	['calc --page-size 4 KB', 2, /^$/, /"KB" is not one/],
	['run 1 2 --fault-rate 0.1', 2, /^$/, /It is for calc\./],
])('pagestep %s exits with %i', async (line, status, stdout, stderr) => {
	const expected = {status, stdout: expect.stringMatching(stdout), stderr: expect.stringMatching(stderr)};
	expect(await invoke(line.split(' '))).toEqual(expected);
});

test('the name of the output picks JSON', async () => {
	const cwd = scratchFolder({});
	await invoke(['calc', '-f', '32', '-o', 'answer.json'], {cwd});
	expect(JSON.parse(fs.readFileSync(path.join(cwd, 'answer.json'), 'utf8'))).toMatchObject({frameBits: 5});
});
