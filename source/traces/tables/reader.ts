import {Parser} from 'csv-parse';
import {InputError, quote} from '../../options/errors.ts';
import {Pattern} from '../../options/pattern.ts';
import {decode} from '../encoding.ts';
import type {Reader, Reading} from '../formats/format.ts';
import {nameCharacter} from '../pages.ts';
import {ReferenceParser} from '../references/parser.ts';
import {errorAt} from '../references/tokens.ts';
import {
	comment, filledLines, isBlank, noteTitles,
} from '../titles.ts';
import {
	markColumn, markPattern, namesAddresses, pageColumn, unusedColumn,
} from './columns.ts';
import {findLayout, isRule, type Layout} from './layout.ts';

/** A page, with its process if it has one. A spreadsheet may have added `.0` or thousands' separators to a number. */
const cellPattern = new Pattern(String.raw`^(?:(${nameCharacter}+):)?(?:(\d+)[.,]0{1,2}|(\d{1,3}(?:[,'’ \u00A0\u202F]\d{3})+)|(${nameCharacter}+))$`);

const commentLine = new RegExp(String.raw`^(?!\n)[ \t]*${comment.replaceAll(String.raw`\s`, ' ')}`, 'gm');

/** Reads one column of a table. Each cell goes through the parser of reference strings, so the same rules hold. */
export class TableReader implements Reader {
	private readonly layout: Layout;
	private readonly column: number;
	private readonly marks: number;
	private readonly hexPrefix: string;
	private readonly csv: Parser;
	private readonly references: ReferenceParser;
	/** The line on which the next record starts. */
	private line: number;
	private linesToSkip: number;

	constructor(private readonly reading: Reading) {
		const {sample, options, builder, note} = reading;
		const layout = findLayout(sample.head, true);
		if (layout === undefined) {
			throw new InputError('The table is empty: it has no rows.');
		}

		this.layout = layout;
		this.column = pageColumn(layout, options);
		this.marks = markColumn(layout, this.column);
		this.line = layout.headerLine + 1;
		this.linesToSkip = layout.headerLine;
		this.references = new ReferenceParser(reading);
		this.csv = new Parser({
			delimiter: layout.delimiter, recordDelimiter: '\n', relaxColumnCount: true, relaxQuotes: true, ltrim: layout.delimiter !== '\t' && layout.delimiter !== ' ', maxRecordSize: 2 ** 20,
		}).on('error', () => undefined);

		const cells = layout.rows.map(row => row[this.column] ?? '');
		const isAddress = namesAddresses(layout.heads[this.column]) !== undefined;
		const mixed = cells.some(cell => /^(?=.*\d)(?=.*[a-f])(?!\d+e\d\d?$)[\da-f]+$/i.test(cell) && (isAddress || cell.length >= 5));
		const padded = this.marks !== -1 && cells.some(cell => /^0\d{3,}$/.test(cell));
		this.hexPrefix = mixed || padded ? '0x' : '';
		if (isAddress) {
			builder.expectAddresses(10);
		}

		noteTitles(filledLines(sample.head).filter(({text, number}) => number < layout.headerLine && !/^\W*sep=/i.test(text)), note);
		const unused = unusedColumn(layout, this.marks);
		if (unused !== undefined) {
			note(`Column ${quote(unused)} is not used. Only R, W, Read and Write mark accesses, and a process is written A:1.`);
		}
	}

	read(block: Uint8Array): void {
		let text = decode(block).replaceAll(/\r\n?/g, '\n');
		for (; this.linesToSkip > 0 && text.includes('\n'); this.linesToSkip--) {
			text = text.slice(text.indexOf('\n') + 1);
		}

		// A comment may hold a lone quote.
		text = text.replaceAll(commentLine, '');
		this.csv.write(this.layout.delimiter === ' ' ? text.replaceAll(/^[^\S\n]+/gm, '').replaceAll(/[^\S\n]+/g, ' ') : text);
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

		this.references.end();
	}

	private unclosedQuote(): InputError {
		return new InputError(`Line ${this.line}: a quote opens and is never closed.`);
	}

	private take(record: string[]): void {
		const {line, layout: {heads}} = this;
		const cells = record.map(cell => cell.trim());
		this.line += record.reduce((lines, cell) => lines + (cell.includes('\n') ? cell.split('\n').length - 1 : 0), 1);
		const repeatsHeader = heads[this.column] !== '' && heads.length > 1 && heads.every((head, index) => head === cells[index]);
		if (isRule(cells) || repeatsHeader || (cells.length === 1 && isBlank(cells[0]))) {
			return;
		}

		if (this.column > 0 && /^(?:grand )?(?:totals?|sum):?$/i.test(cells[0])) {
			this.reading.note(`Skipped line ${line} as a row of totals.`);
			return;
		}

		const place = {line, column: this.column + 1};
		if (cells.slice(heads.length).some(cell => cell !== '')) {
			throw errorAt({line, column: heads.length + 1}, `the row has more cells than the header's ${heads.length}. A cell that holds a separator needs quotes.`);
		}

		const text = cells[this.column] ?? '';
		const [, process, withDecimals, withSeparators, plain] = cellPattern.match(text);
		const word = withDecimals ?? withSeparators?.replaceAll(/\D/g, '') ?? plain;
		if (word === undefined) {
			throw errorAt(place, text === '' ? 'the cell for the page is empty.' : `${quote(text)} is not a page or an address. Numbers must be whole, and written out in full.`);
		}

		const mark = cells[this.marks] ?? '';
		if (mark !== '' && !markPattern.test(mark)) {
			throw errorAt({line, column: this.marks + 1}, `${quote(mark)} should be R, W, Read or Write.`);
		}

		this.references.take({
			type: 'word', ...place, text, word: /^0x/i.test(word) ? word : this.hexPrefix + word, process, mark: mark[0],
		});
	}
}
