import {isAboutTranslation} from '../analysis/translation.ts';
import {isGiven, pagesOfProcesses} from '../machine/setup.ts';
import {geometryOf, hasKnownWidth, hasLevels} from '../machine/translation/geometry.ts';
import {changedOptions} from '../options/parse.ts';
import {
	flagName, optionNamed, optionsIn, type OptionName, type Options,
} from '../options/table.ts';
import {accesses, counted, size} from '../text/numbers.ts';
import {listed} from '../text/wording.ts';
import type {Run} from '../timeline/run.ts';

/** How the input was read. */
export function describeInput({trace, saved}: Pick<Run, 'trace' | 'saved'>): string {
	const {pages, pageSize} = trace;
	// A prepared trace or a saved log may also list pages that are never accessed.
	const mayListMore = (trace.base ?? saved) !== undefined;
	const accessed = mayListMore ? pagesOfProcesses(trace).reduce((sum, count) => sum + count, 0) : pages.count;
	const ofSize = pageSize === undefined ? '' : ` of ${size(pageSize)}`;
	const {count} = pages.processes;
	const inProcesses = count === 0 ? '' : ` in ${counted(count, 'process', 'processes')}`;
	const contents = `${accesses(trace.length)} to ${counted(accessed, 'page')}${ofSize}${inProcesses}`;
	return `Read as ${saved ? 'a saved log of ' : ''}${trace.readAs}: ${contents}.`;
}

function describeOption(name: OptionName, options: Options): string {
	const {kind} = optionNamed(name);
	const value = name === 'preload' ? counted(options.preload!.length, 'page') : kind.write(options[name]);
	return value === true ? flagName(name) : `${flagName(name)} ${value}`;
}

function describeGivens({pageTable, tlbEntries, freeFrames, preload, frozen}: Options): string[] {
	const parts = [...pageTable ? ['page table'] : [], ...tlbEntries ? ['TLB'] : []];
	if (parts.length > 0) {
		return [`a given ${listed(parts)}`];
	}

	return freeFrames ? ['given free frames'] : (frozen ? [preload ? 'preloaded' : 'no page in memory'] : []);
}

/** The machine's name, its levels and its widths, whichever options they follow from. */
function describeLevels(run: Run): string[] {
	const {options} = run;
	const {indexBits, pageBits, offsetBits, frameBits, mostFrames, entrySize} = geometryOf(run);
	const virtual = offsetBits === undefined ? 'page numbers' : 'virtual addresses';
	const physical = options.physicalMemory === undefined
		? `${frameBits! + offsetBits!}-bit physical addresses`
		: `${size(options.physicalMemory)} of memory`;
	const hasEntrySize = indexBits.length > 1 || options.entrySize !== undefined;
	return [
		...options.arch === undefined ? [] : [options.arch],
		...indexBits.length > 1 || options.levels === 1 ? [`${counted(indexBits.length, 'level')} of tables`] : [],
		...hasKnownWidth(options) ? [`${pageBits + (offsetBits ?? 0)}-bit ${virtual}`] : [],
		...mostFrames === undefined ? [] : [physical],
		...hasEntrySize ? [`${entrySize}-byte entries`] : [],
	];
}

/** A frozen machine has no use for a policy or a count of frames, and says what it is in their place. */
function describeReplacement(runs: readonly Run[]): string[] {
	const [{options}] = runs;
	const valuesOf = (name: 'policy' | 'frames'): string[] => [...new Set(runs.map(run => String(run.options[name])))];
	const frames = valuesOf('frames');
	const memory = frames.length > 1 ? `${listed(frames)} frames` : counted(options.frames, 'frame');
	return options.frozen ? ['frozen'] : [valuesOf('policy').join(', '), memory];
}

/** The options that are not the default. The valid pages of a given machine are told with its page table. */
function otherOptions(options: Options): OptionName[] {
	const changed = changedOptions(options, optionsIn(['convention', 'mechanism', 'processes', 'chance']));
	return changed.filter(name => name !== 'valid' || !isGiven(options));
}

/** The policies, the frames, what is given, and each other option that is not the default. */
export function describeSetup(...runs: Run[]): string[] {
	const [{options}] = runs;
	return [
		...describeReplacement(runs),
		...describeGivens(options),
		...hasLevels(options) ? describeLevels(runs[0]) : [],
		...otherOptions(options).map(name => describeOption(name, options)),
	];
}

/** The same for one line, the most important first. A machine that translates is told by its shape. */
export function describeBriefly(...runs: Run[]): string[] {
	const [run] = runs;
	const {options, trace: {pageSize}} = run;
	if (!isAboutTranslation(run)) {
		return describeSetup(...runs);
	}

	const [policy, ...memory] = describeReplacement(runs);
	const levels = hasLevels(options) ? geometryOf(run).indexBits.length : 1;
	const {arch = levels > 1 ? `${levels} levels` : undefined, tlb, tlbWays = tlb} = options;
	const others = otherOptions(options).filter(name => name !== 'tlb' && name !== 'tlbWays');
	return [
		policy,
		...arch === undefined ? [] : [arch],
		...memory,
		...tlb > 0 ? [`TLB ${tlb}${tlbWays < tlb ? `, ${tlbWays}-way` : ''}`] : [],
		...pageSize === undefined ? [] : [`${size(pageSize).replace(/ bytes?$/, '-byte')} pages`],
		...others.map(name => describeOption(name, options)),
	];
}
