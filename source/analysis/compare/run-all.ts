import {
	hasAmpleFrames, isPlain, shareSizes, shareStarts,
} from '../../machine/setup.ts';
import type {Options} from '../../options/table.ts';
import {advanceTo} from '../../timeline/advance.ts';
import {simulation} from '../../timeline/run.ts';
import {portion, type Task} from '../../timeline/task.ts';
import {prepare} from '../../traces/prepare.ts';
import type {Trace} from '../../traces/trace.ts';
import {figuresOf, type Figures} from '../figures.ts';
import type {Curve} from './curve-totals.ts';
import {lruCurve} from './lru-curve.ts';
import {optCurve} from './opt-curve.ts';
import type {Plan} from './plan.ts';
import {Result} from './result.ts';

function * simulate(trace: Trace, options: Options): Task<Figures> {
	const run = simulation(trace, options);
	const source = run.open();
	yield * advanceTo(source, run.trace.length);
	return figuresOf(source.state, run);
}

/**
LRU and OPT are stack algorithms, so one pass gives their totals at every frame count.
This lists the pass of each for which that is less work than its runs.
*/
function onePassCurves({trace, options, variants}: Plan): Array<[string, Task<Curve>]> {
	if (!isPlain(trace, options)) {
		return [];
	}

	const framesUnder = (name: string): number[] =>
		variants.filter(({policy = options.policy}) => policy === name).map(({frames = options.frames}) => frames);
	const [lru, opt] = [framesUnder('lru'), framesUnder('opt')];
	const deepest = Math.min(trace.pages.count, opt.reduce((most, frames) => Math.max(most, frames), 0));
	const found: Array<[string, Task<Curve>]> = [];
	if (lru.length > 3) {
		found.push(['lru', lruCurve(trace)]);
	}

	// OPT's pass walks down its stack, at about a fiftieth of the cost of an access for each place.
	if (opt.length > 3 && deepest <= 50 * opt.length && !trace.writes) {
		found.push(['opt', optCurve(trace, deepest)]);
	}

	return found;
}

/** `warmUp` pays off only with more runs than this. */
const manyRuns = 20;

/**
Takes a few steps under each policy, so that V8 has type feedback for all of them before it optimizes the simulator.
Otherwise each new policy deoptimizes it, and it is compiled again.
*/
function warmUp({trace, options, variants}: Plan): void {
	for (const policy of new Set(variants.map(variant => variant.policy))) {
		const own = variants.filter(variant => variant.policy === policy);
		// With few frames, these steps have evictions as well as hits.
		const fewFrames = own[Math.floor(own.length / 10)];
		simulation(trace, {...options, ...fewFrames}).open().advance(150);
	}

	// V8 inlines first what has been called most. The first runs nearly always fault, but most accesses are hits.
	for (const manyFrames of variants.slice(-3)) {
		simulation(trace, {...options, ...manyFrames}).open().advance(10_000);
	}
}

/**
Runs with more frames than they can use have the same totals if they have the same key, so only one of them is made.
That matters because a machine takes time to build in proportion to its frames. Undefined for any other run.
*/
function ampleKey(input: Trace, options: Options): string | undefined {
	const trace = prepare(input, options);
	if (!hasAmpleFrames(trace, options)) {
		return undefined;
	}

	const {policy, processes, cachePages} = options;
	const firstSlots = cachePages > 0 ? shareStarts(shareSizes(trace, options)).map(frame => frame % cachePages) : [];
	return `${policy} ${processes} ${firstSlots.join(' ')}`;
}

/** Runs each variant, or reads it off its policy's curve. */
export function * runAll(plan: Plan): Task<Result[]> {
	const {trace, options, variants} = plan;
	const passes = new Map(onePassCurves(plan));
	const simulated = variants.filter(({policy = options.policy}) => !passes.has(policy));
	const work = passes.size + simulated.length;
	let done = 0;
	const curves = new Map<string, Curve>();
	for (const [policy, pass] of passes) {
		curves.set(policy, yield * portion(pass, done / work, ++done / work));
	}

	if (work > manyRuns) {
		warmUp({...plan, variants: simulated});
	}

	const results: Result[] = [];
	const ample = new Map<string | undefined, Figures>();
	for (const [index, variant] of variants.entries()) {
		const own = {...options, ...variant};
		const curve = curves.get(own.policy);
		const key = ampleKey(trace, own);
		const figures = ample.get(key) ?? (curve
			? figuresOf({totals: curve(own.frames)}, {trace, options: own})
			: yield * portion(simulate(trace, own), done / work, (done + 1) / work));
		if (key !== undefined) {
			ample.set(key, figures);
		}

		results.push(new Result(own.frames, figures));
		done += curve ? 0 : 1;
		if (index % 1024 === 1023) {
			yield done / work;
		}
	}

	return results;
}
