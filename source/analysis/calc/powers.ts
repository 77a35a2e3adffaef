import {bitsFor} from '../../options/levels.ts';

export const twoTo = (bits: number): bigint => 1n << BigInt(bits);

/** Exact at any size. */
export const isPower = (count: bigint): boolean => twoTo(bitsFor(count)) === count;
