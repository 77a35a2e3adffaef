import {impliedPageSize} from '../options/levels.ts';
import type {Options} from '../options/table.ts';
import {InputError} from '../text/errors.ts';
import {
	adviceFor, combined, flagsOf, LineError, namesShape, RefusedInput, UnclearInput, withAlternative,
	type Alternative, type Suggestion,
} from './alternatives.ts';
import {CountingBuilder, TraceBuilder} from './builder.ts';
import {peek, type Bytes} from './bytes.ts';
import {asText} from './encoding.ts';
import type {Format} from './formats/format.ts';
import {PrintoutReader} from './formats/ostep-printout.ts';
import {formats, textFormatOf} from './formats/registry.ts';
import {filledLines, mostTitleLines} from './lines.ts';
import {bytesOf, takeSample, type Sample} from './sample.ts';
import {noteSettingsLine} from './settings-line.ts';
import {textBlocks} from './text-blocks.ts';
import type {Note, Trace} from './trace.ts';

type Given = Partial<Options>;
type Opened = {sample: Sample; blocks: Bytes; binary?: Format};
type Result = {trace: Trace; remarks: Array<{message: string; alternatives: Alternative[]}>};

const mostSuggestions = 4;
const preview = {accesses: 6, characters: 28};
/** Nobody would type flags longer than this. */
const longestFlags = 60;

async function open(bytes: Bytes, fileName: string, options: Given): Promise<Opened> {
	const raw = await peek(bytes, 4096);
	const named = formats.find(({name}) => name === options.inputFormat);
	const binary = named ?? formats.find(format => format.binary && format.detect(raw.head, fileName));
	if (binary?.binary) {
		if (options.skip !== undefined) {
			throw new InputError(`--skip is for lines of text, but the input is ${binary.summary}.`);
		}

		const sample = {
			fileName, head: [], complete: false, lines: [],
		};
		return {sample, blocks: raw.whole, binary};
	}

	const {sample, text} = await takeSample(await asText(raw.whole), fileName, options.skip);
	return {sample, blocks: textBlocks(text)};
}

async function readOpened({sample, blocks, binary}: Opened, options: Given, builder: TraceBuilder): Promise<Result> {
	const format = binary ?? textFormatOf(sample, options);
	const forTables = (['column', 'columns'] as const).find(name => options[name] !== undefined);
	if (forTables !== undefined && format.name !== 'table') {
		throw new InputError(`--${forTables} is for a table, but the input is read as ${format.summary}.`);
	}

	const remarks: Result['remarks'] = [];
	const note = (message: string, ...alternatives: Alternative[]): void => {
		remarks.push({message, alternatives});
	};

	const reading = {
		builder, sample, options, note,
	};
	const reader = await format.open(reading);
	for await (const block of blocks) {
		reader.read(block);
	}

	await reader.end?.();
	if (builder.added === 0) {
		throw new InputError('The input is empty: it has no references. Give some, such as 7 0 1 2 0 3.');
	}

	if (!reader.choseItsLines) {
		noteSettingsLine(reading);
	}

	const trace = builder.finish(format.summary);
	return {trace: reader instanceof PrintoutReader ? {...trace, brings: reader.brings} : trace, remarks};
}

function previewOf({pages, accessed, writes, length}: Trace): string {
	const first = [...accessed.subarray(0, preview.accesses)];
	const written = first.map((page, index) => pages.label(page) + (writes?.[index] === 1 ? 'w' : ''));
	const fits = (count: number): boolean => written.slice(0, count).join(' ').length <= preview.characters;
	const shown = written.filter((_, index) => index === 0 || fits(index + 1));
	return `${shown.join(' ')}${length > shown.length ? ' ...' : ''}`;
}

/** What the sample reads as under these options, or why it is refused. */
async function readSample({head, fileName}: Sample, options: Given): Promise<Trace | InputError> {
	try {
		const opened = await open(bytesOf(head.join('\n')), fileName, options);
		const {trace} = await readOpened(opened, options, new TraceBuilder(options));
		return trace;
	} catch (error) {
		if (error instanceof InputError) {
			return error;
		}

		throw error;
	}
}

/** The alternative with its first accesses, if it works. If it leaves a doubt, the likeliest answer is added to it. */
async function suggestionFor(alternative: Alternative, sample: Sample, given: Given): Promise<Suggestion | undefined> {
	const {options} = alternative;
	const isShort = flagsOf(options).join(' ').length <= longestFlags;
	const result = isShort ? await readSample(sample, withAlternative(given, alternative)) : undefined;
	if (result instanceof UnclearInput && !namesShape(options)) {
		return suggestionFor(combined(alternative, result.alternatives[0]), sample, given);
	}

	// To skip more lines than there are accesses left would throw the data away.
	const skipped = filledLines(sample.head.slice(0, options.skip ?? 0));
	const works = result !== undefined && !(result instanceof InputError) && result.length >= skipped.length;
	return works ? {...alternative, preview: previewOf(result)} : undefined;
}

/** Reads the sample again in each of these ways, and keeps those that work. */
async function tryOut(alternatives: readonly Alternative[], sample: Sample, given: Given): Promise<Suggestion[]> {
	const tried = await Promise.all(alternatives.map(async alternative => suggestionFor(alternative, sample, given)));
	return tried.filter(suggestion => suggestion !== undefined);
}

function skipping(skip: number): Alternative {
	return {condition: `If the data starts in line ${skip + 1}`, options: {skip}};
}

/** Adds the ways out to an error. One near the top may be in a preamble, which can go on for a few more lines. */
async function withWaysOut(error: unknown, sample: Sample, options: Given): Promise<unknown> {
	if (error instanceof UnclearInput) {
		const suggestions = await tryOut(error.alternatives, sample, options);
		return new RefusedInput(error.message, suggestions.slice(0, mostSuggestions));
	}

	const skipped = options.skip ?? 0;
	if (error instanceof LineError && error.line <= mostTitleLines + skipped) {
		const skips = [-1, 0, 1, 2, 3].map(more => error.line + more).filter(skip => skip > skipped);
		const suggestions = await tryOut(skips.map(skip => skipping(skip)), sample, options);
		return new RefusedInput(error.message, suggestions.slice(0, 1));
	}

	return error;
}

/** Reads a trace from a stream that is no longer compressed, in the format that its name and first lines show. */
export async function readTrace(bytes: Bytes, fileName: string, given: Given, note: Note): Promise<Trace> {
	const options = {...given, pageSize: impliedPageSize(given)};
	const opened = await open(bytes, fileName.toLowerCase().replace(/\.(?:gz|zst|zstd)$/, ''), options);
	let result: Result;
	try {
		result = await readOpened(opened, options, new TraceBuilder(options));
	} catch (error) {
		throw await withWaysOut(error, opened.sample, options);
	}

	// Notes wait for success, so that a refusal stands alone.
	for (const {message, alternatives} of result.remarks) {
		const suggestions = await tryOut(alternatives, opened.sample, options);
		note([message, ...suggestions.map(suggestion => adviceFor(suggestion))].join(' '));
	}

	return result.trace;
}

export async function readText(text: string, options: Given, note: Note): Promise<Trace> {
	return readTrace(bytesOf(text), '', options, note);
}

/** How many accesses a text stands for, without writing out its ranges and repeats. It is 0 if it cannot be read. */
export async function countAccesses(text: string, options: Given): Promise<number> {
	const builder = new CountingBuilder(options);
	try {
		await readOpened(await open(bytesOf(text), '', options), options, builder);
		return builder.added;
	} catch (error) {
		if (error instanceof InputError) {
			return 0;
		}

		throw error;
	}
}
