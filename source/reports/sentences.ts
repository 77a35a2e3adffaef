import {internal, nextUseColumn, type ColumnSpec} from '../log/containers/specs.ts';
import {none, type Event, type EventOf} from '../log/events.ts';
import type {State} from '../log/state.ts';
import type {Options} from '../options/table.ts';
import {reasons, tieRules} from '../policies/reasons.ts';
import {
	binary, counted, decimal, grouped, time,
} from '../text/numbers.ts';
import {listed} from '../text/wording.ts';
import type {Trace} from '../traces/trace.ts';
import {processSentence, thrashingSentence} from './process-sentences.ts';

/** Where an event stands. */
export type Setting = {
	trace: Trace;
	options: Options;
	/** The number of its access. */
	now: number;
	/** For the specs of its containers, which never change. */
	state: State;
	/** Looks at the state just after the event. That costs a walk there, so only sentences that need it ask. */
	lookBack<T>(look: (state: State) => T): T;
};

/** A log that was edited may lack a fact. */
function factsOf({facts = {}}: {facts?: Record<string, number>}): Record<string, number> {
	return new Proxy(facts, {get: (known, name: string) => known[name] ?? Number.NaN});
}

type Sentences = {[Type in Event['type']]: (event: EventOf<Type>, page: string, setting: Setting) => string};

const reason = (event: EventOf<'probe' | 'choose' | 'remark' | 'tlb-choose'>, page: string): string => reasons.get(event.rule)?.(page, factsOf(event)) ?? `Page ${page}: ${event.rule}.`;

/** A sentence for every type of event. `page` is the label of the event's page, if it has one. */
const sentences: Sentences = {
	access({page, write, offset}, label, {trace, options, now}) {
		const verb = `Access ${now} ${write ? 'writes' : 'reads'}`;
		return offset === undefined || trace.pageSize === undefined
			? `${verb} page ${label}: look it up in the ${options.tlb > 0 ? 'TLB' : 'page table'}.`
			: `${verb} address ${address(trace, trace.pages.number(page), offset)}: page ${label}, offset ${address(trace, 0n, offset)}.`;
	},
	segfault: ({cause}, page) => `Page ${page} is ${cause === 'invalid' ? 'not valid' : 'read-only'}: segmentation fault. The access is refused.`,
	'tlb-hit': ({frame}, page) => `TLB hit: its entry for page ${page} gives frame ${frame}.`,
	'tlb-miss': ({conflict}, page) => `TLB miss${conflict ? ', by conflict in its set' : ''}: read page ${page}'s entry in the page table.`,
	hit: ({frame}, page) => `Page ${page} is present, in frame ${frame}: a hit.`,
	fault: ({compulsory, soft}, page) => soft
		? `Page ${page} is not present, but still in the buffer: a soft fault, with no read.`
		: `Page ${page} is not present: page fault (${compulsory ? 'compulsory: its first access' : 'capacity: it had to leave'}).`,
	retry: ({frame}, page) => `Retry the access: it now finds page ${page} in frame ${frame}.`,
	physical: ({page, frame, offset}, _, {trace}) =>
		`Virtual address ${address(trace, trace.pages.number(page), offset)} is physical ${address(trace, BigInt(frame), offset)}: frame ${frame}, offset ${address(trace, 0n, offset)}.`,
	cache: ({slot, hit}, page) => `Cache ${hit ? 'hit' : 'miss'}: page ${page}'s frame uses slot ${slot}, which ${hit ? 'holds' : 'does not hold'} it.`,

	'find-frame': ({frame}) => frame === none ? 'No frame is free, so a page must go.' : `Frame ${frame} is free.`,
	'page-out': ({block, joins}, page) => joins ? `Page ${page} goes to block ${block} in the same write.` : `Page ${page} is dirty: write it out to block ${block}.`,
	'page-in': ({block, joins, ahead}, page) => `Read page ${page} ${ahead ? 'ahead' : 'in'} from block ${block}${joins ? ', in the same read' : ''}.`,
	'zero-fill': (_, page) => `Page ${page} has no block: fill its frame with zeros, with no read.`,
	'prefetch-result': ({used}, page) => `Page ${page} was read ahead${used ? ', which saved this fault' : ' in vain: it leaves unused'}.`,
	daemon: ({awake, free, watermark}) => awake
		? `The daemon wakes: ${counted(free, 'frame')} free, under the low watermark of ${watermark}.`
		: `The daemon sleeps: ${counted(free, 'frame')} free${free < watermark ? ', and no other page may go' : ', the high watermark'}.`,
	steal: ({page, by}, _, {trace: {pages}}) => `Process ${pages.process(by)} takes a frame from process ${pages.process(page)}.`,
	'tlb-flush': ({entries}) => `The TLB has no tags, so the switch flushes its ${counted(entries, 'entry', 'entries')}.`,
	thrashing: event => thrashingSentence(event.on, factsOf(event)),

	probe: reason,
	choose(event, page, setting) {
		const someLocked = setting.options.lock !== undefined || (setting.trace.starts && setting.lookBack(({lists}) => lists.get(internal.diskQueue)?.instances[0][0].size));
		return someLocked ? reason(event, page).replace('The victim', 'Of the unlocked pages, the victim') : reason(event, page);
	},
	remark: reason,
	'tlb-choose': (event, page, {options}) => (options.tlbWays ?? options.tlb) === 1
		? `The TLB replaces the entry of page ${page}: it is the only one in the set.`
		: reason(event, page).replace('The victim is page', 'The TLB replaces the entry of page').replace('on frame', 'on entry'),

	load: ({frame, buffered}, page) => buffered ? `Page ${page} is resident again, in frame ${frame}, where it was.` : `Page ${page} takes frame ${frame}.`,
	evict({page, frame, buffered}, label, setting) {
		const dirty = setting.lookBack(state => state.dirty.get(page));
		return buffered
			? `Page ${label} goes to the buffer, ${dirty ? 'dirty' : 'clean'}. For now it stays in frame ${frame}.`
			: `Page ${label} leaves frame ${frame}. It is ${dirty ? 'dirty, so it must be saved' : 'clean, so nothing is written'}.`;
	},
	release: ({frame, buffered}, page) => `Page ${page} ${buffered ? 'leaves the buffer and ' : ''}gives up frame ${frame}.`,
	place: ({table, slot}, page) => `Page ${page} takes ${slotName(table, slot)}.`,
	vacate: ({table, slot}, page) => `Page ${page} gives up ${slotName(table, slot)}.`,
	bit: ({bit, to}, page) => `${to ? 'Set' : 'Clear'} the ${bit} bit of page ${page}${bitRemarks[bit][to]}.`,
	set({column, from, to}, page, {state}) {
		const {spec} = state.columns.get(column)!;
		if (column === internal.prefetched) {
			return to ? `Mark page ${page} as read ahead, until it is used or leaves.` : `Page ${page} is no longer marked as read ahead.`;
		}

		return spec.unit === 'access'
			? `Page ${page}'s ${column} is ${accessName(spec, to)}.`
			: `Page ${page}'s ${column} goes from ${columnValue(spec, from)} to ${columnValue(spec, to)}.`;
	},
	register: (event, _, setting) => registerSentence(event, setting),
	move: (event, page, {state}) => moveSentence(event, page, state),
	process: (event, _, {trace}) => processSentence(event, factsOf(event), trace),
	idle: ({from, to}) => `No process can run: the processor idles for ${time(to - from)}.`,
};

/** What one event means, in plain words. */
export function sentenceFor(event: Event, setting: Setting): string {
	const sentence = sentences[event.type] as (event: Event, page: string, setting: Setting) => string;
	return sentence(event, 'page' in event ? setting.trace.pages.label(event.page) : '', setting);
}

/** For each bit, what it means once cleared and once set. */
const bitRemarks = {
	present: [': its entry no longer holds a frame', ': its entry now holds its frame'],
	use: ['', ''],
	dirty: ['', ': swap does not have this write'],
	lock: ['', ': it cannot be a victim'],
};

function slotName(table: string, slot: number): string {
	return table === internal.swap ? `block ${slot}` : (table === internal.tlb ? `entry ${slot} of the TLB` : `slot ${slot} of the ${table}`);
}

const isNever = ({name}: ColumnSpec, value: number): boolean => name === nextUseColumn && value === none;

export function columnValue(spec: ColumnSpec, value: number): string {
	if (spec.unit === 'byte') {
		return binary(value);
	}

	return isNever(spec, value) ? 'never' : String(value);
}

function accessName(spec: ColumnSpec, value: number): string {
	if (isNever(spec, value)) {
		return 'never';
	}

	return value > 0 ? `access ${value}` : `time ${value}, before the first access`;
}

/** The address of an offset in a page or a frame, in the base of the input. */
export function address({pages, pageSize = 1}: Trace, page: bigint, offset: number): string {
	const value = (page * BigInt(pageSize)) + BigInt(offset);
	return pages.hex ? `0x${value.toString(16)}` : String(value);
}

function registerSentence({register, instance = 0, from, to}: EventOf<'register'>, {state, trace: {pages}}: Setting): string {
	const [{spec}] = state.registers.get(register)!;
	if (register === internal.workingSet) {
		return `Process ${pages.processName(instance)}'s working set ${to > from ? 'grows' : 'shrinks'} to ${counted(to, 'page')}.`;
	}

	if (spec.unit === 'number') {
		return `${spec.name.includes(' ') ? 'The ' : ''}${spec.name}, ${spec.about}, goes from ${decimal(from)} to ${decimal(to)}.`;
	}

	return `The ${spec.name} moves on to ${spec.unit === 'frame' ? `frame ${to}` : (to === 0 ? 'the oldest page' : `page ${pages.label(to - 1)}`)}.`;
}

function moveSentence({lists, from, to}: EventOf<'move'>, page: string, state: State): string {
	const {spec} = state.lists.get(lists)!;
	// A list with a word for a name takes an article: "the queue", but "T1".
	const title = (name: string): string => /^[a-z]/.test(name) ? `the ${lists.startsWith(`${internal.tlb} `) ? 'TLB\'s ' : ''}${name}` : name;
	if (to === undefined) {
		return `Page ${page} leaves ${title(from!)}.`;
	}

	const end = `the ${spec.ends[1]}${spec.ends[1] === 'back' ? '' : ' end'} of ${title(to)}`;
	if (from === undefined) {
		return `Page ${page} joins ${end}.`;
	}

	// A page that is written in a cluster keeps its age, so it need not go to the end.
	return lists === internal.buffer ? `Page ${page} moves to ${title(to)}.` : `Page ${page} moves ${from === to ? '' : `from ${title(from)} `}to ${end}.`;
}

const mostTiesNamed = 4;

export function tieSentence({tied = [], moreTied, tie = ''}: EventOf<'choose'>, {pages}: Trace): string | undefined {
	if (tied.length === 0) {
		return undefined;
	}

	const names = tied.slice(0, mostTiesNamed).map(page => pages.label(page));
	if (tied.length > mostTiesNamed) {
		names.push(moreTied ? 'many more' : `${grouped(tied.length - mostTiesNamed)} more`);
	}

	return `Tied with ${tied.length > 1 ? 'pages' : 'page'} ${listed(names)}: ${tieRules.get(tie) ?? 'one goes'} (--tie ${tie}).`;
}
