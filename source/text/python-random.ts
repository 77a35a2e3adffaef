import {MersenneTwister19937} from 'random-js';

/** A twister's whole state: its words, and the index of the next one. */
type TwisterState = {data: Int32Array; index: number};

/** The generator behind Python's `random.seed(seed)`, which is the Mersenne Twister. */
export class PythonRandom {
	readonly state: TwisterState;
	private readonly twister: MersenneTwister19937;

	constructor(seed: number) {
		// Python seeds it with a number's 32-bit words, lowest first.
		const high = Math.floor(seed / (2 ** 32));
		this.twister = MersenneTwister19937.seedWithArray(high === 0 ? [seed] : [seed >>> 0, high]);
		this.state = this.twister as unknown as TwisterState;
	}

	/** Python's `random.random()`, which makes a fraction of 53 bits out of two words. */
	random(): number {
		const high = this.twister.next() >>> 5;
		const low = this.twister.next() >>> 6;
		return ((high * (2 ** 26)) + low) / (2 ** 53);
	}

	/** Passes over so many calls of `random`. */
	skip(count: number): void {
		this.twister.discard(2 * count);
	}
}
