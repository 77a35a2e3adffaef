import type {Options} from '../../options/table.ts';
import {InputError} from '../../text/errors.ts';
import type {Note} from '../../traces/trace.ts';
import {addressRules} from './address-rules.ts';
import {sheetOf} from './givens.ts';
import {whatIsMissing} from './missing.ts';
import type {Rules, Sheet} from './sheet.ts';
import {tableRules} from './table-rules.ts';
import {timeRules} from './time-rules.ts';
import {tlbRules} from './tlb-rules.ts';

/** In the order in which their conventions are taken. */
const topics = [addressRules, tableRules, tlbRules, timeRules];

const rules: Rules = {
	limits: topics.flatMap(({limits}) => limits),
	laws: topics.flatMap(({laws}) => laws),
	conventions: topics.flatMap(({conventions}) => conventions),
};

/**
Works out all that follows from the given options. It throws an `InputError` if they contradict each other or if nothing
follows at all. Otherwise a given that was of no use gets a note.
*/
export function calculate(given: Partial<Options>, note: Note): Sheet {
	const sheet = sheetOf(given);
	if (sheet.givens.size === 0) {
		throw new InputError('calc needs numbers to work from. For examples, run pagestep calc.');
	}

	sheet.solve(rules);
	const missing = whatIsMissing(sheet);
	const hasWorking = sheet.steps.length > 0;
	if (!hasWorking && missing.length > 0) {
		throw new InputError(missing.join(' '));
	}

	for (const sentence of hasWorking ? missing : ['These numbers agree, but nothing more follows from them.']) {
		note(sentence);
	}

	return sheet;
}
