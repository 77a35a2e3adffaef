import {Buffer} from 'node:buffer';
import {InputError} from '../text/errors.ts';
import {peek, type Bytes} from './bytes.ts';
import {decode} from './encoding.ts';
import {
	isBlank, isEndMarker, lineEnd, readsAsTitle, tidy,
} from './lines.ts';
import {withoutMarkup} from './markup.ts';
import {carriageReturn, lineFeed} from './text-blocks.ts';

/** The start of a text, from which its shape is decided. */
export type Sample = {
	/** In lower case, without a compression's ending. Empty for a pipe or typed text. */
	fileName: string;
	/** The first lines of the input. Those that `--skip` passes over are empty, so that each keeps its number. */
	head: readonly string[];
	/** Whether those lines are the whole input. */
	complete: boolean;
	/** Those of them that should be data, tidied: no blank lines, comments or titles, and one space between fields. */
	lines: readonly string[];
};

const usualBytes = 2 ** 16;
/** A table on its side has few lines, and long ones. To see them all, more is read. */
const few = {lines: 40, bytes: 2 ** 21};
const sampleLines = 200;

export async function * bytesOf(text: string): Bytes {
	yield Buffer.from(text);
}

/** Empties the first lines of a text. */
async function * skipLines(bytes: Bytes, count: number): Bytes {
	let left = count;
	let previous = 0;
	let hasMore = false;
	for await (const chunk of bytes) {
		let start = 0;
		for (; left > 0 && start < chunk.length; previous = chunk[start++]) {
			const endsLine = chunk[start] === carriageReturn || (chunk[start] === lineFeed && previous !== carriageReturn);
			left -= endsLine ? 1 : 0;
		}

		if (start < chunk.length) {
			// The last line end may be the first half of a CRLF, so it is handed on as it was.
			const emptyLines = hasMore ? [] : [Buffer.alloc(count - 1, lineFeed), Uint8Array.of(previous)];
			hasMore = true;
			yield * [...emptyLines, chunk.subarray(start)];
		}
	}

	if (!hasMore) {
		throw new InputError(`--skip ${count} passes over the whole input. Skip fewer lines.`);
	}
}

async function firstLines(bytes: Bytes, length: number): Promise<{head: string[]; complete: boolean; whole: Bytes}> {
	const {head, whole} = await peek(bytes, length + 1);
	const complete = head.length <= length;
	const lines = decode(head.subarray(0, length)).split(lineEnd);
	return {head: complete || lines.length === 1 ? lines : lines.slice(0, -1), complete, whole};
}

function dataLines(head: readonly string[]): string[] {
	const filled: string[] = [];
	for (let index = 0; index < head.length && filled.length < sampleLines; index++) {
		if (!isBlank(head[index])) {
			filled.push(head[index]);
		}
	}

	const firstData = Math.max(0, filled.findIndex(line => !readsAsTitle(line)));
	const lastData = filled.findLastIndex(line => !isEndMarker(line));
	return filled.slice(firstData, lastData + 1).map(line => tidy(line));
}

/** Looks at the start of a text, and gives the text back for reading. */
export async function takeSample(text: Bytes, fileName: string, skip = 0): Promise<{sample: Sample; text: Bytes}> {
	let start = await firstLines(skip > 0 ? skipLines(text, skip) : text, skip + usualBytes);
	if (!start.complete && start.head.length < skip + few.lines) {
		start = await firstLines(start.whole, few.bytes);
	}

	const plain = start.complete ? withoutMarkup(start.head) : undefined;
	const head = plain ?? start.head;
	const sample = {
		fileName, head, complete: start.complete, lines: dataLines(head),
	};
	return {sample, text: plain ? bytesOf(plain.join('\n')) : start.whole};
}
