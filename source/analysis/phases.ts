import type {RunIndex} from '../timeline/run-index.ts';

/**
The steps at which the fault rate changes, in an index that is done.

While the rate holds, the count of faults climbs in a straight line, so a change is a corner of that curve. The corner
of a stretch is the point furthest from its chord (Douglas and Peucker, 1973), if that is too far to be chance.
*/
export function phaseChanges({samples, stride, length}: RunIndex): number[] {
	const faults = samples.map(totals => totals.faults);
	const stepOf = (sample: number): number => Math.min(sample * stride, length);
	const corners = (first: number, last: number): number[] => {
		const rise = faults[last] - faults[first];
		let corner = first;
		let furthest = Math.max(2 * Math.sqrt(rise), faults.at(-1)! / 100);
		for (let sample = first + 1; sample < last; sample++) {
			const chord = rise * (stepOf(sample) - stepOf(first)) / (stepOf(last) - stepOf(first));
			const distance = Math.abs(faults[sample] - faults[first] - chord);
			if (distance > furthest) {
				[corner, furthest] = [sample, distance];
			}
		}

		return corner === first ? [] : [...corners(first, corner), stepOf(corner), ...corners(corner, last)];
	};

	return corners(0, faults.length - 1);
}
