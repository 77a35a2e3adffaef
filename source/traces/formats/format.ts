import type {Options} from '../../options/table.ts';
import type {TraceBuilder} from '../builder.ts';
import type {Note} from '../trace.ts';

/** What detection goes by. */
export type Sample = {
	/** In lower case, without a compression's ending. Empty for a pipe or typed text. */
	fileName: string;
	/** The first lines of the input as they stand. */
	head: readonly string[];
	/** Those of them that should be data, tidied: no blank lines, comments or titles, and one space between fields. */
	lines: readonly string[];
};

export type Reading = {builder: TraceBuilder; sample: Sample; options: Partial<Options>; note: Note};

export type Reader = {
	/** Takes the next block: whole lines of text, or any run of a binary format's bytes. */
	read(block: Uint8Array): void;
	end?(): void | Promise<void>;
};

export type Format = {
	readonly name: string;
	readonly aliases?: readonly string[];
	/** Completes "Read as ...". */
	readonly summary: string;
	open(reading: Reading): Reader | Promise<Reader>;
} & (
	| {readonly binary?: false; detect(sample: Sample, options: Partial<Options>): boolean}
	| {readonly binary: true; detect(head: Uint8Array, fileName: string): boolean}
);

/** Whether at least half of the sample matches. A bad line then gets this format's error, with its number. */
export function mostLines({lines}: Sample, pattern: RegExp): boolean {
	return lines.length > 0 && 2 * lines.filter(line => pattern.test(line)).length >= lines.length;
}

/** Whether the sample has several lines, and each of them matches. */
export function everyLine({lines}: Sample, pattern: RegExp): boolean {
	return lines.length > 1 && lines.every(line => pattern.test(line));
}
