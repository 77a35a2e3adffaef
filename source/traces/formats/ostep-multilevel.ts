import {Buffer} from 'node:buffer';
import type {TableEntry} from '../../options/given-values.ts';
import type {TableFrame} from '../../options/memory-values.ts';
import type {Options} from '../../options/table.ts';
import type {NumberedLine} from '../lines.ts';
import type {Format} from './format.ts';
import {
	badLine, damaged, hasLine, numberFrom, PrintoutReader,
} from './ostep-printout.ts';

/*
The script has one machine. An entry is a byte, so a table of 32 fills a frame.

    address: │ directory index (5) │ table index (5) │ offset (5) │      entry: │ valid (1) │ frame (7) │
*/
const machine = {
	virtualBits: 15, physicalBits: 12, indexBits: [5, 5], entrySize: 1,
};
const pageSize = 32;
const pageCount = 1024;
const frameCount = 128;
const validBit = 0x80;

class MultilevelPrintout extends PrintoutReader {
	/** The bytes of each frame, in hex. */
	private readonly memory: string[] = [];
	private root: number | undefined;

	protected take(line: NumberedLine): void {
		if (/^page ?\d+ ?:/i.test(line.text)) {
			this.takeFrame(line);
		} else if (/^pdbr ?:/i.test(line.text)) {
			this.takeRoot(line);
		} else if (/^virtual address (?:\d|[\da-f]+ ?:|[\da-f]+$)/i.test(line.text)) {
			this.takeAddress(line);
		}
	}

	protected finish(): Partial<Options> {
		const {memory, root, reading: {builder}} = this;
		if (memory.length < frameCount) {
			throw damaged(`has no line "page ${memory.length}:", and memory goes up to page ${frameCount - 1}`);
		}

		if (root === undefined) {
			throw damaged('has no line "PDBR:", which says where the page directory is');
		}

		this.checkAddressCount(builder.added, 'num', this.argument('num', numberFrom(0)));
		const tables = this.validEntriesIn(root);
		const mapped = tables.flatMap(table => this.validEntriesIn(table.frame).map(({index, frame}): TableEntry =>
			({page: String((table.index * pageSize) + index), frame: String(frame)})));
		const tableFrames = tables.map(({index, frame}): TableFrame => ({path: [index], frame: String(frame)}));
		return {
			...machine,
			pageSize: builder.pageSize,
			frozen: true,
			pageTable: mapped.length > 0 ? mapped : undefined,
			// The list may not be empty. If no page is valid, it has one that no address reaches.
			valid: mapped.map(({page}) => page).join(',') || String(pageCount),
			tableFrames: [{path: [], frame: String(root)}, ...tableFrames],
			memoryBytes: memory.map((bytes, frame) => ({frame: String(frame), bytes})),
		};
	}

	private validEntriesIn(table: number): Array<{index: number; frame: number}> {
		const entries = [...Buffer.from(this.memory[table], 'hex')];
		return entries.flatMap((entry, index) => entry >= validBit ? {index, frame: entry - validBit} : []);
	}

	/** Some versions of the script put spaces between the bytes. */
	private takeFrame(line: NumberedLine): void {
		const {memory} = this;
		const [, frame, bytes] = /^page(\d+):(.*)/.exec(line.text.replaceAll(' ', '').toLowerCase())!;
		if (memory.length === frameCount) {
			throw damaged(`has more than the ${frameCount} pages of memory, from line ${line.number} on`);
		}

		if (Number(frame) !== memory.length) {
			throw damaged(`has page ${frame} in line ${line.number}, where page ${memory.length} should be`);
		}

		if (bytes.length !== 2 * pageSize || /[^\da-f]/.test(bytes)) {
			throw badLine(line, `"page ${frame}:" and ${pageSize} bytes, each of two hex digits`);
		}

		memory.push(bytes);
	}

	private takeRoot(line: NumberedLine): void {
		const root = Number(/^pdbr ?: ?(\d+)\b/i.exec(line.text)?.[1] ?? frameCount);
		if (root >= frameCount) {
			throw badLine(line, `"PDBR:" and a page from 0 to ${frameCount - 1}, in decimal`);
		}

		if (this.root !== undefined && this.root !== root) {
			throw damaged(`has a second PDBR in line ${line.number}`);
		}

		this.root = root;
	}

	private takeAddress(line: NumberedLine): void {
		const [, digits] = /^virtual address (?:0x)?([\da-f]+) ?:/i.exec(line.text) ?? [];
		const address = Number.parseInt(digits, 16);
		if (digits === undefined || address >= 2 ** machine.virtualBits) {
			throw badLine(line, `like "Virtual Address 6c74:", with an address of ${machine.virtualBits} bits`);
		}

		const {builder} = this.reading;
		builder.pageSize ??= pageSize;
		builder.expectAddresses(16);
		builder.add(address, false);
	}
}

/** What `paging-multilevel-translate.py` prints: all of memory, the frame of the page directory, and addresses. */
export const ostepMultilevel: Format = {
	name: 'ostep-multilevel',
	summary: 'a printout of OSTEP\'s paging-multilevel-translate.py',
	detect: sample => hasLine(sample, /^arg allocated |^pdbr: \d|^page \d+: ?[\da-f]{64}$/i),
	open: reading => new MultilevelPrintout(reading, ['num']),
};
