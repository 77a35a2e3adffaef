import type {TableEntry} from '../../options/given-values.ts';
import {bitsFor, isPowerOfTwo} from '../../options/levels.ts';
import {limits} from '../../options/limits.ts';
import type {Options} from '../../options/table.ts';
import {BadValue} from '../../options/values.ts';
import {InputError} from '../../text/errors.ts';
import {counted, grouped} from '../../text/numbers.ts';
import type {NumberedLine} from '../lines.ts';
import type {Format} from './format.ts';
import {
	badLine, damaged, hasLine, listedAddresses, PrintoutReader, sizeIn,
} from './ostep-printout.ts';

const argumentNames = ['address space size', 'phys mem size', 'page size', 'addresses'];

/** The highest bit of an entry. The others are the frame. */
const validBit = 2 ** 31;

function powerOfTwoIn(text: string): number {
	if (!isPowerOfTwo(sizeIn(text))) {
		throw new BadValue('a power of 2');
	}

	return sizeIn(text);
}

type Sizes = {virtual: number; physical: number; pageSize: number};

class LinearPrintout extends PrintoutReader {
	private readonly entries: TableEntry[] = [];
	private knownSizes: Sizes | undefined;
	private highestAddress = 0;

	private get sizes(): Sizes {
		this.knownSizes ??= {
			virtual: this.requiredArgument('address space size', powerOfTwoIn),
			physical: this.requiredArgument('phys mem size', sizeIn),
			pageSize: this.requiredArgument('page size', powerOfTwoIn),
		};
		return this.knownSizes;
	}

	protected take(line: NumberedLine): void {
		if (/^va ?\d/i.test(line.text)) {
			this.takeAddress(line);
		} else if (/^(?:\[ ?\d+ ?]|0x)/i.test(line.text)) {
			this.takeEntry(line);
		}
	}

	protected finish(): Partial<Options> {
		const {entries, reading: {builder}, sizes: {virtual, physical, pageSize}} = this;
		const pages = Math.ceil(virtual / pageSize);
		if (entries.length !== pages) {
			const found = counted(entries.length, 'entry', 'entries');
			throw damaged(`has ${found} in its page table, but its address space has ${counted(pages, 'page')}`);
		}

		this.checkAddressCount(builder.added, 'addresses', this.argument('addresses', listedAddresses)?.length);
		// A width would get an address outside the address space refused, and here that is a segfault.
		const hasWidth = pages > 1 && this.highestAddress < virtual;
		return {
			pageSize: builder.pageSize,
			virtualBits: hasWidth ? bitsFor(virtual) : undefined,
			physicalBits: bitsFor(physical),
			frozen: true,
			pageTable: entries,
			valid: `0..${pages - 1}`,
		};
	}

	/** With `-v`, the page's number stands before its entry. */
	private takeEntry(line: NumberedLine): void {
		const {entries, sizes: {physical, pageSize}} = this;
		const page = String(entries.length);
		const [, index = page, digits] = /^(?:\[ ?(\d+) ?] ?)?(0x[\da-f]{8})\b/i.exec(line.text) ?? [];
		if (digits === undefined || index !== page) {
			throw badLine(line, `the entry of page ${page}, with 8 hex digits as in 0x8000000c`);
		}

		if (entries.length === limits.givenEntries) {
			const problem = `The page table has more than ${grouped(limits.givenEntries)} entries, which is the limit.`;
			throw new InputError(`${problem} Run the script again with larger pages.`);
		}

		const frame = Number(digits) - validBit;
		const frames = Math.ceil(physical / pageSize);
		if (frame >= frames) {
			throw badLine(line, `an entry whose frame is one of the ${grouped(frames)} in memory`);
		}

		entries.push(frame < 0 ? {page, invalid: true} : {page, frame: `0x${frame.toString(16)}`});
	}

	/** Older versions of the script number the addresses, as in `VA 0: 0x00003229`. */
	private takeAddress(line: NumberedLine): void {
		const [, digits] = /^va ?(?:\d+ ?: ?)?(0x[\da-f]{8,13})\b/i.exec(line.text) ?? [];
		if (digits === undefined) {
			throw badLine(line, 'like "VA 0x00001cc4"');
		}

		const {builder} = this.reading;
		builder.pageSize ??= this.sizes.pageSize;
		builder.expectAddresses(16);
		builder.add(Number(digits), false);
		this.highestAddress = Math.max(this.highestAddress, Number(digits));
	}
}

/** What `paging-linear-translate.py` prints: its sizes, a page table with an entry to a line, and addresses. */
export const ostepLinear: Format = {
	name: 'ostep-linear',
	summary: 'a printout of OSTEP\'s paging-linear-translate.py',
	detect: sample => hasLine(sample, /^arg page size |^va 0x[\da-f]{8} \(decimal/i),
	open: reading => new LinearPrintout(reading, argumentNames),
};
