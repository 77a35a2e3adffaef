/** A page's dense id: pages count from 0 in order of first appearance. Names are for input and output only. */
export type Page = number;
export type Frame = number;

/** Stands for no page, no frame, or a next use that never comes. */
export const none = -1;

export const bitNames = ['present', 'use', 'dirty', 'lock'] as const;
export type BitName = typeof bitNames[number];

export const processStates = ['ready', 'running', 'blocked', 'suspended', 'done', 'killed'] as const;
export type ProcessState = typeof processStates[number];

/** Why something was done, as data. `reports/reasons.ts` has a sentence for each rule. */
export type Why = {rule: string; facts?: Record<string, number>};

export type Reason = {page: Page} & Why;

/** Other pages that rank equal with a victim, and the convention that picked among them. A long list is cut, and says so. */
export type Tie = {tied?: Page[]; moreTied?: boolean; tie?: string};

/** The steps of translating an address. */
type TranslationEvent
	= | {type: 'access'; page: Page; write: boolean; offset?: number}
		| {type: 'segfault'; page: Page; cause: 'invalid' | 'read-only'}
		| {type: 'tlb-hit'; page: Page; frame: Frame}
		| {type: 'tlb-miss'; page: Page; conflict: boolean}
		| {type: 'hit'; page: Page; frame: Frame}
		| {type: 'fault'; page: Page; compulsory: boolean; soft?: boolean}
		| {type: 'retry'; page: Page; frame: Frame}
		| {type: 'physical'; page: Page; frame: Frame; offset: number}
		| {type: 'cache'; page: Page; slot: number; hit: boolean};

/** What the operating system does. A transfer that `joins` is part of the same disk operation as the one before. */
type SystemEvent
	= | {type: 'find-frame'; page: Page; frame: Frame}
		| {type: 'page-out'; page: Page; block: number; joins?: boolean}
		| {type: 'page-in'; page: Page; block: number; joins?: boolean; ahead?: boolean}
		| {type: 'zero-fill'; page: Page}
		| {type: 'prefetch-result'; page: Page; used: boolean}
		| {type: 'daemon'; awake: boolean; free: number; watermark: number}
		| {type: 'steal'; page: Page; by: Page}
		| {type: 'tlb-flush'; entries: number}
		| {type: 'thrashing'; on: boolean; facts: Record<string, number>};

/** What a policy thinks: it looks at a page and spares it, picks a victim, or remarks on something else. */
type PolicyEvent
	= | ({type: 'probe'} & Reason)
		| ({type: 'choose'} & Reason & Tie)
		| ({type: 'tlb-choose'} & Reason)
		| ({type: 'remark'} & Reason);

/**
A change to the state. Each holds the old value and the new, so undoing it needs nothing else.
A `buffered` page goes to, comes from or leaves the page buffer, where it keeps its frame.
*/
type ChangeEvent
	= | {type: 'load'; page: Page; frame: Frame; buffered?: boolean}
		| {type: 'evict'; page: Page; frame: Frame; buffered?: boolean}
		| {type: 'release'; page: Page; frame: Frame; buffered?: boolean}
		| {type: 'place'; page: Page; table: string; slot: number}
		| {type: 'vacate'; page: Page; table: string; slot: number}
		| {type: 'bit'; page: Page; bit: BitName; from: number; to: number}
		| {type: 'set'; page: Page; column: string; from: number; to: number}
		| {type: 'register'; register: string; instance?: number; from: number; to: number}
		| {type: 'move'; page: Page; lists: string; instance?: number; from?: string; fromAfter?: Page; to?: string; toAfter?: Page}
		| ({type: 'process'; process?: number; from: ProcessState; to: ProcessState} & Why)
		| {type: 'idle'; from: number; to: number};

export type Event = TranslationEvent | SystemEvent | PolicyEvent | ChangeEvent;

export type EventOf<Type extends Event['type']> = Extract<Event, {type: Type}>;

/**
Where events go. Call it as `log.emit?.({...})`: with nobody listening, the event is not even built,
so a run that wants only totals pays one branch.
*/
export type Recorder = {emit: ((event: Event) => void) | undefined};

/** For containers that keep a private index, and so log nothing. */
export const unrecorded: Recorder = {emit: undefined};

/** The page that an event is about, if it is about one. */
export function pageOf(event: Event): Page {
	return 'page' in event ? event.page : none;
}

/** Whether an event says how its access turned out. Each access has one such. */
export function isOutcome(event: Event): event is EventOf<'hit' | 'fault' | 'segfault'> {
	return event.type === 'hit' || event.type === 'fault' || event.type === 'segfault';
}
