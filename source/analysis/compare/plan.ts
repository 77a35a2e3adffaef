import {
	bufferSize, isPlain, policyOf, watermarks,
} from '../../machine/setup.ts';
import {namedFrameCount} from '../../options/given-values.ts';
import {limits} from '../../options/limits.ts';
import type {Options} from '../../options/table.ts';
import {trySimulation} from '../../timeline/run.ts';
import type {Trace} from '../../traces/trace.ts';

/** The runs of a comparison: one for each variant, which is laid over the options. */
export type Plan = {trace: Trace; options: Options; variants: ReadonlyArray<Partial<Options>>};

/** The variants that can be run. The frames may be too few for the buffer, the locks or the watermarks. */
export function possible({trace, options, variants}: Plan): Plan['variants'] {
	return isPlain(trace, options) && policyOf(options).refusal === undefined
		? variants
		: variants.filter(variant => typeof trySimulation(trace, {...options, ...variant}) !== 'string');
}

/** Every frame count is run only within these limits. `accesses` is of all the runs together. */
const everyCountLimits = {frames: 128, accesses: 5e6};

/** A run of more accesses than this is made only at powers of two. */
const longRun = 2e6;

/** Frame counts that show a trace's whole curve: all of them if that is quick, else 1, 2, 3, 4, 6, 8, 12 and so on. */
export function usefulFrames(trace: Trace, options: Options): number[] {
	const copies = (trace.starts ?? trace.base) ? 1 : options.processes ?? 1;
	const keptFree = bufferSize(options) + (watermarks(options)?.high ?? 0);
	const named = namedFrameCount(options) ?? 0;
	const most = Math.min(limits.frames, (trace.pages.count * copies) + keptFree + named);
	const length = trace.length * copies;
	if (most <= everyCountLimits.frames && most * length <= everyCountLimits.accesses) {
		return Array.from({length: most}, (_, index) => index + 1);
	}

	const powers = Array.from({length: 25}, (_, exponent) => 2 ** exponent);
	const counts = length > longRun ? powers : powers.flatMap(power => [power, 1.5 * power]);
	const between = counts.filter(frames => Number.isInteger(frames) && frames > named && frames < most);
	return [...named > 0 && named < most ? [named] : [], ...between, most];
}
