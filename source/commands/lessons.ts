import {chapters} from '../inputs/lesson-files.ts';
import type {Invocation} from '../options/command.ts';
import {reportFormat} from '../options/file-types.ts';
import {writeOutput} from '../terminal/output.ts';
import {InputError} from '../text/errors.ts';

export async function main({words, given}: Invocation): Promise<void> {
	const format = reportFormat(given);
	if (words.length > 0 || (format !== 'text' && format !== 'json')) {
		const advice = 'To open a lesson, give its name alone: pagestep belady.';
		throw new InputError(`This command only lists the lessons, as text or with --json. ${advice}`);
	}

	const byChapter = chapters();
	const all = byChapter.flatMap(({lessons}) => lessons);
	const nameWidth = Math.max(...all.map(({name}) => name.length));
	const list = byChapter.flatMap(({title, lessons}) =>
		[`${title}\n`, ...lessons.map(lesson => `  ${lesson.name.padEnd(nameWidth)}  ${lesson.title}\n`), '\n']);
	const text = [...list, 'Open one by its name: pagestep belady\n', 'Give them all in turn: pagestep present\n'];
	await writeOutput(format === 'json' ? [`${JSON.stringify(all)}\n`] : text);
}
