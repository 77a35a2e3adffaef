import {holdsReferences, type Part} from '../../options/column-parts.ts';
import {limits} from '../../options/limits.ts';
import {grouped} from '../../text/numbers.ts';
import {quote} from '../../text/quoting.ts';
import type {Range} from '../builder.ts';
import type {Reading} from '../formats/format.ts';
import {bitWrites, wordWrites} from '../operations.ts';
import {nameCharacter} from '../pages.ts';
import {RangeQueue} from '../range-queue.ts';
import {Resolver} from '../references/resolver.ts';
import {errorAt, type Place} from '../references/tokens.ts';
import {readWord, type Word} from '../references/words.ts';
import {digitsOf} from './cells.ts';

const reference = new RegExp(String.raw`^(?:(${nameCharacter}+):)?(${nameCharacter}+)(?:\s*\(([rw])\))?$`, 'iu');
const processName = new RegExp(`^(?![rw]$)${nameCharacter}{1,${limits.nameLength}}$`, 'iu');

/** Where a record's cell stands in the input, given the index of its column. */
export type Locator = (column: number) => Place;

/** Turns the records of a table into accesses. A page is written as in a reference string, so the same rules hold. */
export class RecordReader {
	count = 0;
	private readonly at: Record<'page' | 'op' | 'process' | 'size', number>;
	private readonly isHex: boolean;
	private readonly resolver: Resolver;
	private readonly ranges: RangeQueue;
	private emptyRequests = 0;

	constructor(private readonly reading: Reading, parts: readonly Part[]) {
		const page = parts.findIndex(part => holdsReferences(part));
		this.at = {
			page, op: parts.indexOf('op'), process: parts.indexOf('process'), size: parts.indexOf('size'),
		};
		this.isHex = parts[page] === 'hex';
		this.resolver = new Resolver(reading.builder);
		this.ranges = new RangeQueue(reading.builder);
		if (parts[page] !== 'page') {
			reading.builder.expectAddresses(this.isHex ? 16 : 10);
		}
	}

	take(cells: readonly string[], locate: Locator): void {
		const {at} = this;
		const word = this.pageIn(cells[at.page] ?? '', locate(at.page));
		if (at.process !== -1) {
			word.process = processIn(cells[at.process] ?? '', locate(at.process));
		}

		const mark = cells[at.op] ?? '';
		const write = mark === '' ? word.write : wordWrites(mark) ?? bitWrites(mark);
		if (mark !== '' && write === undefined) {
			const wanted = 'R, W, Read or Write, or 1 for a write and 0 for a read';
			throw errorAt(locate(at.op), `${quote(mark)} should be ${wanted}.`);
		}

		const access = {...this.resolver.resolve(word), write: write ?? false};
		if (at.size === -1) {
			this.ranges.push(access);
		} else {
			this.takeRequest(access, cells[at.size] ?? '', locate(at.size));
		}

		this.count++;
	}

	end(): void {
		this.ranges.flush();
		if (this.emptyRequests > 0) {
			this.reading.note(`Skipped the requests of size 0: ${grouped(this.emptyRequests)} in all.`);
		}
	}

	private pageIn(text: string, place: Place): Word {
		const digits = digitsOf(text);
		const [, process, written, mark] = digits === undefined ? reference.exec(text) ?? [] : ['', undefined, digits];
		if (written === undefined) {
			const problem = `${quote(text)} is not a page or an address.`;
			const advice = 'Numbers must be whole, and written out in full.';
			throw errorAt(place, text === '' ? 'the cell for the page is empty.' : `${problem} ${advice}`);
		}

		const word = this.isHex && !/^0x/i.test(written) ? `0x${written.replace(/h$/i, '')}` : written;
		return readWord({
			type: 'word', ...place, text, word, process, mark,
		});
	}

	/** A request accesses each page that it covers. Its size is in bytes, or in pages where there are no addresses. */
	private takeRequest(access: Range, size: string, place: Place): void {
		const {builder} = this.reading;
		const digits = digitsOf(size) ?? /^0x[\da-f]+$/i.exec(size)?.[0];
		if (digits === undefined) {
			throw errorAt(place, `${quote(size)} is not a size.`);
		}

		if (builder.pages.named) {
			throw errorAt(place, 'a size needs numbered pages.');
		}

		const [start, length, pageSize] = [BigInt(access.first), BigInt(digits), BigInt(builder.pageSize ?? 1)];
		if (start + length > 2n ** 64n) {
			throw errorAt(place, 'the request runs past the last 64-bit address.');
		}

		if (length === 0n) {
			this.emptyRequests++;
			return;
		}

		const [firstPage, lastPage] = [start / pageSize, (start + length - 1n) / pageSize];
		const next = (firstPage + 1n) * pageSize;
		this.ranges.push(access);
		if (lastPage > firstPage) {
			const first = start + length <= Number.MAX_SAFE_INTEGER ? Number(next) : next;
			this.ranges.push({
				...access, first, step: Number(pageSize), count: Number(lastPage - firstPage),
			});
		}
	}
}

function processIn(cell: string, place: Place): string {
	const process = digitsOf(cell) ?? cell.replace(/:$/, '');
	if (!processName.test(process)) {
		throw errorAt(place, `${quote(cell)} cannot name a process. Use letters, digits and _, but not R or W alone.`);
	}

	return process;
}
