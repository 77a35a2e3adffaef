import {Parser} from 'csv-parse';
import {holdsReferences, type Part} from '../../options/column-parts.ts';
import {InputError} from '../../text/errors.ts';
import {quote} from '../../text/quoting.ts';
import {LineError} from '../alternatives.ts';
import {decode} from '../encoding.ts';
import type {Reader, Reading} from '../formats/format.ts';
import {isEndMarker, lineEnd} from '../lines.ts';
import {errorAt} from '../references/tokens.ts';
import {Trailer} from '../surroundings.ts';
import {counterIn} from './cells.ts';
import {
	endsInQuotes, isComment, isRule, withoutComment, type Layout,
} from './layout.ts';
import {RecordReader} from './records.ts';

/** Streams a table that stands the usual way up, with a record in each row. */
export class RowReader implements Reader {
	private readonly csv: Parser;
	private readonly records: RecordReader;
	private readonly trailer = new Trailer();
	private readonly pageColumn: number;
	/** The line on which the next record starts. */
	private line: number;
	private linesToSkip: number;
	private inQuotes = false;
	private latestIndex = Number.NEGATIVE_INFINITY;

	/** `index` is a column that was dropped only because it counts up in the sample, or -1. */
	constructor(
		private readonly reading: Reading,
		private readonly layout: Layout,
		private readonly parts: readonly Part[],
		private readonly index: number,
	) {
		const {delimiter, linesAbove} = layout;
		this.records = new RecordReader(reading, parts);
		this.pageColumn = parts.findIndex(part => holdsReferences(part));
		this.line = linesAbove + 1;
		this.linesToSkip = linesAbove;
		this.csv = new Parser({
			delimiter,
			recordDelimiter: '\n',
			relaxColumnCount: true,
			relaxQuotes: true,
			ltrim: delimiter !== '\t' && delimiter !== ' ',
			maxRecordSize: 2 ** 20,
		}).on('error', () => undefined);
	}

	get choseItsLines(): boolean {
		return true;
	}

	read(block: Uint8Array): void {
		const lines = decode(block).split(lineEnd);
		const skipped = Math.min(this.linesToSkip, lines.length - 1);
		this.linesToSkip -= skipped;
		this.csv.write(lines.slice(skipped).map(line => this.cleaned(line)).join('\n'));
		for (let record: unknown; (record = this.csv.read()) !== null;) {
			this.take(record as string[]);
		}

		if (this.csv.errored) {
			throw this.unclosedQuote();
		}
	}

	async end(): Promise<void> {
		try {
			for await (const record of this.csv.end()) {
				this.take(record as string[]);
			}
		} catch (error) {
			throw error instanceof InputError ? error : this.unclosedQuote();
		}

		this.records.end();
		this.trailer.end(this.records.count, this.reading.note);
	}

	/** Comments are taken out before the CSV parser sees them, since one may hold a lone quote. */
	private cleaned(line: string): string {
		const text = this.inQuotes || !/[#/*`]/.test(line) ? line : (isComment(line) ? '' : withoutComment(line));
		this.inQuotes = endsInQuotes(text, this.inQuotes);
		return this.layout.delimiter === ' ' ? text.trim().replaceAll(/\s+/g, ' ') : text;
	}

	private unclosedQuote(): InputError {
		return new InputError(`Line ${this.line}: a quote opens and is never closed.`);
	}

	private take(record: string[]): void {
		const {line, pageColumn, layout: {heads}} = this;
		const cells = record.map(cell => cell.trim());
		this.line += record.reduce((lines, cell) => lines + (cell.includes('\n') ? cell.split('\n').length - 1 : 0), 1);
		const repeatsHeader = heads[pageColumn] !== '' && heads.length > 1 && heads.every((head, at) => head === cells[at]);
		if (isRule(cells) || repeatsHeader || /^[,;|]+$/.test(cells.join(''))) {
			return;
		}

		if (pageColumn > 0 && /^(?:grand )?(?:totals?|sum):?$/i.test(cells[0])) {
			this.reading.note(`Skipped line ${line} as a row of totals.`);
			return;
		}

		try {
			this.check(cells, line);
			this.records.take(cells, column => ({line, column: column + 1}));
		} catch (error) {
			if (!(error instanceof LineError)) {
				throw error;
			}

			this.trailer.add({text: cells.join(' '), number: line}, this.records.count, error);
		}
	}

	private check(cells: readonly string[], line: number): void {
		const {index, layout: {heads}} = this;
		if (cells.slice(heads.length).some(cell => cell !== '')) {
			const advice = 'A cell that holds a separator needs quotes.';
			throw errorAt({line, column: heads.length + 1}, `the row has more cells than the table's ${heads.length}. ${advice}`);
		}

		if (cells[0].length <= 3 && isEndMarker(cells.join(' '))) {
			throw errorAt({line, column: 1}, `${quote(cells[0])} marks the end, but more rows follow.`);
		}

		if (index === -1) {
			return;
		}

		const count = counterIn(cells[index] ?? '');
		if (count <= this.latestIndex) {
			throw new InputError(`Line ${line}: column ${index + 1} looked like an index, but here it stops counting up. `
				+ `To leave it out all the same, give --columns ${this.parts.join(',')}.`);
		}

		this.latestIndex = count;
	}
}
