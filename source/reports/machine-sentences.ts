// Sentences about translating an address, and about frames and the disk.
import {internal} from '../log/containers/specs.ts';
import {none, type Frame, type Page} from '../log/events.ts';
import type {Sentences} from '../policies/policy.ts';
import {counted} from '../text/numbers.ts';
import type {Trace} from '../traces/trace.ts';
import type {SentenceTable} from './sentence-table.ts';

/** The address of an offset in a page or a frame, in the base of the input. */
export function address({pages, pageSize = 1}: Trace, page: bigint, offset: number): string {
	const value = (page * BigInt(pageSize)) + BigInt(offset);
	return pages.hex ? `0x${value.toString(16)}` : String(value);
}

const offsetText = (trace: Trace, offset: number): string => address(trace, 0n, offset);

function virtualAddress(trace: Trace, page: Page, offset: number): string {
	return address(trace, trace.pages.number(page), offset);
}

function physicalAddress(trace: Trace, frame: Frame, offset: number): string {
	return address(trace, BigInt(frame), offset);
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
	'tlb-hit': ({frame}, label) => `TLB hit: its entry for page ${label} gives frame ${frame}.`,
	'tlb-miss'({conflict}, label) {
		const miss = conflict ? 'TLB miss, by conflict in its set' : 'TLB miss';
		return `${miss}: read page ${label}'s entry in the page table.`;
	},
	'tlb-flush'({entries}) {
		return `The TLB has no tags, so the switch flushes its ${counted(entries, 'entry', 'entries')}.`;
	},
	hit: ({frame}, label) => `Page ${label} is present, in frame ${frame}: a hit.`,
	fault({compulsory, soft}, label) {
		if (soft) {
			return `Page ${label} is not present, but still in the buffer: a soft fault, with no read.`;
		}

		const kind = compulsory ? 'compulsory: its first access' : 'capacity: it had to leave';
		return `Page ${label} is not present: page fault (${kind}).`;
	},
	retry: ({frame}, label) => `Retry the access: it now finds page ${label} in frame ${frame}.`,
	physical({page, frame, offset}, _, {trace}) {
		const [virtual, physical] = [virtualAddress(trace, page, offset), physicalAddress(trace, frame, offset)];
		const parts = `frame ${frame}, offset ${offsetText(trace, offset)}`;
		return `Virtual address ${virtual} is physical ${physical}: ${parts}.`;
	},
	cache({slot, hit}, label) {
		const uses = `page ${label}'s frame uses slot ${slot}`;
		return hit ? `Cache hit: ${uses}, which holds it.` : `Cache miss: ${uses}, which does not hold it.`;
	},
} satisfies Partial<SentenceTable>;

const memorySentences = {
	'find-frame': ({frame}) => frame === none ? 'No frame is free, so a page must go.' : `Frame ${frame} is free.`,
	load: ({frame, buffered}, label) => buffered
		? `Page ${label} is resident again, in frame ${frame}, where it was.`
		: `Page ${label} takes frame ${frame}.`,
	evict({page, frame, buffered}, label, setting) {
		const dirty = setting.lookBack(state => state.dirty.get(page));
		if (buffered) {
			const condition = dirty ? 'dirty' : 'clean';
			return `Page ${label} goes to the buffer, ${condition}. For now it stays in frame ${frame}.`;
		}

		const saving = dirty ? 'It is dirty, so it must be saved.' : 'It is clean, so nothing is written.';
		return `Page ${label} leaves frame ${frame}. ${saving}`;
	},
	release: ({frame, buffered}, label) => buffered
		? `Page ${label} leaves the buffer and gives up frame ${frame}.`
		: `Page ${label} gives up frame ${frame}.`,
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
	'page-out': ({block, joins}, label) => joins
		? `Page ${label} goes to block ${block} in the same write.`
		: `Page ${label} is dirty: write it out to block ${block}.`,
	'page-in'({block, joins, ahead}, label) {
		const read = `Read page ${label} ${ahead ? 'ahead' : 'in'} from block ${block}`;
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
	'frame-of-color': (page, {color, frame}) => `Page ${page} has color ${color}, and so has free frame ${frame}.`,
	'no-frame-of-color': (page, {color}) => `Page ${page} has color ${color}, but no frame of that color is free.`,
	'no-room-to-reclaim': page => `For page ${page} to be resident again, another must go.`,
};

/** The machine's columns that hold a mark and not a number, each with the words for that mark. */
export const markColumns = new Map<string, {mark: string; until: string}>([
	[internal.prefetched, {mark: 'read ahead', until: 'it is used or leaves'}],
]);
