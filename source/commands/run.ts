import type {Totals} from '../log/totals.ts';
import {InputError} from '../options/errors.ts';
import {runJson, runJsonWithSteps} from '../reports/run-json.ts';
import {runHeading, totalsText} from '../reports/run-text.ts';
import {tableText, textbookTable} from '../reports/textbook-table.ts';
import {advanceTo, type Run} from '../timeline/run.ts';
import type {Invocation} from './catalog.ts';
import {loadOneRun, type Input} from './input.ts';
import {complete, tell} from './messages.ts';
import {reportFormat, writeOutput} from './output.ts';
import {reportWidth} from './standard-output.ts';

/** Up to here the table is printed unasked. */
const short = {accesses: 100, frames: 16};

export async function main(invocation: Invocation): Promise<void> {
	await report(await loadOneRun(invocation, tell));
}

export async function report({run, options, given, files}: Input): Promise<void> {
	const format = reportFormat(given);
	if (format !== 'text' && format !== 'json') {
		throw new InputError(`--format ${format} is for compare.`);
	}

	const json = format === 'json';
	const destination = {output: options.output, input: files};
	const isShort = run.trace.length <= short.accesses && Math.min(options.frames, run.trace.pages.count) <= short.frames;
	if (!options.steps && (json || !isShort)) {
		const totals = await totalsOf(run);
		await writeOutput(json ? [runJson(run, totals), '\n'] : [runHeading(run), totalsText(run, totals)], destination);
		return;
	}

	const source = run.open();
	const {totals} = source.state;
	function * withSteps(): Generator<string> {
		if (json) {
			yield * runJsonWithSteps(run, source);
			yield '\n';
		} else {
			yield runHeading(run);
			yield * tableText(textbookTable(run, source), reportWidth(options.output, 100));
			yield totalsText(run, totals);
		}
	}

	await writeOutput(withSteps(), {...destination, progress: () => totals.accesses / run.trace.length});
}

async function totalsOf(run: Run): Promise<Totals> {
	if (run.saved) {
		return run.saved.index.totals!;
	}

	const source = run.open();
	await complete('Simulating', advanceTo(source, run.trace.length));
	return source.state.totals;
}
