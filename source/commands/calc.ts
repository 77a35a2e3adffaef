import {calculate} from '../analysis/calc/calculate.ts';
import type {Invocation} from '../options/command.ts';
import {reportFormat, reportTypes, withFormatOfOutput} from '../options/file-types.ts';
import {calcJson} from '../reports/calc/json.ts';
import {calcText} from '../reports/calc/text.ts';
import {tell} from '../terminal/messages.ts';
import {reportWidth, writeOutput} from '../terminal/output.ts';
import {InputError} from '../text/errors.ts';
import {quote} from '../text/quoting.ts';

export async function main({words, given}: Invocation): Promise<void> {
	if (words.length > 0) {
		const advice = 'Put each number after its flag, with no space before its unit: --page-size 4KiB.';
		throw new InputError(`calc takes only options, and ${quote(words[0])} is not one. ${advice}`);
	}

	const {output} = given;
	const isJson = reportFormat(withFormatOfOutput(given, reportTypes)) === 'json';
	const sheet = calculate(given, tell);
	await writeOutput([isJson ? calcJson(sheet) : calcText(sheet, reportWidth(output, 80))], {output});
}
