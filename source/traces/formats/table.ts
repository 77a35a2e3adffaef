import {headedLayout} from '../tables/headed.ts';
import {headlessLayout} from '../tables/headless.ts';
import {meaningOf} from '../tables/heads.ts';
import {findSideways} from '../tables/sideways.ts';
import type {Format} from './format.ts';

/** Rows of cells, with or without a header, and either way up. */
export const table: Format = {
	name: 'table',
	aliases: ['csv', 'tsv'],
	summary: 'a table',
	detect(sample) {
		const {certain = false, delimiter, heads = []} = headedLayout(sample) ?? {};
		// Unknown words with spaces between them may be the title of a trace in another format.
		const hasHeader = certain && (delimiter !== ' ' || heads.some(head => meaningOf(head)));
		return hasHeader || findSideways(sample) !== undefined;
	},
	fits: sample => headedLayout(sample)?.certain === true || headlessLayout(sample)?.certain === true,
	async open(reading) {
		const {openTable} = await import('../tables/reader.ts');
		return openTable(reading);
	},
};
