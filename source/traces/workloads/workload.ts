export type Parameters = {pages: number; length: number; skew: number; seed: number};

/** Gives numbers from 0 up to 1. */
export type Draw = () => number;

export type Workload = {
	readonly name: string;
	readonly aliases?: readonly string[];
	readonly summary: string;
	/** The parameters that shape it, besides `length`. */
	readonly options: ReadonlyArray<keyof Parameters>;
	readonly defaults?: Partial<Parameters>;
	/** Its numbers are addresses, not pages. */
	readonly addresses?: boolean;
	/** Returns a function that gives each access in turn. `random` makes a generator, the same one each time. */
	start(parameters: Parameters, random: () => Draw): (index: number) => number;
};

export function below(count: number, draw: Draw): number {
	return Math.floor(count * draw());
}
