import fs from 'node:fs';
import path from 'node:path';
import {expect, onTestFinished, test} from 'vitest';
import {LineFile} from '../../source/log/file/line-file.ts';
import {scratchFolder} from '../support/logs.js';

// Lines of many lengths, some longer than a block, with letters that straddle the blocks' edges.
const lines = Array.from({length: 40}, (_, index) => `${index} ${'é'.repeat(index ** 3)}`);
const text = lines.join('\n');

function opened() {
	const file = path.join(scratchFolder({a: text}), 'a');
	const descriptor = fs.openSync(file, 'r');
	onTestFinished(() => fs.closeSync(descriptor));
	const reader = new LineFile(descriptor, () => new Error('changed'));
	function readAll() {
		const texts = [];
		for (let line = reader.lineAt(0); line; line = reader.lineAt(line.next)) {
			texts.push(line.text);
		}

		return texts;
	}

	return {file, readAll};
}

test.each([
	['emptied', ''],
	['cut short', text.slice(0, -1)],
	['rewritten at the same size', text.replace('30 ', '31 ')],
])('a file that is %s is not read again', (_, other) => {
	const {file, readAll} = opened();
	expect(readAll()).toEqual(lines);
	fs.writeFileSync(file, other);
	expect(readAll).toThrow('changed');
});

test('a file that changes during its first reading is refused', () => {
	const {file, readAll} = opened();
	fs.writeFileSync(file, `other ${text}`);
	expect(readAll).toThrow('changed');
});

test('a file that only grows reads as it did', () => {
	const {file, readAll} = opened();
	readAll();
	fs.appendFileSync(file, 'more\n');
	expect(readAll()).toEqual(lines);
});
