import {lessons} from '../inputs/lesson-files.ts';
import type {Invocation} from '../options/command.ts';
import {reportFormat} from '../options/file-types.ts';
import {sheetText} from '../reports/tables/sheet.ts';
import {writeOutput} from '../terminal/output.ts';
import {InputError} from '../text/errors.ts';

export async function main({words, given}: Invocation): Promise<void> {
	const format = reportFormat(given);
	if (words.length > 0 || (format !== 'text' && format !== 'json')) {
		const advice = 'To open one, give its name alone: pagestep belady.';
		throw new InputError(`lessons only lists them, as text or with --json. ${advice}`);
	}

	const all = lessons();
	const table = sheetText({heads: ['name', 'title'], rows: all.map(({name, title}) => [name, title]), labels: 2});
	const text = [...table, '\nOpen one by its name: pagestep belady\n'];
	await writeOutput(format === 'json' ? [`${JSON.stringify(all)}\n`] : text);
}
