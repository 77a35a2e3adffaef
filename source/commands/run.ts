import {loadOneRun, type OneRun} from '../inputs/input.ts';
import {handoutText} from '../reports/handout.ts';
import {runJson, runJsonWithSteps} from '../reports/run-json.ts';
import {framesToShow} from '../reports/textbook-table.ts';
import {InputError} from '../text/errors.ts';
import {restoreCheckpoint} from '../timeline/run-index.ts';
import {advanceTo} from '../timeline/run.ts';
import type {Invocation} from './catalog.ts';
import {complete, tell} from './messages.ts';
import {reportFormat, writeOutput} from './output.ts';
import {rehearse} from './rehearsal.ts';
import {reportWidth} from './standard-output.ts';

/** Up to here the table is printed unasked. */
const short = {accesses: 100, frames: 16};

export async function main(invocation: Invocation): Promise<void> {
	await report(await loadOneRun(invocation, tell));
}

export async function report({run, options, given, files, script}: OneRun): Promise<void> {
	const format = reportFormat(given);
	const {steps, blank, output} = options;
	if (format === 'svg' || (format === 'json' && blank)) {
		throw new InputError(format === 'svg' ? '--format svg is for the charts of compare.' : '--blank makes a worksheet, which JSON is not. Give --format text, csv, markdown or latex.');
	}

	const isShort = run.trace.length <= short.accesses && Math.min(run.options.frames, run.trace.pages.count) <= short.frames;
	const withTable = steps || blank || format === 'csv' || (isShort && format !== 'json');
	const source = run.open();
	if (!withTable) {
		if (run.saved) {
			restoreCheckpoint(source, run.saved.index.checkpointAtOrBefore(run.trace.length));
		} else {
			rehearse(run);
		}

		await complete('Simulating', advanceTo(source, run.trace.length));
	}

	function * json(): Generator<string> {
		yield * withTable ? runJsonWithSteps(run, source) : [runJson(run, source.state)];
		yield '\n';
	}

	const frames = withTable && format !== 'json' ? await complete('Simulating', framesToShow(run)) : undefined;
	const handout = {
		run, script, source, frames, blank,
	};
	await writeOutput(format === 'json' ? json() : handoutText(handout, format, reportWidth(output, 100)), {output, input: files, progress: () => source.state.totals.accesses / run.trace.length});
}
