// Arithmetic on lists, for every folder.

export function sum(numbers: Iterable<number>): number {
	return [...numbers].reduce((total, number) => total + number, 0);
}

/**
A binary search: the first index from `start` that is not before what is sought, or `end` if they all are.
Those that are before it must all come first.
*/
export function lowerBound(start: number, end: number, isBefore: (index: number) => boolean): number {
	let [low, high] = [start, end];
	while (low < high) {
		const middle = (low + high) >> 1;
		[low, high] = isBefore(middle) ? [middle + 1, high] : [low, middle];
	}

	return low;
}
