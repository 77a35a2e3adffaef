import {lessons} from '../inputs/lesson-files.ts';
import {sheetText} from '../reports/tables/sheet.ts';
import {InputError} from '../text/errors.ts';
import type {Invocation} from './catalog.ts';
import {reportFormat, writeOutput} from './output.ts';

export async function main({words, given}: Invocation): Promise<void> {
	const format = reportFormat(given);
	if (words.length > 0 || (format !== 'text' && format !== 'json')) {
		throw new InputError('lessons only lists them, as text or with --json. To open one, give its name alone: pagestep belady.');
	}

	const all = lessons();
	const rows = all.map(({name, title}) => [name, title]);
	const text = [...sheetText({heads: ['name', 'title'], rows, labels: 2}), '\nOpen one by its name: pagestep belady\n'];
	await writeOutput(format === 'json' ? [`${JSON.stringify(all)}\n`] : text, {output: undefined});
}
