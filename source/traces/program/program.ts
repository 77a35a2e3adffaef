// What a trace knows of the program that made it. All of it is plain data, and all of its text is printable.

/** The place in a program that an access is charged to. */
export type Site = {
	/** The name of a source file. Code with no line has the name of its library, or of the program. */
	readonly file: string;
	/** Counts from 1. */
	readonly line?: number;
	readonly function?: string;
	/** Whether `file` names a shared library, whose code is all one site. */
	readonly library?: boolean;
};

export const regionKinds = ['code', 'data', 'heap', 'stack', 'library', 'mapping'] as const;

/** The addresses from `start` up to, but not including, `end`. */
export type Region = {
	readonly name: string;
	readonly kind: typeof regionKinds[number];
	readonly start: bigint;
	readonly end: bigint;
};

/** Why the trace ends: the program exited, died of a signal, was stopped at the limit, or became another program. */
export type Ending
	= | {readonly kind: 'exit'; readonly status: number}
		| {readonly kind: 'signal'; readonly signal: string; readonly site?: number}
		| {readonly kind: 'limit'}
		| {readonly kind: 'exec'};

export type Program = {
	/** The name of its file, with no folder. */
	readonly name: string;
	/**
	For each access of one run of the program, an index into `sites`. The copies that `--processes` makes share this.
	Accesses that `--collapse` has merged have the site of the first, which is the only one that could fault.
	*/
	readonly siteOf: Uint16Array | Uint32Array;
	readonly sites: readonly Site[];
	/** The lines of each source file that could be read, by its name. Tabs have been turned into spaces. */
	readonly sources: ReadonlyMap<string, readonly string[]>;
	/** In order of address. They do not overlap, and some addresses are in none. */
	readonly regions: readonly Region[];
	/** The number of the first access that `main` makes, counting from 1. */
	readonly mainAccess?: number;
	readonly ending: Ending;
};

/** A site's line of source, if the program has its text. */
export function textOf({sources}: Program, {file, line}: Site): string | undefined {
	return line === undefined ? undefined : sources.get(file)?.[line - 1];
}

/** `matrix.c:16`, or the name of a library. */
export function placeOf({file, line}: Site): string {
	return line === undefined ? file : `${file}:${line}`;
}

/** The regions that a page has a part of. Only a page of more than 4 KiB can have several. */
export function regionsOfPage({regions}: Program, pageNumber: bigint, pageSize: number): Region[] {
	const [start, end] = [pageNumber * BigInt(pageSize), (pageNumber + 1n) * BigInt(pageSize)];
	return regions.filter(region => region.start < end && start < region.end);
}
