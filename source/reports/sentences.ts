import type {ColumnSpec} from '../log/containers/specs.ts';
import {none, type Event, type EventOf} from '../log/events.ts';
import type {State} from '../log/state.ts';
import type {Trace} from '../traces/trace.ts';
import {reasons, tieRules} from './reasons.ts';
import {decimal, grouped, listed} from './wording.ts';

/** Where an event stands. */
export type Setting = {
	trace: Trace;
	/** The number of its access. */
	now: number;
	/** For the specs of its containers, which never change. */
	state: State;
	/** Looks at the state just after the event. That costs a walk there, so only sentences that need it ask. */
	lookBack<T>(look: (state: State) => T): T;
};

/** What one event means, in plain words. */
export function sentenceFor(event: Event, setting: Setting): string {
	if (event.type === 'register') {
		return registerSentence(event, setting);
	}

	const page = setting.trace.pages.label(event.page);
	switch (event.type) {
		case 'access': {
			return accessSentence(event, setting);
		}

		case 'hit': {
			return `Page ${page} is present, in frame ${event.frame}: a hit.`;
		}

		case 'fault': {
			return `Page ${page} is not present: page fault (${event.compulsory ? 'compulsory: its first access' : 'capacity: it was evicted'}).`;
		}

		case 'find-frame': {
			return event.frame === none ? 'No frame is free, so a page must go.' : `Frame ${event.frame} is free.`;
		}

		case 'probe':
		case 'choose':
		case 'remark': {
			// A log that was edited may lack a fact.
			const facts = new Proxy(event.facts ?? {}, {get: (known, name: string) => known[name] ?? Number.NaN});
			return reasons.get(event.rule)?.(page, facts, setting.now) ?? `Page ${page}: ${event.rule}.`;
		}

		case 'evict': {
			const dirty = setting.lookBack(state => state.dirty.get(event.page));
			return `Page ${page} leaves frame ${event.frame}. It is ${dirty ? 'dirty, so it must be saved' : 'clean, so nothing is written'}.`;
		}

		case 'release': {
			return `Frame ${event.frame} gives up page ${page} and is free.`;
		}

		case 'page-out': {
			return `Page ${page} is dirty: write it out to block ${event.block}.`;
		}

		case 'page-in': {
			return `Read page ${page} in from block ${event.block}.`;
		}

		case 'load': {
			return `Page ${page} takes frame ${event.frame}.`;
		}

		case 'retry': {
			return `Retry the access: it now finds page ${page} in frame ${event.frame}.`;
		}

		case 'bit': {
			return `${event.to ? 'Set' : 'Clear'} the ${event.bit} bit of page ${page}${bitRemarks[event.bit][event.to]}.`;
		}

		case 'set': {
			const {spec} = setting.state.columns.get(event.column)!;
			return spec.unit === 'access'
				? `Page ${page}'s ${spec.name} is ${event.to === none ? 'never' : `access ${event.to}`}.`
				: `Page ${page}'s ${spec.name} goes from ${columnValue(spec, event.from)} to ${columnValue(spec, event.to)}.`;
		}

		case 'move': {
			return moveSentence(event, page, setting.state);
		}
	}
}

/** For each bit, what it means once cleared and once set. */
const bitRemarks = {
	present: [': its entry now holds its block', ': its entry now holds its frame'],
	use: ['', ''],
	dirty: [': its block is up to date', ': the copy in swap is now stale'],
	lock: ['', ': it cannot be a victim'],
};

export function columnValue({unit}: ColumnSpec, value: number): string {
	return unit === 'access' && value === none ? 'never' : String(value);
}

/** An address, or a part of one, in the base of the input. */
export function address({pages}: Trace, value: bigint | number): string {
	return pages.hex ? `0x${value.toString(16)}` : String(value);
}

function accessSentence({page, write, offset}: EventOf<'access'>, {trace, now}: Setting): string {
	const {pages, pageSize} = trace;
	const verb = `Access ${now} ${write ? 'writes' : 'reads'}`;
	if (offset === undefined || pageSize === undefined) {
		return `${verb} page ${pages.label(page)}: look it up in the page table.`;
	}

	const whole = (pages.number(page) * BigInt(pageSize)) + BigInt(offset);
	return `${verb} address ${address(trace, whole)}: page ${pages.label(page)}, offset ${address(trace, offset)}.`;
}

function registerSentence({register, from, to}: EventOf<'register'>, {state}: Setting): string {
	const [{spec}] = state.registers.get(register)!;
	return spec.unit === 'frame'
		? `The ${spec.name} moves on to frame ${to}.`
		: `${spec.name}, ${spec.about}, goes from ${decimal(from)} to ${decimal(to)}.`;
}

function moveSentence({lists, from, to}: EventOf<'move'>, page: string, state: State): string {
	const {spec} = state.lists.get(lists)!;
	// A list with a word for a name takes an article: "the queue", but "T1".
	const title = (name: string): string => /^[a-z]/.test(name) ? `the ${name}` : name;
	if (to === undefined) {
		return `Page ${page} leaves ${title(from!)}.`;
	}

	const end = `the ${spec.ends[1]} end of ${title(to)}`;
	if (from === undefined) {
		return `Page ${page} joins ${end}.`;
	}

	return `Page ${page} moves ${from === to ? '' : `from ${title(from)} `}to ${end}.`;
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
