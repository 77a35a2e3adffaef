// What the printouts of the homework of "Operating Systems: Three Easy Pieces" (OSTEP) have in common.
import {stripVTControlCharacters} from 'node:util';
import {limits} from '../../options/limits.ts';
import type {Options} from '../../options/table.ts';
import {BadValue, byteSize, wholeNumber} from '../../options/values.ts';
import {InputError} from '../../text/errors.ts';
import {grouped} from '../../text/numbers.ts';
import {quote} from '../../text/quoting.ts';
import {decode} from '../encoding.ts';
import {
	filledLines, lineEnd, tidy, type NumberedLine,
} from '../lines.ts';
import type {Sample} from '../sample.ts';
import type {Reader, Reading} from './format.ts';

const wayOut = 'Run the script again, and give all that it prints.';

/** Whether one of the first lines matches, once tidied. */
export function hasLine({head}: Sample, pattern: RegExp): boolean {
	return filledLines(head).some(({text}) => pattern.test(tidy(text.slice(0, 200))));
}

/** `problem` completes "The printout ...". */
export function damaged(problem: string): InputError {
	return new InputError(`The printout ${problem}. ${wayOut}`);
}

/** `wanted` completes "It should be ...". */
export function badLine({text, number}: NumberedLine, wanted: string): InputError {
	return new InputError(`Cannot read line ${number} of the printout: ${quote(text)}. It should be ${wanted}.`);
}

/**
Reads a printout by the lines that carry data, and passes over its prose and its answers. Each starts with the script's
arguments, on lines such as `ARG seed 0`.
*/
export abstract class PrintoutReader implements Reader {
	/** The options that the printout stands for. They are known once it has ended. */
	brings: Partial<Options> | undefined;
	private readonly argumentLines = new Map<string, NumberedLine>();
	private lineNumber = 0;
	private lastFilledLine = 0;

	/** `argumentNames` are those that it will ask for. */
	constructor(protected readonly reading: Reading, private readonly argumentNames: readonly string[]) {}

	get choseItsLines(): boolean {
		return true;
	}

	read(block: Uint8Array): void {
		const lines = stripVTControlCharacters(decode(block)).split(lineEnd);
		// The last piece is empty, unless the block ends inside a very long line.
		const first = this.lineNumber + 1;
		this.lineNumber += lines.length - 1;
		for (const [index, written] of lines.entries()) {
			const line = {text: tidy(written), number: first + index};
			this.lastFilledLine = line.text === '' ? this.lastFilledLine : line.number;
			if (/^arg /i.test(line.text)) {
				this.takeArgument(line);
			} else {
				this.take(line);
			}
		}
	}

	end(): void {
		this.brings = this.finish();
	}

	protected get hasArguments(): boolean {
		return this.argumentLines.size > 0;
	}

	/** The value of an argument, if its line is there. `read` may throw a `BadValue`. */
	protected argument<T>(name: string, read: (text: string) => T): T | undefined {
		const line = this.argumentLines.get(name);
		try {
			return line && read(line.text.slice(`ARG ${name} `.length));
		} catch (error) {
			throw error instanceof BadValue ? badLine(line!, `"ARG ${name}" and ${error.message}`) : error as Error;
		}
	}

	protected requiredArgument<T>(name: string, read: (text: string) => T): T {
		const value = this.argument(name, read);
		if (value === undefined) {
			throw damaged(`has no line "ARG ${name}"`);
		}

		return value;
	}

	/** Refuses a printout with no addresses, or with another number than its argument of this name says. */
	protected checkAddressCount(count: number, name: string, promised: number | undefined): void {
		if (promised === 0) {
			throw new InputError('The printout has no addresses. Run the script again with some, such as -n 10.');
		}

		if (count === 0) {
			throw damaged(`has no addresses: it ends at line ${this.lastFilledLine}`);
		}

		if (promised !== undefined && count !== promised) {
			const {number} = this.argumentLines.get(name)!;
			throw damaged(`has ${grouped(count)} of the ${grouped(promised)} addresses that line ${number} promises`);
		}
	}

	/** Takes a tidied line, which may be prose. */
	protected abstract take(line: NumberedLine): void;

	/** Checks that nothing is missing, and returns the options. */
	protected abstract finish(): Partial<Options>;

	private takeArgument(line: NumberedLine): void {
		const start = `${line.text.slice(0, 40).toLowerCase()} `;
		const name = this.argumentNames.find(name => start.startsWith(`arg ${name} `));
		if (name === undefined) {
			return;
		}

		if (this.argumentLines.has(name)) {
			throw new InputError(`Line ${line.number} has "ARG ${name}" again. Give one printout at a time.`);
		}

		this.argumentLines.set(name, line);
	}
}

/** The words of an argument that lists addresses. Undefined for -1, with which the script draws them at random. */
export function listedAddresses(text: string): string[] | undefined {
	return text === '-1' ? undefined : text.split(' ');
}

/** Numbers are read as those of flags are. They name nothing in a registry. */
const noNames = {policies: [], inputFormats: [], workloads: []};

/** Returns a reader for an argument that is a whole number. */
export function numberFrom(least: number, most?: number): (text: string) => number {
	return text => wholeNumber(least, most).read(text, noNames);
}

export function sizeIn(text: string): number {
	return byteSize(limits.pageSize).read(text, noNames);
}
