import leven from 'leven';

/** The candidate that `word` is a typo for, if one is near enough. */
export function nearest(word: string, candidates: readonly string[]): string | undefined {
	const typed = word.toLowerCase().slice(0, 64);
	const [best] = candidates.toSorted((a, b) => leven(typed, a) - leven(typed, b));
	if (best !== undefined && leven(typed, best) <= Math.min(2, typed.length - 1)) {
		return best;
	}

	return typed.length < 3 ? undefined : candidates.find(candidate => candidate.includes(typed));
}
