import MersenneTwister from 'mersenne-twister';

/** The two fields that hold a twister's whole state: its words, and the index of the next one. */
export type Twister = MersenneTwister & {mt: ArrayLike<number>; mti: number};

/** The generator behind Python's `random.seed(seed)`. Its `random_long` gives the numbers of `random.random()`. */
export function pythonRandom(seed: number): Twister {
	// Python seeds it with a number's 32-bit words, lowest first.
	const high = Math.floor(seed / (2 ** 32));
	return new MersenneTwister(high === 0 ? [seed] : [seed >>> 0, high]) as Twister;
}
