// Sentences about translating an address, and about frames and the disk.
import {Paging} from '../analysis/paging.ts';
import {internal} from '../log/containers/specs.ts';
import {
	none, type EventOf, type Frame, type Page,
} from '../log/events.ts';
import type {Setup} from '../machine/setup.ts';
import type {Sentences} from '../policies/policy.ts';
import {counted, size} from '../text/numbers.ts';
import {capitalized} from '../text/wording.ts';
import type {Trace} from '../traces/trace.ts';
import {
	blockName, frameName, type SentenceTable, type Setting,
} from './sentence-table.ts';

/** The address of an offset in a page or a frame, in the base of the input. */
export function address({pages, pageSize = 1}: Trace, page: bigint, offset: number): string {
	const value = (page * BigInt(pageSize)) + BigInt(offset);
	return pages.hex ? `0x${value.toString(16)}` : String(value);
}

export const offsetText = (trace: Trace, offset: number): string => address(trace, 0n, offset);

export function virtualAddress(trace: Trace, page: Page, offset: number): string {
	return address(trace, trace.pages.number(page), offset);
}

type Addressing = Pick<Setting, 'trace' | 'state'>;

export function physicalAddress({trace, state}: Addressing, frame: Frame, offset: number): string {
	return address(trace, BigInt(state.frameNumbers.numberOf(frame)), offset);
}

/** A byte, in the base of the input. */
export function byteText({pages}: Trace, value: number): string {
	return pages.hex ? `0x${value.toString(16).padStart(2, '0')}` : String(value);
}

/** "the directory", or "the PML4". Levels count from 1. */
function tableName(level: number, setup: Setup): string {
	const name = Paging.of(setup).geometry.tableNames.at(level - 1) ?? `Level ${level}`;
	const inSentence = name === name.toUpperCase() ? name : name.toLowerCase();
	return /^L(?:evel )?\d/.test(name) ? `the ${inSentence} table` : `the ${inSentence}`;
}

/** Why a walk stopped short of the last level, if this read was its last. */
export function earlyEndSentence({level, index}: EventOf<'table-read'>, setup: Setup): string | undefined {
	const sentence = `Entry ${index} of ${tableName(level, setup)} is not valid, so the walk ends there.`;
	return level < Paging.of(setup).levels ? sentence : undefined;
}

function entryContents({page, level, entry}: EventOf<'table-read'>, label: string, setting: Setting): string {
	if (entry === 'present') {
		return `page ${label} is in ${frameName(setting.lookBack(({frames}) => frames.frameOf(page)), setting)}`;
	}

	return {
		table: `it leads to ${tableName(level + 1, setting)}`,
		empty: 'it has no table under it yet',
		absent: `page ${label} is not present`,
		invalid: 'it is not valid, so the walk ends',
	}[entry];
}

const translationSentences = {
	access({page, write, offset}, label, {trace, options, now}) {
		const opening = `Access ${now} ${write ? 'writes' : 'reads'}`;
		if (offset === undefined || trace.pageSize === undefined) {
			return `${opening} page ${label}: look it up in the ${options.tlb > 0 ? 'TLB' : 'page table'}.`;
		}

		const parts = `page ${label}, offset ${offsetText(trace, offset)}`;
		return `${opening} address ${virtualAddress(trace, page, offset)}: ${parts}.`;
	},
	segfault({cause}, label) {
		const problem = cause === 'invalid' ? 'not valid' : 'read-only';
		return `Page ${label} is ${problem}: segmentation fault. The access is refused.`;
	},
	'tlb-hit': ({frame}, label, setting) => `TLB hit: its entry for page ${label} gives ${frameName(frame, setting)}.`,
	'tlb-miss'({conflict}, label, setting) {
		const miss = conflict ? 'TLB miss, by conflict in its set' : 'TLB miss';
		const entry = `page ${label}'s entry`;
		const isWalk = Paging.of(setting).levels > 1;
		return `${miss}: ${isWalk ? `walk the tables to ${entry}` : `read ${entry} in the page table`}.`;
	},
	'tlb-flush'({entries}) {
		return `The TLB has no tags, so the switch flushes its ${counted(entries, 'entry', 'entries')}.`;
	},
	'table-read'(event, label, setting) {
		const contents = entryContents(event, label, setting);
		return `Read entry ${event.index} of ${tableName(event.level, setting)}: ${contents}.`;
	},
	'new-table'({level, bytes}, label, setting) {
		return `The system makes ${tableName(level, setting)} for page ${label}, which takes ${size(bytes)}.`;
	},
	hit: ({frame}, label, setting) => `Page ${label} is present, in ${frameName(frame, setting)}: a hit.`,
	fault({compulsory, soft}, label, {options}) {
		if (options.frozen) {
			return `Page ${label} is not present: page fault. The machine is frozen, so the fault is not served.`;
		}

		if (soft) {
			return `Page ${label} is not present, but still in the buffer: a soft fault, with no read.`;
		}

		const kind = compulsory ? 'compulsory: its first access' : 'capacity: it had to leave';
		return `Page ${label} is not present: page fault (${kind}).`;
	},
	retry: ({frame}, label, setting) => `Retry the access: it now finds page ${label} in ${frameName(frame, setting)}.`,
	physical({page, frame, offset, value}, _, setting) {
		const {trace} = setting;
		const [virtual, physical] = [virtualAddress(trace, page, offset), physicalAddress(setting, frame, offset)];
		const parts = `${frameName(frame, setting)}, offset ${offsetText(trace, offset)}`;
		const contents = value === undefined ? '' : ` The byte there is ${byteText(trace, value)}.`;
		return `Virtual address ${virtual} is physical ${physical}: ${parts}.${contents}`;
	},
	cache({slot, hit}, label) {
		const uses = `page ${label}'s frame uses slot ${slot}`;
		return hit ? `Cache hit: ${uses}, which holds it.` : `Cache miss: ${uses}, which does not hold it.`;
	},
} satisfies Partial<SentenceTable>;

const memorySentences = {
	'find-frame': ({frame}, _, setting) => frame === none
		? 'No frame is free, so a page must go.'
		: `${capitalized(frameName(frame, setting))} is free.`,
	load: ({frame, buffered}, label, setting) => buffered
		? `Page ${label} is resident again, in ${frameName(frame, setting)}, where it was.`
		: `Page ${label} takes ${frameName(frame, setting)}.`,
	share: ({frame}, label, setting) => `Page ${label} is in ${frameName(frame, setting)} too.`,
	evict({page, frame, buffered}, label, setting) {
		const dirty = setting.lookBack(state => state.dirty.get(page));
		if (buffered) {
			const condition = dirty ? 'dirty' : 'clean';
			return `Page ${label} goes to the buffer, ${condition}. For now it stays in ${frameName(frame, setting)}.`;
		}

		const saving = dirty ? 'It is dirty, so it must be saved.' : 'It is clean, so nothing is written.';
		return `Page ${label} leaves ${frameName(frame, setting)}. ${saving}`;
	},
	release: ({frame, buffered}, label, setting) => buffered
		? `Page ${label} leaves the buffer and gives up ${frameName(frame, setting)}.`
		: `Page ${label} gives up ${frameName(frame, setting)}.`,
	steal({page, by}, _, {trace: {pages}}) {
		return `Process ${pages.process(by)} takes a frame from process ${pages.process(page)}.`;
	},
	daemon({awake, free, watermark}) {
		const frames = `${counted(free, 'frame')} free`;
		if (awake) {
			return `The daemon wakes: ${frames}, under the low watermark of ${watermark}.`;
		}

		return `The daemon sleeps: ${frames}, ${free < watermark ? 'and no other page may go' : 'the high watermark'}.`;
	},
} satisfies Partial<SentenceTable>;

const diskSentences = {
	'page-out': ({block, joins}, label, setting) => joins
		? `Page ${label} goes to ${blockName(block, setting)} in the same write.`
		: `Page ${label} is dirty: write it out to ${blockName(block, setting)}.`,
	'page-in'({block, joins, ahead}, label, setting) {
		const read = `Read page ${label} ${ahead ? 'ahead' : 'in'} from ${blockName(block, setting)}`;
		return joins ? `${read}, in the same read.` : `${read}.`;
	},
	'zero-fill': (_, label) => `Page ${label} has no block: fill its frame with zeros, with no read.`,
	'prefetch-result': ({used}, label) => used
		? `Page ${label} was read ahead, which saved this fault.`
		: `Page ${label} was read ahead in vain: it leaves unused.`,
} satisfies Partial<SentenceTable>;

export const machineSentences = {...translationSentences, ...memorySentences, ...diskSentences};

/** For each rule that the machine itself gives in a `remark`. */
export const machineRemarks: Sentences = {
	'frame-of-color': (page, {color}, frame) => `Page ${page} has color ${color}, and so has free frame ${frame}.`,
	'no-frame-of-color': (page, {color}) => `Page ${page} has color ${color}, but no frame of that color is free.`,
	'no-room-to-reclaim': page => `For page ${page} to be resident again, another must go.`,
};

/** The machine's columns that hold a mark and not a number, each with the words for that mark. */
export const markColumns = new Map<string, {mark: string; until: string}>([
	[internal.prefetched, {mark: 'read ahead', until: 'it is used or leaves'}],
]);
