import {filledLines, mostTitleLines, type NumberedLine} from '../titles.ts';
import {namesPlainly} from './columns.ts';

export type Layout = {
	delimiter: string;
	/** The header's line, counting from 1, or 0 if the data starts with none. */
	headerLine: number;
	heads: string[];
	/** Some of the rows, roughly split. */
	rows: string[][];
	/** Whether this is a table even if nobody says so. */
	certain: boolean;
};

/** A space stands for any run of spaces and tabs. */
const delimiters = [',', ';', '\t', '|', ' '];

const isNumber = (cell: string): boolean => /^[-+]?(?:\d[\d.,:/ -]*(?:e[-+]?\d+)?[rw]?|0x[\da-f]+|(?=[a-f]*\d)[\da-f]{5,}|[a-f]{7,})$/i.test(cell);

/** Markdown's row of dashes under the header. */
export const isRule = (cells: readonly string[]): boolean => cells.every(cell => /^(?::?[-=]{3,}:?)?$/.test(cell));

function split(line: string, delimiter: string): string[] {
	const cells = delimiter === ' ' ? line.trim().split(/\s+/) : line.split(new RegExp(`[${delimiter}](?=(?:[^"]*"[^"]*")*[^"]*$)`));
	return cells.map(cell => cell.trim().replace(/^"(.*)"$/s, '$1').trim());
}

const filled = (cells: readonly string[]): number => cells.findLastIndex(cell => cell !== '') + 1;

/** Takes line `at` for the header, if the lines below it are then rows of as many cells. */
function layoutAt(lines: readonly NumberedLine[], at: number, delimiter: string): Layout | undefined {
	const heads = split(lines[at].text, delimiter);
	const rows = lines.slice(at + 1).map(({text}) => split(text, delimiter)).filter(cells => !isRule(cells));
	const even = rows.filter(cells => cells.length >= filled(heads) && filled(cells) <= heads.length);
	const named = heads.some(head => namesPlainly(head));
	const overNumbers = rows.length > 0 && heads.some((head, column) => head !== '' && isNumber(rows[0][column] ?? ''));
	const width = heads.filter(head => head !== '').length;
	const isData = heads.some(head => isNumber(head) || /^\d/.test(head) || (delimiter === ' ' && /[,;:]/.test(head)));
	if (isData || 2 * even.length < rows.length || !even.includes(rows[0]) || !(named || (overNumbers && width > 1))) {
		return undefined;
	}

	// Words over rows of numbers may be a title over a reference string, unless the rows are all alike.
	const certain = width === 1
		? 2 * rows.filter(cells => filled(cells) <= 1 && !/[\s,;]/.test(cells[0])).length > rows.length && !rows.some(cells => /^\d+[\s,;]+\d{1,2}\b/.test(cells.join(',')))
		: even.length === rows.length || named;
	return {
		delimiter, headerLine: lines[at].number, heads, rows, certain: certain && (delimiter !== ' ' || (rows.length > 1 && !/[,;]/.test(rows[0].join('')))),
	};
}

/** Joins the lines of a cell that holds a line end. */
function records(lines: readonly NumberedLine[]): NumberedLine[] {
	const joined: NumberedLine[] = [];
	for (const line of lines) {
		const last = joined.at(-1);
		if (last && /(?:^|[,;\t])"(?:[^"]|"")*$/.test(last.text) && last.text.split('"').length % 2 === 0) {
			last.text += ` ${line.text}`;
		} else {
			joined.push({...line});
		}
	}

	return joined;
}

/** Finds a table's delimiter and its header, below any titles. With `headless`, rows alone will do. */
export function findLayout(head: readonly string[], headless = false): Layout | undefined {
	const lines = records(filledLines(head.slice(0, 200)).filter(({text}) => text.length < 4096));
	for (let at = 0; at < Math.min(mostTitleLines, lines.length - 1) && !/^[\s"]*\d+(?:$|[\s,;"]+\d)/.test(lines[at].text); at++) {
		const layouts = delimiters.flatMap(delimiter => layoutAt(lines, at, delimiter) ?? []);
		// A comma that splits nothing finds a table of one column, where a semicolon may find the real one.
		const best = layouts.find(({heads, certain}) => heads.length > 1 && certain) ?? layouts.find(({certain}) => certain) ?? (headless ? layouts.at(0) : undefined);
		if (best) {
			return best;
		}
	}

	if (!headless || lines.length === 0) {
		return undefined;
	}

	const delimiter = delimiters.find(delimiter => lines[0].text.includes(delimiter)) ?? ',';
	const rows = lines.map(({text}) => split(text, delimiter));
	const hasHeader = !rows[0].some(cell => isNumber(cell)) && (rows.length > 1 || rows[0].some(cell => namesPlainly(cell)));
	return {
		delimiter, headerLine: hasHeader ? lines[0].number : 0, heads: hasHeader ? rows.shift()! : rows[0].map(() => ''), rows, certain: false,
	};
}
