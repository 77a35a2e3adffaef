import {limits} from './limits.ts';
import type {Option} from './table.ts';
import {wholeNumber} from './values.ts';

/** The options that `exec` reads in its own way. */
export const execOptions = {
	length: {
		group: 'program',
		kind: wholeNumber(1, limits.accesses),
		summary: 'Stop the program after N accesses (default: 100 million)',
	},
} satisfies Record<string, Option>;
