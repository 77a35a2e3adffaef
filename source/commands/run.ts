import {isAboutTranslation} from '../analysis/translation.ts';
import {complete} from '../inputs/feedback.ts';
import {
	mappedToEnd, openProfiled, runToEnd, type OneRun,
} from '../inputs/runs.ts';
import type {Invocation} from '../options/command.ts';
import {reportFormat} from '../options/file-types.ts';
import {handoutText, showsFrames} from '../reports/handout.ts';
import {mapHandout} from '../reports/map-handout.ts';
import {runJson, runJsonWithSteps} from '../reports/run-json.ts';
import {framesToShow} from '../reports/textbook-table.ts';
import {progressLine} from '../terminal/messages.ts';
import {reportWidth, writeOutput} from '../terminal/output.ts';
import {InputError} from '../text/errors.ts';
import {canvasFor} from './canvas.ts';
import {readOneRun} from './input.ts';
import {warmUpFor} from './tuning.ts';

/** Up to here the table is printed without --steps. */
const short = {accesses: 100, frames: 16};

export async function main(invocation: Invocation): Promise<void> {
	const {given} = invocation;
	if (given.show !== undefined && given.show !== 'map') {
		throw new InputError(`run prints only the map, with --show map. To see ${given.show}, leave out "run".`);
	}

	if (given.show !== undefined && (reportFormat(given) !== 'text' || (given.steps ?? given.blank))) {
		throw new InputError('--show map prints text in place of the table. Leave out --format, --steps and --blank.');
	}

	if (given.show !== undefined && given.lines) {
		throw new InputError('--show map prints no lines. Give it or --lines, but not both.');
	}

	const one = await readOneRun(invocation);
	await (given.show === undefined ? report(one) : printMap(one));
}

async function printMap(one: OneRun): Promise<void> {
	const {run, options, files} = one;
	const timeline = await mappedToEnd(run, progressLine);
	await writeOutput(mapHandout(timeline, one, await canvasFor(options)), {output: options.output, input: files});
}

function refuseMisplacedLines({trace, options: {steps, blank}}: OneRun['run'], format: string): void {
	if (trace.program === undefined) {
		throw new InputError('--lines is for a traced program, and this input has no source lines. See pagestep exec.');
	}

	if (blank || (steps && format === 'csv')) {
		throw new InputError(`--lines cannot go with ${blank ? '--blank' : '--steps in CSV'}. Give one or the other.`);
	}
}

export async function report({run, options, given, files, script}: OneRun): Promise<void> {
	const {steps, blank, lines, output} = options;
	const format = reportFormat(given);
	if (lines) {
		refuseMisplacedLines(run, format);
	}

	if (format === 'svg') {
		throw new InputError('--format svg is for the charts of compare.');
	}

	if (format === 'json' && blank) {
		const advice = 'Give --format text, csv, markdown or latex.';
		throw new InputError(`--blank does not work with JSON. ${advice}`);
	}

	const {length, pages} = run.trace;
	const hasFrameRows = format !== 'json' && showsFrames(run, format);
	const rows = hasFrameRows ? Math.min(run.options.frames, pages.count) : 0;
	const isShort = length <= short.accesses && rows <= short.frames;
	const hasTable = steps || blank || (format === 'csv' ? !lines : isShort && format !== 'json');
	if (!hasTable) {
		warmUpFor(run);
	}

	// A table is written as the run goes, so it needs a source at the start.
	const {source, profile} = openProfiled(run);
	if (!hasTable) {
		await runToEnd(run, progressLine, source);
	}

	const destination = {output, input: files, progress: () => source.state.totals.accesses / length};
	function * json(): Generator<string> {
		yield * hasTable ? runJsonWithSteps(run, source, profile) : [runJson(run, source.state, profile)];
		yield '\n';
	}

	if (format === 'json') {
		return writeOutput(json(), destination);
	}

	const frames = hasTable && hasFrameRows ? await complete('Simulating', framesToShow(run), progressLine) : [];
	const handout = {
		run, script, given, source, hasTable, frames, blank, whole: steps, profile,
	};
	const width = reportWidth(output, isAboutTranslation(run) ? 80 : 100);
	await writeOutput(handoutText(handout, format, width), destination);
}
