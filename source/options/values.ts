import {nearest} from '../text/nearest.ts';
import {grouped, size} from '../text/numbers.ts';

/** One entry of a registry, as options see it. */
export type Named = {readonly name: string; readonly aliases?: readonly string[]; readonly summary: string};

/** The registries live in folders that this one may not import, so commands hand them in. */
export type Registries = Record<'policies' | 'inputFormats' | 'workloads', readonly Named[]>;

/** Text that an option cannot take. The message completes "--flag must be ...". */
export class BadValue extends Error {
	constructor(wanted: string, readonly suggestion?: string) {
		super(wanted);
	}
}

/** A kind of value: how it is read from text, and written so that it reads back the same. */
export type ValueKind<T> = {
	/** Stands for the value in help. A switch has none. */
	placeholder?: string;
	/** The values worth trying, when an answer may have been worked out under another. */
	tries?: readonly T[];
	read(text: string, registries: Registries): T;
	write(value: T): string | number | boolean;
	/** For a list of entries: the list or the map that a scenario has for it. `read` must take a JSON list too. */
	asData?(value: T): unknown;
};

export const switchValue: ValueKind<boolean> = {
	read: text => oneOf(['true', 'false']).read(text) === 'true',
	write: value => value,
	tries: [false, true],
};

export function anyText(placeholder: string): ValueKind<string> {
	return {placeholder, read: text => text, write: value => value};
}

/** Programs write 1000 as `1000.0` or `1e3`. Three decimals are refused: in much of the world `1.000` is 1000. */
const spelledWhole = /^(?:\d+(?:_\d+)*|\d+\.0{1,2}|\d+(?:\.\d+)?e\+?\d+)$/i;

/** NaN if the text is not one. */
export function wholeNumberIn(text: string): number {
	const value = Number(text.replaceAll('_', ''));
	return spelledWhole.test(text) && Number.isInteger(value) ? value : Number.NaN;
}

export function wholeNumber(least: number, most = Number.MAX_SAFE_INTEGER): ValueKind<number> {
	return {
		placeholder: most === least + 1 ? `${least}|${most}` : 'N',
		read(text) {
			const value = wholeNumberIn(text);
			if (value >= least && value <= most) {
				return value;
			}

			const range = `a whole number from ${grouped(least)} to ${grouped(most)}`;
			throw new BadValue(most === least + 1 ? `${least} or ${most}` : range);
		},
		tries: Array.from({length: Math.min(most - least + 1, 12)}, (_, index) => least + index),
		write: value => value,
	};
}

export function realNumber(least: number, most: number): ValueKind<number> {
	return {
		placeholder: 'X',
		read(text) {
			const isNumber = /^(?:\d+\.?\d*|\.\d+)(?:e[-+]?\d+)?%?$/i.test(text);
			const value = isNumber ? Number.parseFloat(text) / (text.endsWith('%') ? 100 : 1) : Number.NaN;
			if (value >= least && value <= most) {
				return value;
			}

			throw new BadValue(`a number from ${least} to ${most}`);
		},
		write: value => value,
	};
}

export function oneOf<const T extends string>(names: readonly T[]): ValueKind<T> & {read(text: string): T} {
	return {
		placeholder: names.join('|').length > 40 ? 'NAME' : names.join('|'),
		read(text: string) {
			const name = names.find(name => name === text.toLowerCase());
			if (name === undefined) {
				throw new BadValue(`one of ${names.join(', ')}`, nearest(text, names));
			}

			return name;
		},
		tries: names,
		write: value => value,
	};
}

/** A name or alias from a registry, in any letter case. It reads as the entry's own name. */
export function nameIn(registry: keyof Registries): ValueKind<string> {
	return {
		placeholder: 'NAME',
		read(text, registries) {
			const entries = registries[registry];
			const entry = entries.find(({name, aliases = []}) => [name, ...aliases].includes(text.toLowerCase()));
			return entry?.name ?? oneOf(entries.map(({name}) => name)).read(text);
		},
		write: value => value,
	};
}

/** Whether a policy's name is that of a file, which holds a policy of the user's own. */
export function isPolicyFile(name: string): boolean {
	return /[/\\]|\.(?:[cm]?[jt]s|py)$/i.test(name);
}

export const screenSize: ValueKind<[number, number]> = {
	placeholder: 'COLUMNSxROWS',
	read(text) {
		const [columns, rows] = /^(\d+)[x×](\d+)$/i.exec(text)?.slice(1).map(Number) ?? [];
		if (columns >= 30 && columns <= 400 && rows >= 8 && rows <= 150) {
			return [columns, rows];
		}

		throw new BadValue('columns and rows from 30x8 to 400x150, such as 100x30');
	},
	write: size => size.join('x'),
};

/** A number with a unit, in the first of `units`. */
function measure(text: string, units: ReadonlyMap<string, number>): number {
	const [, number, unit] = /^(\d+(?:\.\d+)?(?:e[-+]?\d+)?) ?([a-zµμ]*)$/.exec(text.toLowerCase()) ?? [];
	const product = Number(number) * (units.get(unit) ?? Number.NaN);
	// Rounding undoes the error in a decimal fraction, as in 1.1us, but would spoil a large power of two.
	return Number.isInteger(product) ? product : Number(product.toPrecision(15));
}

const byteUnits = new Map([['', 1], ['b', 1], ...['k', 'm', 'g', 't', 'p', 'e'].flatMap((prefix, index) =>
	['', 'b', 'ib'].map(suffix => [prefix + suffix, 1024 ** (index + 1)] as const))]);

export function byteSize(most: number): ValueKind<number> {
	return {
		placeholder: 'SIZE',
		read(text) {
			const bytes = measure(text, byteUnits);
			if (Number.isInteger(bytes) && bytes >= 1 && bytes <= most) {
				return bytes;
			}

			throw new BadValue(`a size from 1 byte to ${size(most)}, such as 100, 4096 or 4KiB`);
		},
		write: value => value,
	};
}

const timeUnits = new Map([['ns', 1], ['us', 1e3], ['µs', 1e3], ['μs', 1e3], ['ms', 1e6], ['s', 1e9]]);

/** A time, in nanoseconds. The unit is required: courses give the same figure in ns, us and ms. */
export const duration: ValueKind<number> = {
	placeholder: 'TIME',
	read(text) {
		const nanoseconds = text === '0' ? 0 : measure(text, timeUnits);
		if (nanoseconds <= 3600e9) {
			return nanoseconds;
		}

		throw new BadValue('a time of at most an hour with its unit, such as 100ns, 25us or 10ms');
	},
	write: value => value > 0 && value % 1e6 === 0 ? `${value / 1e6}ms` : `${value}ns`,
};
