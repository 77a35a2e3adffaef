import {Buffer} from 'node:buffer';
import fs from 'node:fs';
import {gzipSync} from 'node:zlib';
import {describe, expect, test} from 'vitest';
import {oracleGeneral, rawZstd} from '../support/binary-inputs.js';
import {read} from '../support/reading.js';

const lackeyLog = '==7== Lackey\n==7== \nI  00001ffe,4\n L 2000,8\n S 3000,1\n M 4000,4\n==7== Exit code: 0\n';

test.each([
	['one number on each line', 'W 8192\nR 4097\n', {pageSize: 4096}, '2w 1'],
	['one number on each line', '7 Read\n0 WRITE\n', {}, '7 0w'],
	['hex addresses', 'W 0041f7a0\nR 0x2000\n', {inputFormat: 'hex'}, '1055w 2'],
	['hex addresses', '0041f7a0\n31348900\n', {}, '1055 201544'],
	['loads and stores', 's 0x1fffff50 1\nl 0x2000 12\n', {}, '131071w 2'],
	['a Valgrind Lackey trace', lackeyLog, {}, '1 2 3w 4w'],
	['a Pin trace', '0x7f85d3b852d3: W 0x7fffc7177908\n0x7f85d3b88a70: R 0x1000  8  0x5\n#eof\n', {}, '34359505271w 1'],
	['a Dinero trace', '2 408ed4\n0 10019d94\n4 0\n1 1000\n', {}, '1032 65561 1w'],
	['a Dinero trace', '2 1000\n1 2000\n', {name: 'cc1.DIN'}, '1 2w'],
	['an ARC .lis trace', '10 3 0 0\n7 1 0 1\n', {name: 'P6.lis.gz'}, '10 11 12 7'],
	['an ARC .lis trace', '10 2 0 0\n', {inputFormat: 'lis'}, '10 11'],
	['a reference string', '10 3 0 0\n7 1 0 1\n', {}, '10 3 0 0 7 1 0 1'],
	['a table', 'Page;Op\n7;R\n0;W\n;\n1;r\n', {}, '7 0w 1'],
	['a table', 'time,page size,Page No.,kind\n1,4096,7,Write\n2,4096,"1,200",read\n', {}, '7w 1200'],
	['a table', 'op\taddress\nR\t8192\nW\t4100\n', {}, '2 1w'],
	['a table', 'addr,rw\n0041f7a0,W\n31348900,R\n', {}, '1055w 201544'],
	['a table', 'page,note\nheap,"two\nlines, and ""a quote"""\nHeap,\nstack,x\n', {}, 'heap heap stack'],
	['a table', '| step | page |\n| --- | --- |\n| 1 | 7 |\n| 2 | 0 |\n', {}, '7 0'],
	['a table', 'time,lbn\n1,42\n2,43\n', {column: 'LBN'}, '42 43'],
	['a table', '1,42\n2,43\n', {column: '2'}, '42 43'],
	['a table', 'time page\n1 42\n2 43\n', {column: 'page'}, '42 43'],
	['a table', 'step,page\n1,7\n2,1\nTotal,8\n', {}, '7 1'],
	['a reference string', 'a,b,c\nb,a,d\n', {}, 'a b c b a d'],
	['a reference string', 'Pages\n7 0 1\n2\n', {}, '7 0 1 2'],
])('reads %s: %j', async (readAs, text, options, expected) => {
	const {trace, pages} = await read(text, options);
	expect([trace.readAs, pages]).toEqual([readAs, expected]);
});

test.each([
	['time,lbn\n1,42\n2,43\n', {}, /--column NAME. The columns are: time, lbn/],
	['Page list\n1 42\n2 43\n', {}, /--column.*--input-format references/s],
	['time,lbn\n1,42\n', {column: 'lnb'}, /Did you mean "lbn"/],
	['7 0 1', {column: '1', inputFormat: 'references'}, /--column is for a table/],
	['page,op\n7,R\n0,W\n1,X\n', {}, /Line 4, column 2: "X" should be R, W/],
	['page,op\n7,R\n,W\n', {}, /Line 3, column 1: the cell for the page is empty/],
	['page,op\n7,R\n1.2E+9,W\n', {}, /Line 3.*written out in full/],
	['page,op\n7,R\n1,200,W\n8,R\n', {}, /Line 3.*more cells/],
	['page,note\n7,"a\nb"\n8,c\n9,"open\n', {}, /Line 5: a quote opens/],
	['page,op\n', {name: 'a.csv'}, /empty/],
	['7\n#N/A\n1\n', {}, /Line 2.*spreadsheet/],
	['7\n1,200\n1\n', {}, /"1,200" may be one number or several/],
	['0 1000\n1 2000\n', {}, /--input-format dinero.*--columns op,page.*--input-format references/s],
	[' L 1000,4\nHello\n S 2000,4\n', {}, /line 2: "Hello".*--log-file/],
	['0041f7a0 R\n1ffffffffffffffff W\n', {}, /line 2.*64 bits/],
	['1 60000000 0 0\n', {name: 'a.lis'}, /distinct pages/],
	['1 16000000 0 0\n'.repeat(7), {name: 'a.lis'}, /more than 100,000,000 accesses/],
	['\u007FELF\u0002\u0001\u0001\0\0\0', {}, /binary file/],
	['BZh11AY&SY', {}, /bzip2 archive.*bzcat/],
	['==7== Lackey\n==7== Counted 1 call to main()\n', {}, /no accesses.*--trace-mem=yes/],
	['7 0\n', {skip: 1}, /--skip 1 skips the whole input/],
	['7,R\n0,W\n', {columns: '_,_,page'}, /names 3 columns, but the table has only 2/],
	[`${Array.from({length: 300}, (_, index) => `${index},7`).join('\n')}\n5,7`, {}, /Line 301.*stops counting up/],
	['7\n0\nend\n1\n', {inputFormat: 'pages'}, /line 3: "end"/],
	['PK\u0003\u0004', {}, /zip archive, or a spreadsheet/],
])('refuses %j', async (text, options, message) => {
	await expect(read(text, options)).rejects.toThrow(message);
});

test('oracleGeneral is known by its records, keeps 64-bit ids, and is refused if cut off', async () => {
	const bytes = oracleGeneral([7n, (2n ** 64n) - 1n, 7n]);
	const {pages} = await read(bytes, {chunk: 10});
	expect(pages).toBe('7 18446744073709551615 7');
	await expect(read(bytes.subarray(0, -1))).rejects.toThrow(/cut off: record 3/);
});

test('oracleGeneral records of size 0 are skipped, with a note', async () => {
	const bytes = oracleGeneral([7n, 8n, 7n]);
	bytes.writeUInt32LE(0, 24 + 12);
	expect(await read(bytes)).toMatchObject({pages: '7 7', notes: [expect.stringMatching(/size 0.*1 in all/)]});
});

const windows1252 = text => Buffer.from(text.replace('–', '\u0096'), 'latin1');

const savings = Object.entries({
	'a byte-order mark': text => `\uFEFF${text}`,
	'UTF-16': text => Buffer.from(`\uFEFF${text}`, 'utf16le'),
	'UTF-16, big-endian, with no mark': text => Buffer.from(text, 'utf16le').swap16(),
	CRLF: text => text.replaceAll('\n', '\r\n'),
	CR: text => text.replaceAll('\n', '\r'),
	'no last line end': text => text.trimEnd(),
	'blank lines': text => `\n${text.replaceAll('\n', '\n \n')}`,
	'empty rows': text => text.replace('\n', '\n,\n'),
	capitals: text => text.toUpperCase(),
	'lower case': text => text.toLowerCase(),
	'no-break spaces': text => text.replaceAll(/(?<=,)| /g, '\u00A0'),
	semicolons: text => text.replaceAll(/, ?| /g, ';'),
	tabs: text => text.replaceAll(/, ?| /g, '\t'),
	'quotes on every cell': text => text.replaceAll(/, ?| /g, ',').replaceAll(/\w+/g, '"$&"'),
	'a title': text => `Memory trace, week 3\n\n${text}`,
	'a title in Windows-1252': text => windows1252(`Übung – Seitenfehler\n${text}`),
	'a Markdown fence': text => `\`\`\`text\n${text}\`\`\`\n`,
	gzip: text => gzipSync(text),
	'zstd in two frames': text => Buffer.concat([rawZstd(text.slice(0, 5)), rawZstd(text.slice(5))]),
});

describe.each([
	['a reference string', '7, 0, 1w\n2, 0, 3\n', '7 0 1w 2 0 3'],
	['an address trace', '0041f7a0 R\n13f5e2c0 W\n0041f7a4 R\n', '1055 81758w 1055'],
	['a CSV', 'Time,Page,Op\n1,7,R\n2,0,W\n3,1,R\n', '7 0w 1'],
])('%s', (_, text, expected) => {
	test.each(savings)('is the same with %s', async (_, save) => {
		const {pages} = await read(save(text));
		expect(pages).toBe(expected);
	});
});

test('Windows-1252 keeps its letters and its quotes', async () => {
	const {pages} = await read(Buffer.from('\u0093caf\u00E9 \u009Auma\u0094', 'latin1'));
	expect(pages).toBe('café šuma');
});

test('zstd is refused if it is cut off, damaged, or asks for a huge window', async () => {
	const packed = fs.readFileSync(new URL('../../examples/matrix-rows.lackey.zst', import.meta.url));
	await expect(read(packed.subarray(0, -2))).rejects.toThrow(/zstd archive is cut off/);
	await expect(read(packed.subarray(0, packed.length / 2))).rejects.toThrow(/zstd archive is cut off/);
	await expect(read(packed.with(-1, packed.at(-1) ^ 1))).rejects.toThrow(/zstd archive is damaged/);
	await expect(read(rawZstd('1 2').with(5, 0xA0))).rejects.toThrow(/128 MiB/);
});
