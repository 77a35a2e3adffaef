import {figuresOf} from '../analysis/figures.ts';
import type {LineProfile} from '../analysis/line-profile.ts';
import {streamOf, type StepStream} from '../analysis/steps.ts';
import {translator} from '../analysis/translation.ts';
import {none} from '../log/events.ts';
import type {Source} from '../log/source.ts';
import type {State} from '../log/state.ts';
import type {Run} from '../timeline/run.ts';
import {lineRecords} from './source-lines.ts';

/** JSON in which what is undefined stands as `null`, so that the keys are the same in every run. */
export function toJson(value: unknown): string {
	return JSON.stringify(value, (_, inner: unknown) => inner ?? null);
}

/** A traced program's `profile` gives the `lines`. */
export function runJson(run: Run, state: State, profile?: LineProfile): string {
	return toJson({...figuresOf(state, run), ...profile && {lines: lineRecords(profile.lines())}});
}

const framesPerPiece = 4096;

/** The items of a step's `frames`, a piece at a time, since there may be millions. */
function * frameItems({trace: {pages}}: Run, {frames}: State): Generator<string> {
	for (let first = 0; first < frames.count; first += framesPerPiece) {
		const names = [];
		for (let frame = first; frame < Math.min(first + framesPerPiece, frames.count); frame++) {
			names.push(frames.pageIn(frame) === none ? null : pages.fullName(frames.pageIn(frame)));
		}

		yield (first > 0 ? ',' : '') + JSON.stringify(names).slice(1, -1);
	}
}

/** The steps come first and one at a time, since there may be millions. */
function * stepsAndTotals(run: Run, {state, steps}: StepStream, profile: LineProfile | undefined): Generator<string> {
	const {pages, pageSize} = run.trace;
	const addressIn = (page: bigint, offset: number): string => String((page * BigInt(pageSize!)) + BigInt(offset));
	const translationOf = translator(run, state);
	yield '{"steps":[';
	for (const {number, frame, outcome, events} of steps) {
		const {access: {page, write, offset}, result, evicted} = outcome;
		const step = {
			page: pages.name(page),
			process: pages.process(page),
			write,
			hit: result === 'hit',
			segfault: result === 'segfault' || undefined,
			evicted: evicted.map(page => pages.fullName(page)),
		};
		const frameNumber = BigInt(state.frameNumbers.numberOf(frame ?? 0));
		const addresses = {
			address: offset === undefined ? undefined : addressIn(pages.number(page), offset),
			physical: offset === undefined || frame === undefined ? undefined : addressIn(frameNumber, offset),
			offset,
			...translationOf(events),
		};
		yield `${number > 1 ? ',' : ''}\n${JSON.stringify(step).slice(0, -1)},"frames":[`;
		yield * frameItems(run, state);
		const rest = JSON.stringify(addresses).slice(1);
		yield rest === '}' ? ']}' : `],${rest}`;
	}

	yield `\n],${runJson(run, state, profile).slice(1)}`;
}

/** The same as `runJson`, with `steps`. The source must be at the start. */
export function runJsonWithSteps(run: Run, source: Source, profile?: LineProfile): Generator<string> {
	return stepsAndTotals(run, streamOf(source), profile);
}
