// Numbers as exercises state them. A calculation sets no memory aside, so they may pass the simulator's limits.
import {numeralIn} from './numerals.ts';
import {
	BadValue, byteSize, oneOf, realNumber, wholeNumberIn, type Registries, type ValueKind,
} from './values.ts';

const largest = 2 ** 64;

/** What another kind reads in a text, or NaN. */
function readAs(kind: ValueKind<number>, text: string, registries: Registries): number {
	try {
		return kind.read(text, registries);
	} catch (error) {
		if (error instanceof BadValue) {
			return Number.NaN;
		}

		throw error;
	}
}

/** NaN if the text is no whole number, or if a JavaScript number would round it. */
function amountIn(text: string, unit: RegExp, registries: Registries): number {
	const exponent = /^2(?:\^|\*\*)(\d+)$/.exec(text)?.[1];
	if (exponent !== undefined) {
		return 2 ** Number(exponent);
	}

	const numeral = numeralIn(/^\d{1,3}(?:,\d{3})+$/.test(text) ? text.replaceAll(',', '') : text);
	if (numeral !== undefined) {
		return BigInt(Number(numeral)) === BigInt(numeral) ? Number(numeral) : Number.NaN;
	}

	return unit.test(text) ? readAs(byteSize(largest), text, registries) : wholeNumberIn(text);
}

function amount(placeholder: string, unit: RegExp, wanted: string): ValueKind<number> {
	return {
		placeholder,
		read(text, registries) {
			const value = amountIn(text, unit, registries);
			if (value >= 1 && value <= largest) {
				return value;
			}

			throw new BadValue(wanted);
		},
		write: value => value,
	};
}

const count = amount('N', /\d[kmgt]$/i, 'one whole number from 1 to 2^64, such as 64, 16K or 2^20');
const bytes = amount('SIZE', /[a-z]$/i, 'a size from 1 to 2^64 bytes, such as 4096, 4KiB or 2^12');

export const rate: ValueKind<number> = {
	placeholder: 'RATE',
	read(text, registries) {
		const [part, whole] = /^([^/]+)\/([^/]+)$/.exec(text)?.slice(1).map(side => wholeNumberIn(side)) ?? [];
		const value = part === undefined ? readAs(realNumber(0, 1), text, registries) : part / whole;
		if (value <= 1) {
			// Rounding undoes the error of dividing a percentage by 100.
			return Number(value.toPrecision(15));
		}

		const asPercentage = readAs(realNumber(0, 1), `${text}%`, registries) <= 1 ? `${text}%` : undefined;
		throw new BadValue('a rate from 0 to 1, such as 0.9, 90%, 1e-6 or 1/1000', asPercentage);
	},
	write: value => value,
};

/** The options that `calc` shares with runs, but reads in its own way and with no defaults. */
export const calcOptions = {
	frames: {
		group: 'levels', short: 'f', kind: count, summary: 'Frames of physical memory',
	},
	pages: {group: 'levels', kind: count, summary: 'Pages in the virtual address space: 64, 16K or 2^20'},
	pageSize: {group: 'levels', kind: bytes, summary: 'Bytes in a page, such as 4KiB'},
	physicalMemory: {group: 'levels', kind: bytes, summary: 'The size of physical memory, such as 64MiB'},
	tlb: {group: 'levels', kind: count, summary: 'Entries in the TLB'},
	tlbWays: {group: 'levels', kind: count, summary: 'Entries in each set of the TLB (default: all)'},
	format: {group: 'report', kind: oneOf(['text', 'json']), summary: 'The format of the report (default: text)'},
} as const;
