// Helps to build a long regular expression from named parts.

/** The source of a pattern that matches any one of these. */
export function anyOf(...parts: string[]): string {
	return `(?:${parts.join('|')})`;
}

/** A pattern that matches a whole text which is any one of these. Case does not matter. */
export function wholly(...parts: string[]): RegExp {
	return new RegExp(`^${anyOf(...parts)}$`, 'iu');
}
