import {Buffer} from 'node:buffer';
import {InputError} from '../options/errors.ts';
import type {Options} from '../options/table.ts';
import {TraceBuilder} from './builder.ts';
import {peek, type Bytes} from './bytes.ts';
import {asText, decode} from './encoding.ts';
import type {Format, Sample} from './formats/format.ts';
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
	return {fileName, head, lines: filled.slice(Math.max(0, firstData)).map(line => tidy(line))};
}

async function detect(bytes: Bytes, fileName: string, options: Partial<Options>): Promise<{format: Format; sample: Sample; blocks: Bytes}> {
	const named = formats.find(({name}) => name === options.inputFormat);
	const raw = await peek(bytes, 4096);
	const binary = named ?? formats.find(format => format.binary && format.detect(raw.head, fileName));
	if (binary?.binary) {
		return {format: binary, sample: {fileName, head: [], lines: []}, blocks: raw.whole};
	}

	const {head, whole} = await peek(await asText(raw.whole), sampleBytes + 1);
	const sample = sampleOf(head, fileName);
	return {format: named ?? formats.find(format => !format.binary && format.detect(sample, options))!, sample, blocks: textBlocks(whole)};
}

/** Reads a trace from a stream that is no longer compressed, in the format that its name and first lines show. */
export async function readTrace(bytes: Bytes, fileName: string, options: Partial<Options>, note: Note): Promise<Trace> {
	const {format, sample, blocks} = await detect(bytes, fileName.toLowerCase().replace(/\.(?:gz|zst|zstd)$/, ''), options);
	if (options.column !== undefined && format.name !== 'table') {
		throw new InputError(`--column is for a table, but the input is read as ${format.summary}.`);
	}

	const builder = new TraceBuilder(options);
	// Notes wait for success, so that a refusal stands alone.
	const notes: string[] = [];
	const reader = await format.open({
		builder, sample, options, note: message => notes.push(message),
	});
	for await (const block of blocks) {
		reader.read(block);
	}

	await reader.end?.();
	if (builder.added === 0) {
		throw new InputError('The input is empty: it has no references. Give some, such as 7 0 1 2 0 3.');
	}

	for (const message of notes) {
		note(message);
	}

	return builder.finish(format.summary);
}

export async function readText(text: string, options: Partial<Options>, note: Note): Promise<Trace> {
	async function * bytes(): Bytes {
		yield Buffer.from(text);
	}

	return readTrace(bytes(), '', options, note);
}
