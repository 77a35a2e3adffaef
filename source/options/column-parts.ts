import {nearest} from '../text/nearest.ts';
import {BadValue, type ValueKind} from './values.ts';

const parts = ['page', 'address', 'hex', 'process', 'op', 'size', '_'] as const;

/** What a column of a table holds. `_` is a column that is not read. */
export type Part = typeof parts[number];

const aliases = new Map(Object.entries({
	pid: 'process', addr: 'address', operation: 'op', rw: 'op', dirty: 'op', '-': '_',
}));

export const holdsReferences = (part: string): boolean => part === 'page' || part === 'address' || part === 'hex';

/** The value of `--columns`: a part for each column, with commas between them. */
export const columnParts: ValueKind<string> = {
	placeholder: 'PARTS',
	read(text) {
		const list = text.toLowerCase().split(/\s*,\s*|\s+/).map(word => aliases.get(word) ?? word);
		const unknown = list.find(word => !parts.includes(word as Part));
		if (unknown !== undefined) {
			throw new BadValue(`a list of ${parts.join(', ')}`, nearest(unknown, parts.slice(0, -1)));
		}

		const used = list.filter(part => part !== '_');
		if (list.filter(part => holdsReferences(part)).length !== 1 || new Set(used).size < used.length) {
			throw new BadValue('a list with one of page, address and hex, and no part twice, such as _,op,page');
		}

		return list.join(',');
	},
	write: value => value,
};
