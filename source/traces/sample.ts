import {Buffer} from 'node:buffer';
import {InputError} from '../text/errors.ts';
import {peek, type Bytes} from './bytes.ts';
import {decode} from './encoding.ts';
import {
	filledLines, isEndMarker, lineEnd, readsAsTitle, tidy,
} from './lines.ts';
import {converterFor, withoutMarkup} from './markup.ts';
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
/** More is read if that holds few lines of data, as with a table on its side or a long run of comments. */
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
			const byte = chunk[start];
			const endsLine = byte === carriageReturn || (byte === lineFeed && previous !== carriageReturn);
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
		throw new InputError(`--skip ${count} skips the whole input. Skip fewer lines.`);
	}
}

type Start = {head: string[]; complete: boolean; whole: Bytes};

async function firstLines(bytes: Bytes, length: number): Promise<Start> {
	const {head, whole} = await peek(bytes, length + 1);
	const complete = head.length <= length;
	const lines = decode(head.subarray(0, length)).split(lineEnd);
	// The last line may be cut short. It is kept only if it is most of what there is to see.
	const keepsLast = complete || 2 * lines.at(-1)!.length > length || lines.length === 1;
	return {head: keepsLast ? lines : lines.slice(0, -1), complete, whole};
}

async function startOf(text: Bytes, skip: number): Promise<Start> {
	const start = await firstLines(text, skip + usualBytes);
	const isEnough = start.complete || filledLines(start.head, few.lines).length === few.lines;
	return isEnough ? start : firstLines(start.whole, few.bytes);
}

function dataLines(head: readonly string[]): string[] {
	const filled = filledLines(head, sampleLines).map(({text}) => text);
	const firstData = Math.max(0, filled.findIndex(line => !readsAsTitle(line)));
	const lastData = filled.findLastIndex(line => !isEndMarker(line));
	return filled.slice(firstData, lastData + 1).map(line => tidy(line));
}

/** Looks at the start of a text, and gives the text back for reading, without any markup. */
export async function takeSample(text: Bytes, fileName: string, skip = 0): Promise<{sample: Sample; text: Bytes}> {
	const written = await startOf(skip > 0 ? skipLines(text, skip) : text, skip);
	const converter = converterFor(written.head);
	const {head, complete, whole} = converter ? await startOf(withoutMarkup(written.whole, converter), skip) : written;
	const sample = {
		fileName, head, complete, lines: dataLines(head),
	};
	return {sample, text: whole};
}
