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
import {counterIn, filledWidth} from './cells.ts';
import {
	endsInQuotes, isComment, isRule, withoutComment, type Layout,
} from './layout.ts';
import {RecordReader} from './records.ts';

const lineEndsIn = (cell: string): number => cell.includes('\n') ? cell.split('\n').length - 1 : 0;

/** The columns that were dropped only for what the sample shows of them. */
export type Guesses = {
	/** The one that counts up, or -1. */
	index: number;
	empty: number[];
};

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

	constructor(
		private readonly reading: Reading,
		private readonly layout: Layout,
		private readonly parts: readonly Part[],
		private readonly guesses: Guesses,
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
		let text = line;
		if (!this.inQuotes && /[#/*`]/.test(line)) {
			text = isComment(line) ? '' : withoutComment(line);
		}

		this.inQuotes = endsInQuotes(text, this.inQuotes);
		return this.layout.delimiter === ' ' ? text.trim().replaceAll(/\s+/g, ' ') : text;
	}

	private unclosedQuote(): InputError {
		return new InputError(`Line ${this.line}: a quote opens and is never closed.`);
	}

	private take(record: string[]): void {
		const {line, pageColumn, layout: {heads}} = this;
		const cells = record.map(cell => cell.trim());
		this.line += record.reduce((lines, cell) => lines + lineEndsIn(cell), 1);
		const repeatsHeader = heads[pageColumn] !== '' && heads.length > 1 && this.isHeader(cells);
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
			this.checkGuesses(cells, line);
		} catch (error) {
			if (!(error instanceof LineError)) {
				throw error;
			}

			this.trailer.add({text: cells.join(' '), number: line}, this.records.count, error);
		}
	}

	private isHeader(cells: readonly string[]): boolean {
		return this.layout.heads.every((head, column) => head === cells[column]);
	}

	private check(cells: readonly string[], line: number): void {
		const {length: width} = this.layout.heads;
		if (filledWidth(cells) > width) {
			const problem = `the row has more cells than the table's ${width}.`;
			throw errorAt({line, column: width + 1}, `${problem} A cell that holds a separator needs quotes.`);
		}

		if (cells[0].length <= 3 && isEndMarker(cells.join(' '))) {
			throw errorAt({line, column: 1}, `${quote(cells[0])} marks the end, but more rows follow.`);
		}
	}

	/** The sample decided which columns to drop, and the rest of the table may prove it wrong. */
	private checkGuesses(cells: readonly string[], line: number): void {
		const {index, empty} = this.guesses;
		const filled = empty.find(column => (cells[column] ?? '') !== '');
		if (filled !== undefined) {
			const what = `Left out column ${filled + 1}, which is empty until line ${line}.`;
			this.reading.note(`${what} To read it, give --columns.`);
			this.guesses.empty = empty.filter(column => column !== filled);
		}

		const count = index === -1 ? Number.NaN : counterIn(cells[index] ?? '');
		if (count <= this.latestIndex) {
			const problem = `Line ${line}: column ${index + 1} looked like an index, but here it stops counting up.`;
			throw new InputError(`${problem} To leave it out anyway, give --columns ${this.parts.join(',')}.`);
		}

		this.latestIndex = count;
	}
}
