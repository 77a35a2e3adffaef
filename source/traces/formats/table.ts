import {findLayout} from '../tables/layout.ts';
import type {Format} from './format.ts';

/** CSV and its kin. */
export const table: Format = {
	name: 'table',
	aliases: ['csv', 'tsv'],
	summary: 'a table',
	detect: (sample, options) => options.column !== undefined || findLayout(sample.head)?.certain === true,
	async open(reading) {
		const {TableReader} = await import('../tables/reader.ts');
		return new TableReader(reading);
	},
};
