import {
	InputError, nearest, printable, quote,
} from '../../options/errors.ts';
import type {Options} from '../../options/table.ts';
import type {Layout} from './layout.ts';

/** `Page_No.` and `pageNo` as `page no`. */
function wordsOf(head: string): string {
	return head.replaceAll(/([a-z])([A-Z])/g, '$1 $2').toLowerCase().replaceAll(/[^a-z\d]+/g, ' ').trim();
}

function naming(plain: RegExp, loose: RegExp): (head: string) => 'plainly' | 'perhaps' | undefined {
	return head => plain.test(wordsOf(head)) ? 'plainly' : (loose.test(wordsOf(head)) ? 'perhaps' : undefined);
}

const namesPages = naming(/^(?:(?:virtual |logical )?pages? ?(?:id|no|nr|num|number)?|vpn)$/, /^(?!.*\b(?:size|faults?|frames?|table|count|hits?)\b).*\bpages?\b/);
export const namesAddresses = naming(/^(?:(?:virtual |logical |memory |mem |v ?)?addr(?:ess(?:es)?)?|va)$/, /^(?!.*\b(?:size|physical)\b).*\baddr(?:ess(?:es)?)?\b/);

export const namesPlainly = (head: string): boolean => namesPages(head) === 'plainly' || namesAddresses(head) === 'plainly';

export const markPattern = /^(?:r|w|read|write)$/i;

function listHeads({heads}: Layout): string {
	const named = heads.map((head, index) => head === '' ? String(index + 1) : printable(head.slice(0, 20)));
	return named.slice(0, 12).join(', ') + (named.length > 12 ? ', ...' : '');
}

/** The index of the column that holds the pages or addresses: the one asked for, or the one that is plain to see. */
export function pageColumn(layout: Layout, {column, pageSize}: Partial<Options>): number {
	const {heads} = layout;
	if (column !== undefined) {
		const named = heads.flatMap((head, index) => head.toLowerCase() === column.toLowerCase() && head !== '' ? [index] : []);
		const numbered = /^\d+$/.test(column) && Number(column) >= 1 && Number(column) <= heads.length;
		if (named.length !== 1 && !numbered) {
			const near = nearest(column, heads.map(head => head.toLowerCase()));
			const hint = named.length > 1 ? 'Give its number instead.' : (near ? `Did you mean ${quote(near)}?` : `The columns are: ${listHeads(layout)}.`);
			throw new InputError(`--column ${quote(column)} names ${named.length > 1 ? 'several columns' : 'no column of the table'}. ${hint}`);
		}

		return named.length === 1 ? named[0] : Number(column) - 1;
	}

	// With spaces between its words, a header may as well be a title.
	const kinds = layout.delimiter === ' ' && layout.rows.every(row => row.every(cell => /^\d+$/.test(cell))) ? [] : [namesPages, namesAddresses];
	for (const how of ['plainly', 'perhaps']) {
		for (const names of pageSize === undefined ? kinds : kinds.toReversed()) {
			const found = heads.flatMap((head, index) => names(head) === how ? [index] : []);
			if (found.length === 1) {
				return found[0];
			}
		}
	}

	const [only, ...others] = heads.flatMap((head, index) => (head !== '' || layout.headerLine === 0) && index !== markColumn(layout) ? [index] : []);
	if (only !== undefined && others.length === 0) {
		return only;
	}

	throw new InputError(`Say which column holds the pages, with --column NAME. The columns are: ${listHeads(layout)}. If this is no table, give --input-format references.`);
}

/** The column that marks reads and writes, or -1. Most of its cells decide, so that a bad one is refused and does not hide it. */
export function markColumn({heads, rows}: Layout, except = -1): number {
	return heads.findIndex((_, column) => {
		const cells = rows.map(row => row[column] ?? '').filter(cell => cell !== '');
		return column !== except && cells.length > 0 && 2 * cells.filter(cell => markPattern.test(cell)).length >= cells.length;
	});
}

/** A column whose head suggests that it matters, though it is not used. */
export function unusedColumn({heads}: Layout, marks: number): string | undefined {
	return heads.find(head => /^(?:pid|process)$/.test(wordsOf(head)) || (marks === -1 && /^(?:op|operation|r ?w|(?:is )?write|dirty|(?:access )?(?:type|mode))$/.test(wordsOf(head))));
}
