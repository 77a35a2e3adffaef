import {headedLayout, headlessLayout} from '../tables/layout.ts';
import {findSideways} from '../tables/sideways.ts';
import type {Format} from './format.ts';

/** Rows of cells, with or without a header, and either way up. */
export const table: Format = {
	name: 'table',
	aliases: ['csv', 'tsv'],
	summary: 'a table',
	detect: sample => findSideways(sample) !== undefined || headedLayout(sample)?.certain === true,
	fits: sample => headlessLayout(sample)?.certain === true,
	async open(reading) {
		const {openTable} = await import('../tables/reader.ts');
		return openTable(reading);
	},
};
