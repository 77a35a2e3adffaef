import {time} from '../text/numbers.ts';

type Time = number | undefined;

const fewestDigits = 3;
const mostDigits = 7;

/** How to write times that stand side by side: to three digits, or to as many more as tell the different ones apart. */
export function timeWriterFor(times: Iterable<Time>): (nanoseconds: Time) => string {
	const sorted = Float64Array.from([...new Set(times)].filter(value => value !== undefined)).toSorted();
	let digits = fewestDigits;
	const rounded = (value: number): number => Number(value.toPrecision(digits));
	const isLikeLast = (value: number, at: number): boolean => at > 0 && rounded(value) === rounded(sorted[at - 1]);
	while (digits < mostDigits && sorted.some((value, at) => isLikeLast(value, at))) {
		digits++;
	}

	return nanoseconds => time(nanoseconds && rounded(nanoseconds));
}
