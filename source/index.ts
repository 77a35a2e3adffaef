// The library. Its results are the commands' own text, parsed, so the two cannot differ. Its types are in library.d.ts.
import {refuseTooManyToCompare, runComparison, sweepToCompare} from './inputs/comparison.ts';
import {silence} from './inputs/feedback.ts';
import {loadCall, loadOneRunCall, readCallOptions} from './inputs/library-call.ts';
import {openProfiled, runToEnd} from './inputs/runs.ts';
import type {
	CompareOptions, Comparison, Input, LogEvent, Options, Result, SimulateOptions,
} from './library.d.ts';
import type {Canvas} from './reports/charts/strokes.ts';
import {comparisonReport} from './reports/compare/report.ts';
import {runJson, runJsonWithSteps} from './reports/run-json.ts';
import {logText} from './timeline/log-writer.ts';

export type {
	ChooseVictim, CompareOptions, Comparison, Input, Line, LogEvent, Options, Page, Result, SimulateOptions,
} from './library.d.ts';

/** JSON has no chart to draw. */
const noCanvas: Canvas = {width: 0, height: 0, draw: () => ''};

const parsed = (pieces: Iterable<string>): unknown => JSON.parse([...pieces].join(''));

export async function simulate(input: Input, options?: SimulateOptions): Promise<Result> {
	const {run, given, close} = await loadOneRunCall(input, readCallOptions('simulate', options, ['steps']));
	try {
		const {source, profile} = openProfiled(run);
		if (given.steps) {
			return parsed(runJsonWithSteps(run, source, profile)) as Result;
		}

		await runToEnd(run, silence.progress, source);
		return JSON.parse(runJson(run, source.state, profile)) as Result;
	} finally {
		close?.();
	}
}

export async function compare(input: Input, options?: CompareOptions): Promise<Comparison> {
	const given = readCallOptions('compare', options, ['trials']);
	refuseTooManyToCompare(given);
	const loaded = await loadCall(input, given);
	try {
		const comparison = await runComparison(loaded, sweepToCompare(loaded), 'json', silence);
		return parsed(comparisonReport(comparison, 'json', noCanvas)) as Comparison;
	} finally {
		loaded.close?.();
	}
}

/** The whole lines of a text that comes in pieces. A log that was cut off ends in part of a line. */
function * linesOf(pieces: Iterable<string>): Generator<string> {
	let rest = '';
	for (const piece of pieces) {
		const lines = (rest + piece).split('\n');
		rest = lines.pop()!;
		yield * lines;
	}
}

export async function * events(input: Input, options?: Options): AsyncGenerator<LogEvent, void> {
	const {run, close} = await loadOneRunCall(input, readCallOptions('events', options));
	try {
		const lines = linesOf(logText(run, run.open()));
		// The first line is the header.
		lines.next();
		for (const line of lines) {
			yield JSON.parse(line) as LogEvent;
		}
	} finally {
		close?.();
	}
}
