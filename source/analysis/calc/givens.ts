// Puts the options that were given on a sheet. No option's default is read here.
import {architecturePageSize, architectures, bitsFor} from '../../options/levels.ts';
import {flagName, type OptionName, type Options} from '../../options/table.ts';
import {InputError} from '../../text/errors.ts';
import {
	quantities, unitOf, valueText, type Quantity, type Value,
} from './quantities.ts';
import {Sheet} from './sheet.ts';

function valueOf(quantity: Quantity, option: number | number[]): Value {
	const unit = unitOf(quantity);
	return unit === 'count' || unit === 'bytes' ? BigInt(option as number) : option;
}

/** The flag as it could be typed: `--page-size 4KiB`. */
function flagFor(quantity: Quantity, value: Value): string {
	const word = valueText(quantity, value).replaceAll(/bytes?|,(?! )| /g, '');
	return `--${flagName(quantity)} ${word}`;
}

/** A real machine's physical width is the most that it can have, so less memory may be given in its place. */
function giveArchitecture(sheet: Sheet, arch: keyof typeof architectures): void {
	const {virtualBits, physicalBits, entrySize} = architectures[arch];
	const flag = `--arch ${arch}`;
	sheet.give('virtualBits', virtualBits, flag);
	sheet.give('entrySize', BigInt(entrySize), flag);
	if (!sheet.isGiven('pageSize')) {
		sheet.give('pageSize', BigInt(architecturePageSize), flag);
	}

	const {physicalBits: width, physicalMemory, frames, pageSize} = sheet.values;
	const widths = [
		['physicalBits', width],
		['physicalMemory', physicalMemory && bitsFor(physicalMemory)],
		['frames', frames && bitsFor(frames * pageSize!)],
	] as const;
	const [tooWide, bits] = widths.find(([, bits = 0]) => bits > physicalBits) ?? [];
	if (tooWide !== undefined) {
		const need = `${sheet.givens.get(tooWide)} needs ${bits} physical bits`;
		throw new InputError(`${need}, but ${flag} has at most ${physicalBits}. Give less, or leave one out.`);
	}

	if (!sheet.isGiven('physicalBits', 'physicalMemory', 'frames')) {
		sheet.give('physicalBits', physicalBits, flag);
	}
}

export function sheetOf(given: Partial<Options>): Sheet {
	const sheet = new Sheet(given.arch);
	for (const quantity of quantities) {
		const option = given[quantity as OptionName] as number | number[] | undefined;
		if (option !== undefined) {
			const value = valueOf(quantity, option);
			sheet.give(quantity, value, flagFor(quantity, value));
		}
	}

	if (given.arch !== undefined) {
		giveArchitecture(sheet, given.arch);
	}

	return sheet;
}
