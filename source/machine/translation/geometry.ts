// How wide an address is, and how it is split. For x86-32, which has two levels and 4 KiB pages:
//
//    31           22 21           12 11                0
//   ┌───────────────┬───────────────┬───────────────────┐
//   │ level 1 index │ level 2 index │      offset       │
//   └───────────────┴───────────────┴───────────────────┘
//    ╰───────── page number ───────╯
import {
	architecturePageSize, architectures, bitsFor, bitsPerRealTable, bitsPerTable, isPowerOfTwo, mostLevels,
	splitIndexBits, widestIndex, type Architecture,
} from '../../options/levels.ts';
import {changedOptions} from '../../options/parse.ts';
import {flagName, optionsIn, type Options} from '../../options/table.ts';
import {InputError} from '../../text/errors.ts';
import {sum} from '../../text/lists.ts';
import {counted, size} from '../../text/numbers.ts';
import type {Pages} from '../../traces/pages.ts';
import type {Trace} from '../../traces/trace.ts';

export type Geometry = {
	/** The bits of each level's index, from the root down. Together they are the page number's. */
	indexBits: number[];
	pageBits: number;
	/** Undefined if the input is pages, or if the page size is not a power of two. */
	offsetBits: number | undefined;
	/** The bits of a frame's number, and how many frames there can be, if the size of physical memory is given. */
	frameBits: number | undefined;
	mostFrames: number | undefined;
	entrySize: number;
	/** What the table of each level is called. */
	tableNames: string[];
	signExtends: boolean;
};

type Setup = {readonly trace: Pick<Trace, 'pages' | 'pageSize'>; readonly options: Options};

const levelOptions = optionsIn(['levels']);

/** Whether the run has a page table of a known shape, whose reads and size are counted. */
export function hasLevels(options: Options): boolean {
	return levelOptions.some(name => options[name] !== undefined);
}

/** Whether the options fix the bits of a page number. A flat table is otherwise as long as its highest page needs. */
export function hasKnownWidth({arch, virtualBits, indexBits, levels = 1}: Options): boolean {
	return (arch ?? virtualBits ?? indexBits) !== undefined || levels > 1;
}

function refuseWithoutBits({trace: {pages, pageSize}, options}: Setup): void {
	const given = changedOptions(options, levelOptions);
	const inBits = given.filter(name => name !== 'entrySize' && name !== 'physicalMemory');
	const needingSize = given.filter(name => name !== 'entrySize' && name !== 'indexBits');
	if (given.length > 0 && pages.named) {
		throw new InputError(`--${flagName(given[0])} needs page numbers, but these pages have names. Use numbers.`);
	}

	if (needingSize.length > 0 && pageSize === undefined) {
		const flag = `--${flagName(needingSize[0])}`;
		throw new InputError(`${flag} needs addresses, but the input is pages. Give --page-size.`);
	}

	if (inBits.length > 0 && pageSize !== undefined && !isPowerOfTwo(pageSize)) {
		const reason = `--${flagName(inBits[0])} splits an address into bits`;
		throw new InputError(`${reason}, so the page size must be a power of two. It is ${size(pageSize)}.`);
	}
}

function checkedIndexBits({indexBits, levels, virtualBits, arch}: Options, offsetBits = 0): number[] {
	const given = `--index-bits ${indexBits!.join(',')}`;
	if (levels !== undefined && levels !== indexBits!.length) {
		throw new InputError(`${given} makes ${counted(indexBits!.length, 'level')}, but --levels is ${levels}.`);
	}

	const width = sum(indexBits!) + offsetBits;
	const wanted = virtualBits ?? (arch && architectures[arch].virtualBits);
	if (width !== (wanted ?? Math.min(width, 64))) {
		const source = virtualBits === undefined ? `--arch ${arch} has` : '--virtual-bits is';
		const limit = wanted === undefined ? 'an address has at most 64' : `${source} ${wanted}`;
		throw new InputError(`${given} and an offset of ${offsetBits} bits add up to ${width}, but ${limit}.`);
	}

	return indexBits!;
}

function bitsOfHighestPage(pages: Pages): number {
	const {index} = pages;
	let [high, low] = [0, 0];
	for (let page = 0; page < pages.count; page++) {
		high |= index.high(page);
		low |= index.low(page);
	}

	return Math.max(1, high === 0 ? 32 - Math.clz32(low) : 64 - Math.clz32(high));
}

/** With no width given, a flat table is as long as its highest page needs, and each of several levels fills a page. */
function derivedIndexBits({trace, options}: Setup, entrySize: number, offsetBits = 0): number[] {
	const {pages, pageSize = 1} = trace;
	const machine = options.arch && architectures[options.arch];
	const virtualBits = options.virtualBits ?? machine?.virtualBits;
	const levels = options.levels ?? (machine ? undefined : 1);
	const perTable = (machine ? bitsPerRealTable : bitsPerTable)(pageSize, entrySize);
	if (levels !== 1 && perTable < 1) {
		throw new InputError(`--entry-size ${entrySize} is too large: a table of ${size(pageSize)} needs two entries.`);
	}

	const filling = levels === 1 ? bitsOfHighestPage(pages) : Math.min(64 - offsetBits, (levels ?? 1) * perTable);
	const pageBits = virtualBits === undefined ? filling : virtualBits - offsetBits;
	if (pageBits < 1) {
		const reason = `the offset takes ${offsetBits} bits`;
		throw new InputError(`--virtual-bits ${virtualBits} leaves no bits for the page number: ${reason}.`);
	}

	const indexBits = splitIndexBits(pageBits, perTable, levels);
	if (indexBits[0] < 1) {
		const reason = `each table takes ${perTable} of the page number's ${pageBits} bits`;
		throw new InputError(`--levels ${levels} is too many: ${reason}, which leaves none for the root.`);
	}

	return indexBits;
}

function physicalMemoryOf({physicalBits, physicalMemory, arch}: Options, pageSize = 1): number | undefined {
	const bits = physicalBits ?? (physicalMemory === undefined && arch ? architectures[arch].physicalBits : undefined);
	const addressable = bits === undefined ? undefined : 2 ** bits;
	if (physicalMemory !== undefined && physicalMemory > (addressable ?? physicalMemory)) {
		const given = `--physical-memory ${size(physicalMemory)}`;
		throw new InputError(`${given} is more than --physical-bits ${bits} can address.`);
	}

	const bytes = physicalMemory ?? addressable;
	if (bytes !== undefined && bytes < pageSize) {
		const flag = physicalMemory === undefined ? '--physical-bits' : '--physical-memory';
		throw new InputError(`${flag} makes memory ${size(bytes)}, which is less than a page of ${size(pageSize)}.`);
	}

	return bytes;
}

function tableNamesOf(levels: number, machine: Architecture | undefined, pageSize = 1): string[] {
	if (machine?.tables.length === levels && pageSize === architecturePageSize) {
		return [...machine.tables];
	}

	const names = [['Page table'], ['Directory', 'Table']];
	return names[levels - 1] ?? Array.from({length: levels}, (_, level) => `Level ${level + 1}`);
}

/** Without the options for it, that of a flat table. Throws an `InputError` if the bits do not add up. */
export function geometryOf(setup: Setup): Geometry {
	refuseWithoutBits(setup);
	const {trace: {pageSize}, options} = setup;
	const machine = options.arch && architectures[options.arch];
	const offsetBits = pageSize !== undefined && isPowerOfTwo(pageSize) ? bitsFor(pageSize) : undefined;
	const entrySize = options.entrySize ?? machine?.entrySize ?? 4;
	const indexBits = options.indexBits
		? checkedIndexBits(options, offsetBits)
		: derivedIndexBits(setup, entrySize, offsetBits);
	if (hasLevels(options) && (indexBits[0] > widestIndex || indexBits.length > mostLevels)) {
		const limit = `A run takes at most ${mostLevels} levels of at most ${widestIndex} bits each.`;
		throw new InputError(`These options split a page number into ${indexBits.join(', ')} bits. ${limit}`);
	}

	const memory = physicalMemoryOf(options, pageSize);
	const mostFrames = memory && Math.floor(memory / pageSize!);
	const addressable = options.physicalBits === undefined ? mostFrames : 2 ** (options.physicalBits - offsetBits!);
	return {
		indexBits,
		pageBits: sum(indexBits),
		offsetBits,
		frameBits: addressable && bitsFor(addressable),
		mostFrames,
		entrySize,
		tableNames: tableNamesOf(indexBits.length, machine, pageSize),
		signExtends: machine?.signExtends ?? false,
	};
}

/** Whether a page's number fits the address. On a 64-bit machine the kernel's pages have 1 in every unused bit. */
export function fitsAddress(number: bigint, {pageBits, offsetBits = 0, signExtends}: Geometry): boolean {
	const isKernels = signExtends && BigInt.asIntN(64 - offsetBits, number) === BigInt.asIntN(pageBits, number);
	return number >> BigInt(isKernels ? 64 - offsetBits : pageBits) === 0n;
}

/** A page's index in the table of each level. */
export function indicesOf(number: bigint, {indexBits}: Geometry): number[] {
	let below = sum(indexBits);
	return indexBits.map(bits => {
		below -= bits;
		return Number(BigInt.asUintN(bits, number >> BigInt(below)));
	});
}
