const reads = 'r rd read readd readi l ld load i if ifetch fetch inst instr instruction x exec execute get';
const writes = 'w wr write s st store m modify put set';

/** The ways that traces spell a kind of access, in lower case, and whether each is a write. */
export const operations: ReadonlyMap<string, boolean> = new Map([
	...reads.split(' ').map(word => [word, false] as const),
	...writes.split(' ').map(word => [word, true] as const),
]);

/** Matches any of them, inside a larger pattern. */
export const anyOperation = `(?:${[...operations.keys()].join('|')})`;

/** The spellings that mean a kind of access wherever they stand. */
export const isReadOrWrite = (word: string): boolean => /^(?:[rw]|read|write)$/i.test(word);

const bits = new Map([
	...['0', 'false', 'no', 'n'].map(word => [word, false] as const),
	...['1', 'true', 'yes', 'y'].map(word => [word, true] as const),
]);

/** Whether a cell such as `W` or `load:` stands for a write. Undefined if it is no kind of access. */
export function wordWrites(word: string): boolean | undefined {
	const spelling = word.toLowerCase().replace(/:$/, '');
	// In a table, an x is more often a tick than an execution.
	return spelling === 'x' ? undefined : operations.get(spelling);
}

/** Whether a dirty bit such as `1` or `false` stands for a write. Undefined if it is no bit. */
export function bitWrites(word: string): boolean | undefined {
	return bits.get(word.toLowerCase().replace(/\.0+$/, ''));
}
