import path from 'node:path';
import {gzipSync} from 'node:zlib';
import {expect} from 'vitest';
import {silence} from '../../source/inputs/feedback.ts';
import {readStream} from '../../source/inputs/sources.ts';
import {eachSlowCase} from '../support/effort.js';
import {scratchFolder} from '../support/logs.js';

/** About a megabyte of text, which is several chunks. The pages lie on both sides of 2¹⁸ and of 2²⁴. */
const numbers = Array.from({length: 140_000}, (_, index) => ((index % 97) ** 3) * (1 + (15 * (index % 3))));
const lines = numbers.join('\n');

eachSlowCase([
	['one number on each line', lines, {}],
	['lines that end in CRLF', numbers.join('\r\n'), {}],
	['one long line', numbers.join(' '), {}],
	['lines after some that are skipped', `${'a remark\n'.repeat(40_000)}${lines}`, {skip: 40_000}],
	['a Markdown table', `| page |\n| --- |\n${numbers.map(number => `| ${number} |`).join('\n')}`, {}],
	['a gzip archive', gzipSync(lines, {level: 0}), {}],
])('a file of %s is read whole, though its buffers are used again, and twice at once', async (_, contents, given) => {
	const file = path.join(scratchFolder({trace: contents}), 'trace');
	for (const {trace} of await Promise.all([readStream(file, given, silence), readStream(file, given, silence)])) {
		const wrongAt = numbers.findIndex((number, index) => trace.pages.index.low(trace.accessed[index]) !== number);
		expect([trace.length, wrongAt]).toEqual([numbers.length, -1]);
	}
});
