import type {Options} from '../../options/table.ts';
import type {Remark} from '../alternatives.ts';
import type {TraceBuilder} from '../builder.ts';
import type {Sample} from '../sample.ts';

export type Reading = {builder: TraceBuilder; sample: Sample; options: Partial<Options>; note: Remark};

export type Reader = {
	/** It has worked out which lines are data, so the first line needs no second look. */
	readonly choseItsLines?: boolean;
	/** Takes the next block: whole lines of text, or any run of a binary format's bytes. */
	read(block: Uint8Array): void;
	end?(): void | Promise<void>;
};

type Common = {
	readonly name: string;
	readonly aliases?: readonly string[];
	/** Completes "Read as ...". */
	readonly summary: string;
	open(reading: Reading): Reader | Promise<Reader>;
};

export type TextFormat = Common & {
	readonly binary?: false;
	/** Whether the text has this format's own signs. */
	detect(sample: Sample, options: Partial<Options>): boolean;
	/** Whether the text has this format's shape. It is asked only if no format has found its signs. */
	fits?(sample: Sample): boolean;
};

export type BinaryFormat = Common & {readonly binary: true; detect(head: Uint8Array, fileName: string): boolean};

export type Format = TextFormat | BinaryFormat;

/** Whether at least half of the sample matches. A bad line then gets this format's error, with its number. */
export function mostLines({lines}: Pick<Sample, 'lines'>, pattern: RegExp): boolean {
	return lines.length > 0 && 2 * lines.filter(line => pattern.test(line)).length >= lines.length;
}

/** Whether the sample has several lines, and each of them matches. */
export function everyLine({lines}: Sample, pattern: RegExp): boolean {
	return lines.length > 1 && lines.every(line => pattern.test(line));
}
