import type {Figures} from '../figures.ts';
import type {LineCount} from '../line-profile.ts';

/** One run of a comparison. There may be a million, so those whose figures differ only in `frames` share them. */
export class Result {
	/** OPT's faults with as many frames, where they are known. */
	optimal: number | undefined;
	/** How many of the trials had each number of hits. */
	trials: Map<number, number> | undefined;
	/** The lines of a traced program, where they have been counted. */
	lines: LineCount[] | undefined;

	/** `shared` has every figure but the frames. It is cheaper to read than `figures`, which makes a copy. */
	constructor(readonly frames: number, readonly shared: Omit<Figures, 'frames'>) {}

	get figures(): Figures {
		return {...this.shared, frames: this.frames};
	}
}

/** The results as curves: grouped by a name, and each group in order of a count. */
export function curvesOf(
	results: readonly Result[],
	nameOf: (result: Result) => string,
	countOf: (result: Result) => number,
): Map<string, Result[]> {
	const curves = new Map<string, Result[]>();
	for (const result of results) {
		const name = nameOf(result);
		const curve = curves.get(name) ?? [];
		curves.set(name, curve);
		curve.push(result);
	}

	for (const curve of curves.values()) {
		curve.sort((a, b) => countOf(a) - countOf(b));
	}

	return curves;
}
