import {baseAddress, matrixShape} from './array-values.ts';
import {rate} from './calc-values.ts';
import {columnParts} from './column-parts.ts';
import {frameList, pageTableEntries, tlbEntries} from './given-values.ts';
import {architectureNames, indexBitList, mostLevels} from './levels.ts';
import {limits} from './limits.ts';
import {frameBytes, tableFrames} from './memory-values.ts';
import {numberInAnyBase, orInHex} from './numerals.ts';
import {pageSet, preloadList} from './page-values.ts';
import {panelList, panelNames} from './panel-names.ts';
import {
	anyText, byteSize, duration, nameIn, oneOf, realNumber, screenSize, switchValue, wholeNumber,
	type Named, type ValueKind,
} from './values.ts';

/** Help lists options by group. Commands take whole groups, and a log keeps those that shape the run. */
export const optionGroups = {
	memory: 'Memory',
	convention: 'Conventions that courses differ in',
	mechanism: 'The TLB, protection, swap and other mechanisms',
	given: 'A given page table',
	levels: 'Address widths and levels',
	processes: 'Processes',
	time: 'Time',
	rates: 'Rates',
	input: 'Reading the input',
	workload: 'Workload',
	program: 'Tracing a program',
	chance: 'Random choices',
	stepper: 'Stepper',
	picture: 'What to show',
	display: 'Display',
	report: 'Report',
	steps: 'The report of one run',
	compare: 'Comparison',
	answer: 'The answer to check',
	worksheet: 'Worksheet',
	capture: 'Recordings and pictures',
	cast: 'The length of a recording',
	output: 'Output',
} as const;

export type OptionGroup = keyof typeof optionGroups;

export type Option<T = unknown> = {
	group: OptionGroup;
	kind: ValueKind<T>;
	summary: string;
	short?: string;
	default?: T;
	/** It may be given a list of values, each for a run of its own. */
	several?: boolean;
};

type Ungrouped = Record<string, Omit<Option, 'group'>>;
type Grouped<Entries> = {[Name in keyof Entries]: Entries[Name] & {group: OptionGroup}};

function inGroup<Entries extends Ungrouped>(group: OptionGroup, options: Entries): Grouped<Entries> {
	const entries = Object.entries(options).map(([name, option]) => [name, {group, ...option}]);
	return Object.fromEntries(entries) as Grouped<Entries>;
}

const memoryOptions = inGroup('memory', {
	policy: {
		short: 'p',
		kind: nameIn('policies'),
		default: 'lru',
		several: true,
		summary: 'The replacement policy. You can give several (fifo,lru) or your own file (./mine.js)',
	},
	frames: {
		short: 'f',
		kind: wholeNumber(1, limits.frames),
		default: 3,
		several: true,
		summary: 'The number of frames in memory. You can give a list (3,4), a range (1..100) or steps (10..100:10)',
	},
});

const conventionOptions = inGroup('convention', {
	tie: {
		kind: oneOf(['oldest', 'newest', 'lru', 'frame']),
		summary: 'Which page is evicted if several are equally good (default: newest for opt, else oldest)',
	},
	useBitOnLoad: {
		kind: wholeNumber(0, 1),
		default: 1,
		summary: 'The use bit of a page after the access that loads it',
	},
	keepCounts: {kind: switchValue, default: false, summary: 'An evicted page keeps its count of accesses'},
	clockMax: {
		kind: wholeNumber(0, limits.clockCount),
		summary: 'Make the clock\'s use bit a counter that goes up to N',
	},
	singleSweep: {
		kind: switchValue,
		default: false,
		summary: 'The enhanced clock\'s hand writes dirty pages out as it passes',
	},
	ageOnly: {kind: switchValue, default: false, summary: 'Aging ranks pages by their age alone, without the use bit'},
	hand: {kind: numberInAnyBase('FRAME'), summary: 'Where the clock\'s hand starts (default: the lowest frame)'},
	tick: {kind: wholeNumber(1, limits.accesses), summary: 'Accesses between timer ticks (default: as for --frames)'},
	window: {kind: wholeNumber(1, limits.frames), default: 4, summary: 'Accesses in the working set\'s window'},
});

const mechanismOptions = inGroup('mechanism', {
	preload: {kind: preloadList, summary: 'Fill the frames with these pages before the run'},
	tlb: {kind: wholeNumber(0, limits.entries), default: 0, summary: 'Entries in the TLB, the cache of translations'},
	tlbPolicy: {
		kind: oneOf(['lru', 'fifo', 'random']),
		default: 'lru' as const,
		summary: 'Which entry a full TLB replaces',
	},
	tlbWays: {kind: wholeNumber(1, limits.entries), summary: 'Entries in each set of the TLB (default: all)'},
	valid: {kind: pageSet, summary: 'The pages that may be accessed, such as 0..3,8 (default: all)'},
	readOnly: {kind: pageSet, summary: 'The pages that may not be written'},
	lock: {kind: pageSet, summary: 'The pages that are never evicted'},
	anonymous: {kind: switchValue, default: false, summary: 'Pages start as zeros, and get swap only when written out'},
	swap: {kind: wholeNumber(0, limits.pages), summary: 'How many pages fit in swap (default: all)'},
	lowWatermark: {kind: wholeNumber(0, limits.frames), summary: 'Wake the page daemon if under N frames are free'},
	highWatermark: {
		kind: wholeNumber(0, limits.frames),
		summary: 'The page daemon evicts until N frames are free (default: the low watermark)',
	},
	buffer: {
		kind: wholeNumber(0, limits.frames),
		summary: 'Frames that keep recently evicted pages (default: the same as --cluster, or else 0)',
	},
	cluster: {kind: wholeNumber(1, limits.frames), summary: 'Write up to N dirty pages of the buffer to disk at once'},
	prefetch: {kind: wholeNumber(0, limits.entries), default: 0, summary: 'On a fault, also read the next N pages'},
	cachePages: {
		kind: wholeNumber(0, limits.entries),
		default: 0,
		summary: 'Pages in a direct-mapped, physically indexed cache',
	},
	placement: {
		kind: oneOf(['first', 'coloring']),
		default: 'first' as const,
		summary: 'Which free frame a page takes',
	},
});

const givenOptions = inGroup('given', {
	pageTable: {kind: pageTableEntries, summary: 'Each page\'s frame at the start: "0=4 1=7 2=disk 3=invalid"'},
	freeFrames: {kind: frameList, summary: 'The free frames, in the order in which they are taken: 13,14'},
	tlbEntries: {kind: tlbEntries, summary: 'The pages in the TLB and their frames, oldest first: "11=12 7=4"'},
	frozen: {kind: switchValue, default: false, summary: 'Translate each address, but serve no fault'},
	memoryBytes: {kind: frameBytes, summary: 'The first bytes in each frame, in hex: "17=1b1d05"'},
	tableFrames: {kind: tableFrames, summary: 'The frame that holds each page table: "root=108 24=33"'},
});

const memorySize = orInHex(byteSize(limits.memoryBytes));
const sizeUpToPage = orInHex(byteSize(limits.pageSize));

const levelOptions = inGroup('levels', {
	arch: {kind: oneOf(architectureNames), summary: 'The widths and levels of a real machine, with 4 KiB pages'},
	virtualBits: {kind: orInHex(wholeNumber(1, 64)), summary: 'Bits in a virtual address'},
	physicalBits: {kind: orInHex(wholeNumber(1, 64)), summary: 'Bits in a physical address'},
	physicalMemory: {kind: memorySize, summary: 'The size of physical memory, such as 64MiB'},
	entrySize: {kind: orInHex(wholeNumber(1, 1024)), summary: 'Bytes in a page table entry (default in a run: 4)'},
	indexBits: {kind: indexBitList, summary: 'The bits of each level\'s index, from the root down: 10,10'},
	levels: {kind: orInHex(wholeNumber(1, mostLevels)), summary: 'The number of levels, if each table fills a page'},
});

const processesOptions = inGroup('processes', {
	processes: {
		kind: wholeNumber(1, limits.processes),
		several: true,
		summary: 'Run N copies of the input as processes. You can give a range (1..8)',
	},
	scope: {
		kind: oneOf(['global', 'local']),
		default: 'global' as const,
		summary: 'Under local, a process evicts only its own pages',
	},
	allocation: {
		kind: oneOf(['equal', 'proportional']),
		default: 'equal' as const,
		summary: 'How --scope local divides the frames among the processes',
	},
	tlbSwitch: {
		kind: oneOf(['tag', 'flush']),
		default: 'tag' as const,
		summary: 'What a context switch does to the TLB',
	},
	quantum: {kind: wholeNumber(1, limits.accesses), default: 10, summary: 'Accesses in a process\'s turn'},
	thrashWindow: {
		kind: wholeNumber(1, 10 * limits.frames),
		summary: 'Accesses that make up a working set (default: 10 x frames)',
	},
	onThrash: {
		kind: oneOf(['none', 'suspend', 'kill']),
		default: 'none' as const,
		summary: 'What to do to a process when the system thrashes',
	},
});

const chanceOptions = inGroup('chance', {
	seed: {kind: wholeNumber(0), default: 0, summary: 'The same seed gives the same random choices'},
});

const timeOptions = inGroup('time', {
	memoryTime: {kind: duration, default: 100, summary: 'The time of one access to memory'},
	diskTime: {kind: duration, default: 10e6, summary: 'The time of one read or write of the disk'},
	tlbTime: {kind: duration, default: 1, summary: 'The time of one lookup in the TLB'},
});

const rateOptions = inGroup('rates', {
	faultRate: {kind: rate, summary: 'The share of all accesses that fault: 0.001, 0.1% or 1/1000'},
	hitRate: {kind: rate, summary: 'The share of all accesses that do not fault'},
	tlbHitRate: {kind: rate, summary: 'The share of accesses that the TLB answers'},
	dirtyShare: {kind: rate, summary: 'The share of faults that also write a dirty page out'},
	target: {kind: duration, summary: 'Find the rate that gives this access time'},
});

const inputOptions = inGroup('input', {
	pageSize: {kind: sizeUpToPage, summary: 'Read the numbers as addresses (default for hex: 4KiB)'},
	collapse: {kind: switchValue, default: false, summary: 'Merge accesses in a row to the same page into one'},
	column: {kind: anyText('NAME'), summary: 'The column of a table that holds the pages, by name or from 1'},
	columns: {kind: columnParts, summary: 'What each column holds: page, address, hex, process, op, size or _'},
	skip: {kind: wholeNumber(0, limits.skippedLines), summary: 'Skip the first N lines'},
	inputFormat: {kind: nameIn('inputFormats'), summary: 'The format of the input (default: detect it)'},
	draws: {
		kind: wholeNumber(0, limits.accesses),
		default: 0,
		summary: 'How many random numbers OSTEP\'s script used to make the string',
	},
});

const workloadOptions = inGroup('workload', {
	workload: {short: 'w', kind: nameIn('workloads'), summary: 'Generate the input, in this pattern'},
	pages: {kind: wholeNumber(1, limits.pages), summary: 'Pages in the workload (default: 100, or 10 for ostep)'},
	length: {kind: wholeNumber(1, limits.accesses), summary: 'Accesses to make (default: 10000, or 10 for ostep)'},
	writes: {kind: realNumber(0, 1), default: 0, summary: 'The share of the accesses that are writes'},
	skew: {kind: realNumber(0, 100), default: 0.9, summary: 'How much zipf favors the first pages'},
	shape: {kind: matrixShape, summary: 'The size of the matrix (default: 128x128)'},
	order: {kind: oneOf(['rows', 'columns']), default: 'rows' as const, summary: 'How the loop reads the matrix'},
	elementSize: {kind: sizeUpToPage, default: 4, summary: 'Bytes in an element of the array or matrix'},
	base: {kind: baseAddress, summary: 'The address of the first element (default: 0)'},
});

const programOptions = inGroup('program', {
	save: {kind: anyText('FILE'), summary: 'Save the trace and the source code, to open them without Valgrind'},
});

const stepperOptions = inGroup('stepper', {
	at: {kind: wholeNumber(0, limits.accesses), default: 0, summary: 'Open at this access'},
	panels: {kind: panelList, summary: 'Show only these panels: grid,policy,frames'},
	record: {kind: anyText('FILE'), summary: 'Record what you do, as a cast for asciinema'},
});

const pictureOptions = inGroup('picture', {
	show: {kind: oneOf([...panelNames, 'curve']), summary: 'Start on this panel. For run, it can only be map'},
});

const displayOptions = inGroup('display', {
	ascii: {kind: switchValue, default: false, summary: 'Draw with ASCII only'},
	basicSigns: {kind: switchValue, default: false, summary: 'Draw without braille and arrow signs'},
});

const reportOptions = inGroup('report', {
	format: {
		kind: oneOf(['text', 'json', 'csv', 'markdown', 'latex', 'svg']),
		default: 'text' as const,
		summary: 'The format of the report. Only compare writes svg',
	},
	json: {kind: switchValue, default: false, summary: 'Short for --format json'},
});

const stepsOptions = inGroup('steps', {
	steps: {kind: switchValue, default: false, summary: 'Report every access, however long the input'},
	lines: {kind: switchValue, default: false, summary: 'Report every line of a traced program, with its faults'},
	blank: {kind: switchValue, default: false, summary: 'Leave the answers out, for a worksheet'},
});

const answerOptions = inGroup('answer', {
	faults: {kind: wholeNumber(0), summary: 'How many accesses fault'},
	victims: {kind: anyText('PAGES'), summary: 'The pages evicted, in order: "7 0 1"'},
	pattern: {kind: anyText('MARKS'), summary: 'H for each hit and M or F for each fault: MMHM'},
	physical: {kind: anyText('ANSWERS'), summary: 'Each access\'s physical address: "0x2ef fault segfault"'},
});

const captureOptions = inGroup('capture', {
	size: {kind: screenSize, default: [80, 24] as [number, number], summary: 'The size of the screen'},
	keys: {kind: anyText('KEYS'), summary: 'Press these keys: "l l j p down enter wait:3"'},
	light: {kind: switchValue, default: false, summary: 'Draw an SVG, PNG or GIF on white'},
});

const castOptions = inGroup('cast', {
	speed: {kind: realNumber(0.01, 1000), default: 1, summary: 'How many times faster than usual it plays'},
	from: {kind: wholeNumber(0, limits.accesses), summary: 'Start at this access (default: 0)'},
	to: {kind: wholeNumber(0, limits.accesses), summary: 'Stop at this access (default: the last)'},
});

const worksheetOptions = inGroup('worksheet', {
	variants: {kind: wholeNumber(1, limits.variants), default: 1, summary: 'How many different exercises to make'},
	keyFile: {kind: anyText('FILE'), summary: 'Write the key to this file, and not after the exercises'},
});

/** The options of a workload, as a worksheet reads them. */
export const worksheetStringOptions = inGroup('worksheet', {
	pages: {kind: wholeNumber(1, limits.worksheetPages), summary: 'Different pages in a string (default: frames + 3)'},
	length: {kind: wholeNumber(1, limits.worksheetAccesses), summary: 'Accesses in a string (default: 4 x frames + 4)'},
	writes: {kind: realNumber(0, 1), summary: 'The share of writes (default: 0.3 if the dirty bit matters, else 0)'},
});

const compareOptions = inGroup('compare', {
	trials: {kind: wholeNumber(1, limits.runs), summary: 'Run with N seeds, and draw a histogram of the hits'},
});

const outputOptions = inGroup('output', {
	output: {short: 'o', kind: anyText('FILE'), summary: 'Write to this file instead of standard output'},
});

/** Every option, once. Flags, help, validation and the options in a log's header all come from here. */
const optionTable = {
	...memoryOptions,
	...conventionOptions,
	...mechanismOptions,
	...givenOptions,
	...levelOptions,
	...processesOptions,
	...chanceOptions,
	...timeOptions,
	...rateOptions,
	...inputOptions,
	...workloadOptions,
	...programOptions,
	...stepperOptions,
	...pictureOptions,
	...displayOptions,
	...reportOptions,
	...stepsOptions,
	...answerOptions,
	...worksheetOptions,
	...captureOptions,
	...castOptions,
	...compareOptions,
	...outputOptions,
} satisfies Record<string, Option>;

type Table = typeof optionTable;

export type OptionName = keyof Table;

type ValueOf<Name extends OptionName> = ReturnType<Table[Name]['kind']['read']>;

/** A policy that the user gave as a file or a function. Only a flag or a call to the library can load one. */
type UserPolicy = Named & {readonly file?: string};

/** A value for each option. Only those with no default may be undefined. `policy` may name one of `userPolicies`. */
export type Options = {userPolicies?: readonly UserPolicy[]} & {
	[Name in OptionName]: ValueOf<Name> | (Table[Name] extends {default: unknown} ? never : undefined)
};

export const optionNames = Object.keys(optionTable) as OptionName[];

export function optionNamed(name: OptionName): Option {
	return optionTable[name];
}

/** `useBitOnLoad` as `use-bit-on-load`: the spelling of flags, and of keys in files. */
export function flagName(name: string): string {
	return name.replaceAll(/[A-Z]/g, letter => `-${letter.toLowerCase()}`);
}

export function optionsIn(groups: readonly OptionGroup[]): OptionName[] {
	return optionNames.filter(name => groups.includes(optionTable[name].group));
}

/** The groups whose options add something to a policy and its frames. */
export const mechanismGroups = ['mechanism', 'given', 'levels'] as const;

/** The options that decide what happens in a run, given its trace. Of those on the input, only `draws` does. */
export const runOptionNames: OptionName[] = [
	...optionsIn(['memory', 'convention', ...mechanismGroups, 'processes', 'chance', 'time']), 'draws',
];
