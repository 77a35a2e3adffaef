/*
Exercises of equal difficulty, by rejection sampling. A pilot sample shows what is typical for the options, and sets a
standard. Each variant is then the first string from its own seed that meets the standard.
*/
import alea from 'seedrandom/lib/alea.js';
import type {Page} from '../../log/events.ts';
import type {Totals} from '../../log/totals.ts';
import type {Options} from '../../options/table.ts';
import {InputError} from '../../text/errors.ts';
import {counted} from '../../text/numbers.ts';
import {simulation, type Run} from '../../timeline/run.ts';
import type {Task} from '../../timeline/task.ts';
import {evictionsIn} from '../check/judge.ts';
import {
	drawString, patternOf, traceOf, type Access, type StringShape,
} from './strings.ts';
import {hangsOnTie} from './ties.ts';

/** `parts` has the options of each policy that an exercise asks about. */
export type Request = {parts: readonly Options[]; shape: StringShape; seed: number; count: number};

export type Answer = {run: Run; totals: Totals; victims: Page[]; hasTie: boolean};

/** An exercise, with an answer for each policy. Its `seed` gives it again, as the first variant. */
export type Variant = {seed: number; answers: Answer[]};

/** The fault count of each policy, which a variant may miss by 1, and the least `disagreementIn` its answers. */
type Standard = {faults: number[]; disagreement: number};

const pilotSize = 100;

/** The policies disagree on a variant as much as on this share of the pilot sample, taken from its top. */
const topShare = 0.15;

/**
How many accesses are simulated for each policy, in the search for the pilot sample or for one more variant. A limit on
time would make the result depend on the machine.
*/
const patience = {pilot: 80_000, variant: 250_000};

/** When so many seeds in a row give only exercises that are taken, there are no more to be had. */
const mostRepeats = 100;

/** Starting a run costs about as much as so many accesses. */
const costOfRun = 16;

const leastEvictions = 2;
const leastHits = 2;

function answerTo(run: Run): Answer {
	const source = run.open();
	const {totals} = source.state;
	const events = Array.from({length: run.trace.length}, () => source.record()).flat();
	const evictions = evictionsIn(events, {accesses: 0, evictions: 0});
	return {
		run,
		totals,
		victims: evictions.map(({victim}) => victim),
		hasTie: evictions.some(({choice}) => choice?.tied !== undefined),
	};
}

/** Each policy must hit and evict, and some victim must be wanted again, or the choice of it would not matter. */
function isTrivial(answers: readonly Answer[]): boolean {
	const isIdle = ({totals}: Answer): boolean => totals.hits < leastHits || totals.evictions < leastEvictions;
	return answers.some(answer => isIdle(answer)) || answers.every(({totals}) => totals.faults === totals.compulsory);
}

/** How many different fault counts there are, and how many different series of victims. The counts matter more. */
function disagreementIn(answers: readonly Answer[]): number {
	const counts = new Set(answers.map(({totals}) => totals.faults));
	const series = new Set(answers.map(({victims}) => victims.join(' ')));
	return (counts.size * answers.length) + series.size;
}

function meets(answers: readonly Answer[], {faults, disagreement}: Standard): boolean {
	const isAsHard = answers.every(({totals}, part) => Math.abs(totals.faults - faults[part]) <= 1);
	return isAsHard && disagreementIn(answers) >= disagreement;
}

/** Of the exercises on which the policies disagree most, it takes the counts of the one with most others near it. */
function standardOf(pilot: readonly Answer[][]): Standard {
	const levels = pilot.map(answers => disagreementIn(answers)).toSorted((a, b) => b - a);
	const disagreement = levels[Math.floor(topShare * levels.length)];
	const best = pilot.filter(answers => disagreementIn(answers) >= disagreement);
	const standards = best.map(answers => ({faults: answers.map(({totals}) => totals.faults), disagreement}));
	const met = standards.map(standard => best.filter(answers => meets(answers, standard)).length);
	return standards[met.indexOf(Math.max(...met))];
}

/** Tries strings until its patience runs out. */
class Search {
	/** Whether a string was turned down only for its ties. */
	hasMetTies = false;
	private work = 0;

	constructor(private readonly request: Request, private readonly patience: number) {}

	get hasGivenUp(): boolean {
		return this.work > this.patience * this.request.parts.length;
	}

	/** The answers to a string, if it makes a fair exercise and meets any standard. */
	try(accesses: readonly Access[], standard?: Standard): Answer[] | undefined {
		const trace = traceOf(accesses);
		const answers = this.request.parts.map(options => answerTo(simulation(trace, options)));
		this.charge(answers.length);
		if (isTrivial(answers) || (standard && !meets(answers, standard))) {
			return undefined;
		}

		const hangs = answers.some(({run, totals, hasTie}) => hasTie && hangsOnTie(run, totals, () => this.charge(1)));
		this.hasMetTies ||= hangs;
		return hangs ? undefined : answers;
	}

	private charge(runs: number): void {
		this.work += runs * (costOfRun + this.request.shape.length);
	}
}

/** The pilot's seed is fixed, so that a second exam from another seed is as hard as the first. */
function * findStandard(request: Request): Task<Standard> {
	const search = new Search(request, patience.pilot);
	const draw = alea('worksheet pilot');
	const pilot: Answer[][] = [];
	while (pilot.length < pilotSize && !search.hasGivenUp) {
		const answers = search.try(drawString(request.shape, draw));
		pilot.push(...answers ? [answers] : []);
		yield 0;
	}

	if (pilot.length === 0) {
		throw new InputError(search.hasMetTies
			? 'In every string that was tried, a count depends on a tie. Give a shorter --length or fewer --frames.'
			: 'No string that was tried has enough hits and evictions. Give a longer --length, or other --pages.');
	}

	return standardOf(pilot);
}

/** Either the strings have run out, or those that suit every policy are too rare to find. */
function tooFew(found: number, haveRunOut: boolean): InputError {
	const some = found === 0 ? 'no variant' : `only ${counted(found, 'variant')}`;
	const fewer = found === 0 ? '' : `--variants ${found}, `;
	if (haveRunOut) {
		const problem = `Strings this short gave ${some} of equal difficulty.`;
		return new InputError(`${problem} Give ${fewer}or a longer --length.`);
	}

	const problem = `The search found ${some} of equal difficulty with no count that depends on a tie.`;
	return new InputError(`${problem} Give ${fewer}fewer policies, or a shorter --length.`);
}

/** Throws an `InputError` if there are too few. A variant does not depend on how many follow it. */
export function * findVariants(request: Request): Task<Variant[]> {
	const standard = yield * findStandard(request);
	const drawSeed = alea(`worksheet seeds ${request.seed}`);
	const variants = new Map<string, Variant>();
	let search = new Search(request, patience.variant);
	let repeats = 0;
	let {seed} = request;
	let draw = alea(`worksheet ${seed}`);
	while (variants.size < request.count) {
		if (search.hasGivenUp || repeats === mostRepeats) {
			throw tooFew(variants.size, repeats > 0);
		}

		const accesses = drawString(request.shape, draw);
		const pattern = patternOf(accesses);
		const answers = search.try(accesses, standard);
		if (answers && !variants.has(pattern)) {
			variants.set(pattern, {seed, answers});
			search = new Search(request, patience.variant);
			repeats = 0;
		} else if (answers) {
			repeats++;
		}

		// A seed has only one exercise, even if that repeats an earlier variant.
		if (answers) {
			seed = drawSeed.int32() >>> 1;
			draw = alea(`worksheet ${seed}`);
		}

		yield variants.size / request.count;
	}

	return [...variants.values()];
}
