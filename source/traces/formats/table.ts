import {findLayout} from '../tables/layout.ts';
import type {Format} from './format.ts';

/** CSV and its kin. */
export const table: Format = {
	name: 'table',
	aliases: ['csv', 'tsv'],
	summary: 'a table',
	detect({head, fileName}, options) {
		const layout = findLayout(head, /\.[ct]sv$/.test(fileName));
		const onlyHeader = layout?.rows.length === 0 && layout.headerLine > 0;
		return options.column !== undefined || layout?.certain === true || onlyHeader;
	},
	async open(reading) {
		const {TableReader} = await import('../tables/reader.ts');
		return new TableReader(reading);
	},
};
