import {limits} from './limits.ts';
import {
	anyText, byteSize, duration, nameIn, oneOf, realNumber, switchValue, wholeNumber, type ValueKind,
} from './values.ts';

/** Help lists options by group. Commands take whole groups, and a log keeps those that shape the run. */
export const optionGroups = {
	memory: 'Memory',
	convention: 'Conventions that courses differ in',
	time: 'Time',
	input: 'Reading the input',
	workload: 'Workload',
	chance: 'Chance',
	stepper: 'Stepper',
	display: 'Display',
	report: 'Report',
	steps: 'One run\'s report',
	compare: 'Comparison',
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

/** Every option, once. Flags, help, validation and the options in a log's header all come from here. */
export const optionTable = {
	policy: {
		group: 'memory', short: 'p', kind: nameIn('policies'), default: 'lru', several: true, summary: 'The replacement policy, or several: fifo,lru',
	},
	frames: {
		group: 'memory', short: 'f', kind: wholeNumber(1, limits.frames), default: 3, several: true, summary: 'Frames of physical memory, or several counts: 3,4 or 1..100 or 10..100:10',
	},
	tie: {
		group: 'convention', kind: oneOf(['oldest', 'newest', 'lru', 'frame']), summary: 'Which of equally ranked pages goes (default: newest for opt, else oldest)',
	},
	useBitOnLoad: {
		group: 'convention', kind: wholeNumber(0, 1), default: 1, summary: 'The use bit of a page after the access that loads it',
	},
	seed: {
		group: 'chance', kind: wholeNumber(0), default: 0, summary: 'The seed of workloads and of random choices',
	},
	memoryTime: {
		group: 'time', kind: duration, default: 100, summary: 'One access to memory',
	},
	diskTime: {
		group: 'time', kind: duration, default: 10e6, summary: 'One read or write of the disk',
	},
	pageSize: {
		group: 'input', kind: byteSize(limits.pageSize), summary: 'Read numbers as addresses in pages of this size (hex: 4KiB)',
	},
	collapse: {
		group: 'input', kind: switchValue, default: false, summary: 'Merge consecutive accesses to one page, keeping a write',
	},
	column: {
		group: 'input', kind: anyText('NAME'), summary: 'The column of a table that holds the pages, by name or from 1',
	},
	inputFormat: {
		group: 'input', kind: nameIn('inputFormats'), summary: 'Overrule the detected format',
	},
	workload: {
		group: 'workload', short: 'w', kind: nameIn('workloads'), summary: 'Make the input instead of reading it',
	},
	pages: {
		group: 'workload', kind: wholeNumber(1, limits.pages), summary: 'Its pages (default: 100, or 10 for ostep)',
	},
	length: {
		group: 'workload', kind: wholeNumber(1, limits.accesses), summary: 'Its accesses (default: 10000, or 10 for ostep)',
	},
	writes: {
		group: 'workload', kind: realNumber(0, 1), default: 0, summary: 'The share of them that write',
	},
	skew: {
		group: 'workload', kind: realNumber(0, 100), default: 0.9, summary: 'How much zipf favors the first pages',
	},
	at: {
		group: 'stepper', kind: wholeNumber(0, limits.accesses), default: 0, summary: 'Open at this access',
	},
	ascii: {
		group: 'display', kind: switchValue, default: false, summary: 'Draw with ASCII only',
	},
	format: {
		group: 'report', kind: oneOf(['text', 'json', 'csv', 'markdown', 'latex', 'svg']), default: 'text' as const, summary: 'The form of the report; svg is for compare',
	},
	json: {
		group: 'report', kind: switchValue, default: false, summary: 'Short for --format json',
	},
	steps: {
		group: 'steps', kind: switchValue, default: false, summary: 'Report every access, however long the input',
	},
	trials: {
		group: 'compare', kind: wholeNumber(1, limits.runs), summary: 'Repeat with so many seeds, and draw how the hits fall',
	},
	output: {
		group: 'output', short: 'o', kind: anyText('FILE'), summary: 'Write to this file instead of standard output',
	},
} satisfies Record<string, Option>;

type Table = typeof optionTable;

export type OptionName = keyof Table;

/** A value for each option. Only those with no default may be undefined. */
export type Options = {
	[Name in OptionName]: ReturnType<Table[Name]['kind']['read']> | (Table[Name] extends {default: unknown} ? never : undefined)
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

/** The options that decide what happens in a run, given its trace. */
export const runOptionNames = optionsIn(['memory', 'convention', 'chance', 'time']);
