import {Buffer} from 'node:buffer';
import fs from 'node:fs';
import {gzipSync} from 'node:zlib';
import fc from 'fast-check';
import {expect, test} from 'vitest';
import {latestEvents} from '../../source/reports/story.ts';
import {InputError} from '../../source/text/errors.ts';
import {finish} from '../../source/timeline/task.ts';
import {Timeline} from '../../source/timeline/timeline.ts';
import {formats} from '../../source/traces/formats/registry.ts';
import {oracleGeneral, rawZstd} from '../support/binary-inputs.js';
import {share} from '../support/effort.js';
import {logOf, logOpener} from '../support/logs.js';
import {check} from '../support/properties.js';
import {read} from '../support/reading.js';
import {typedRun} from '../support/runs.js';

const samples = [
	'String: 7, 0w, 1(W) 2..4 c^2 # note',
	'A:1 B:0x2000w 0, 1, ..., 4',
	'Title here\n7\n0\n*\n1\n',
	'0041f7a0 R\n13f5e2c0 W\n',
	's 0x1fffff50 1\nl 0x2000 12\n',
	'==7== x\nI  00001ffe,4\n M 4000,4\n',
	'0x7f85d3b852d3: W 0x7fffc7177908\n#eof\n',
	'2 408ed4\n1 10019d94\n',
	'10 3 0 0\n7 1 0 1\n',
	'Page;Op;Note\n7;R;"a\nb"\n0;W;\n',
	'Time,1,2,3\nPage,7,0,1\nOp,R,W,R\n',
	'1 7 R\n2 0 W\n3 1 R\n4 7 R\nend\n',
	'(1) With 3 frames, take the pages 7, 0, 1 and 2. [10]',
	'7 & 0 & 1 \\\\ \\hline\n',
	'READ hex 2010\nWRITE bin 101\n',
	'I: 0x401000\nW: 0x7ff010\n',
	'address\n4096\n8192\n',
	Buffer.from('\uFEFF7 0 1', 'utf16le'),
	oracleGeneral([7n, 8n, 7n]),
	gzipSync('7 0 1 '.repeat(9)),
	rawZstd('7 0 1'),
	fs.readFileSync(new URL('../fixtures/pages.zst', import.meta.url)),
];

const characters = [...'\n\r",;:#-.^()[]{} \t0x9wR页\u009B'];
const words = ['..', '\u001B[2J', '9'.repeat(25), 'null', '1e999', '-1', '__proto__'];
const insertion = fc.oneof(
	fc.uint8Array({maxLength: 3}),
	fc.constantFrom(...characters, ...words).map(text => Buffer.from(text)),
);

function spliced(bytes, [at, length, inserted]) {
	return Buffer.concat([bytes.subarray(0, at), inserted, bytes.subarray(at + length)]);
}

/** The bytes with a few stretches cut out or replaced. */
function mutations(bytes) {
	const edits = fc.array(fc.tuple(fc.nat(bytes.length), fc.nat(3), insertion), {minLength: 1, maxLength: 4});
	return edits.map(list => list.reduce((edited, edit) => spliced(edited, edit), Buffer.from(bytes)));
}

function expectCleanError(error) {
	if (!(error instanceof InputError)) {
		throw error;
	}

	expect(error.message).toMatch(/^(?:\P{Cc}|\n ){20,600}$/u);
}

test('any bytes give a trace or a clean error', async () => {
	const bytes = fc.oneof(fc.uint8Array({maxLength: 80}), ...samples.map(sample => mutations(sample)));
	const options = fc.record({
		inputFormat: fc.option(fc.constantFrom(...formats.map(({name}) => name)), {nil: undefined, freq: 2}),
		pageSize: fc.constantFrom(undefined, undefined, 100),
		column: fc.constantFrom(undefined, undefined, undefined, '1'),
		columns: fc.constantFrom(undefined, undefined, undefined, undefined, 'op,hex', 'process,page,size'),
		skip: fc.constantFrom(undefined, undefined, undefined, 1),
		name: fc.constantFrom('', 'a.csv', 'a.lis', 'a.din'),
	});
	const outcomes = {read: 0, refused: 0};
	await check(fc.asyncProperty(bytes, options, async (contents, given) => {
		const result = await read(contents, given).catch(error => expectCleanError(error));
		outcomes[result ? 'read' : 'refused']++;
		if (result) {
			const {accessed, pages, length} = result.trace;
			expect([length > 0, accessed.every(page => page >= 0 && page < pages.count)]).toEqual([true, true]);
			const shown = [...result.notes, pages.label(accessed[0]), pages.label(accessed.at(-1))];
			expect(shown.join('')).not.toMatch(/\p{Cc}/u);
		}
	}), 800);
	expect(Math.min(outcomes.read, outcomes.refused)).toBeGreaterThan(40 * share);
});

test.each(['arc', 'clock', 'lfu'])('a damaged log of %s can be stepped through, or is refused', async policy => {
	const log = logOf(await typedRun('1w 2 3 1 2', {policy, frames: 2}));
	const digits = [...log.matchAll(/\d/g)].map(({index}) => index);
	const replacement = fc.tuple(fc.constantFrom(...digits), fc.constantFrom('0', '1', '2', '9', '-1', '0.5'));
	const wrongDigit = replacement.map(([at, digit]) => log.slice(0, at) + digit + log.slice(at + 1));
	const open = logOpener();
	check(fc.property(fc.oneof(mutations(log), wrongDigit), contents => {
		let run;
		try {
			run = open(contents);
		} catch (error) {
			expectCleanError(error);
			return;
		}

		const timeline = new Timeline(run);
		finish(timeline.seek(timeline.length));
		while (timeline.step > 0) {
			expect(latestEvents(timeline, 80, 1)[0].lines.join('')).not.toMatch(/\p{Cc}/u);
			finish(timeline.moveByEvents(-1));
		}
	}), 400);
});

test('a number a line keeps numbers of any length, and refuses a stray character with its line', async () => {
	const unit = fc.constantFrom(...'0123456789');
	const digitsOf = length => fc.string({unit, minLength: length, maxLength: length});
	const number = fc.integer({min: 1, max: 11}).chain(length => digitsOf(length));
	const lists = fc.array(number, {minLength: 2, maxLength: 30});
	const [lineEnds, strays] = [fc.constantFrom('\n', '\r\n'), fc.constantFrom(...':?/@x\u0010')];
	await check(fc.asyncProperty(lists, lineEnds, strays, fc.nat(), async (numbers, lineEnd, stray, place) => {
		const options = {inputFormat: 'pages'};
		const {pages} = await read(numbers.join(lineEnd), options);
		expect(pages).toBe(numbers.map(Number).join(' '));
		const last = numbers.at(-1);
		const spoiled = [...numbers, last.slice(0, place % last.length) + stray + last.slice(place % last.length)];
		await expect(read(spoiled.join(lineEnd), options)).rejects.toThrow(`line ${spoiled.length}:`);
	}), 50);
});

test('pages are numbered by first appearance, however bare numbers and other lines are mixed', async () => {
	const stretch = fc.record({
		length: fc.integer({min: 1, max: 600}),
		scale: fc.constantFrom(1, 300, 20_000),
		last: fc.constantFrom('7 W', '123456789', '', '# a remark'),
	});
	await check(fc.asyncProperty(fc.array(stretch, {minLength: 1, maxLength: 8}), async stretches => {
		const bare = ({length, scale}) => Array.from({length}, (_, index) => `${scale * ((index ** 2) % 1009)}`);
		const lines = stretches.flatMap(one => [...bare(one), one.last]);
		const expected = lines.filter(line => /^\d/.test(line)).map(line => Number.parseInt(line, 10));
		const {trace: {pages, accessed}} = await read(lines.join('\n'), {inputFormat: 'pages'});
		const numbers = Array.from({length: pages.count}, (_, id) => pages.index.low(id));
		expect(numbers.join(' ')).toBe([...new Set(expected)].join(' '));
		expect(Array.from(accessed, id => numbers[id]).join(' ')).toBe(expected.join(' '));
	}), 30);
});

test('a trace keeps its pages, writes and offsets as it outgrows its arrays', async () => {
	const lines = Array.from({length: 40_000}, (_, index) => `${(7 * index) % 1000} ${'WRR'[index % 3]}`);
	const {trace} = await read(lines.join('\n'), {pageSize: 100});
	const addressAt = index => (100 * trace.pages.name(trace.accessed[index])) + trace.offsets[index];
	const again = Array.from(trace.accessed, (_, index) => `${addressAt(index)} ${trace.writes?.[index] ? 'W' : 'R'}`);
	expect(again).toEqual(lines);
});
