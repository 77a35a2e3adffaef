import {Buffer} from 'node:buffer';
import {InputError} from '../options/errors.ts';
import type {Options} from '../options/table.ts';
import {TraceBuilder} from './builder.ts';
import {peek, type Bytes} from './bytes.ts';
import {asText, decode} from './encoding.ts';
import type {Sample} from './formats/format.ts';
import {tidy} from './formats/line-reader.ts';
import {lineEnd} from './formats/reference-string.ts';
import {formats} from './formats/registry.ts';
import {textBlocks} from './text-blocks.ts';
import {isBlank, readsAsTitle} from './titles.ts';
import type {Note, Trace} from './trace.ts';

const sampleBytes = 2 ** 16;
const sampleLines = 200;

function sampleOf(bytes: Uint8Array, fileName: string): Sample {
	const all = decode(bytes.subarray(0, sampleBytes)).split(lineEnd);
	const head = bytes.length > sampleBytes && all.length > 1 ? all.slice(0, -1) : all;
	const filled = head.filter(line => !isBlank(line)).slice(0, sampleLines);
	const firstData = filled.findIndex(line => !readsAsTitle(line));
	return {
		fileName: fileName.toLowerCase().replace(/\.(?:gz|zst|zstd)$/, ''),
		head,
		lines: filled.slice(Math.max(0, firstData)).map(line => tidy(line)),
	};
}

/** Reads a trace from a stream that is no longer compressed, in the format that its name and first lines show. */
export async function readTrace(bytes: Bytes, fileName: string, options: Partial<Options>, note: Note): Promise<Trace> {
	const {head, whole} = await peek(await asText(bytes), sampleBytes + 1);
	const sample = sampleOf(head, fileName);
	const format = formats.find(format => options.inputFormat === undefined ? format.detect(sample) : format.name === options.inputFormat)!;
	const builder = new TraceBuilder(options);
	const reader = format.open({
		builder, sample, options, note,
	});
	for await (const block of textBlocks(whole)) {
		reader.read(block);
	}

	reader.end?.();
	if (builder.added === 0) {
		throw new InputError('The input is empty: it has no references. Give some, such as 7 0 1 2 0 3.');
	}

	return builder.finish(format.summary);
}

export async function readText(text: string, options: Partial<Options>, note: Note): Promise<Trace> {
	async function * bytes(): Bytes {
		yield Buffer.from(text);
	}

	return readTrace(bytes(), '', options, note);
}
