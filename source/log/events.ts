/** A page's dense id: pages count from 0 in order of first appearance. Names are for input and output only. */
export type Page = number;
export type Frame = number;

/** Stands for no page, no frame, or a next use that never comes. */
export const none = -1;

export const bitNames = ['present', 'use', 'dirty', 'lock'] as const;
export type BitName = typeof bitNames[number];

/** Why a policy did something, as data. `reports/reasons.ts` has a sentence for each rule. */
export type Reason = {page: Page; rule: string; facts?: Record<string, number>};

/** Other pages that rank equal with a victim, and the convention that picked among them. A long list is cut, and says so. */
export type Tie = {tied?: Page[]; moreTied?: boolean; tie?: string};

/** What the machine does. These change no table; some count toward the totals. */
type MachineEvent
	= | {type: 'access'; page: Page; write: boolean; offset?: number}
		| {type: 'hit'; page: Page; frame: Frame}
		| {type: 'fault'; page: Page; compulsory: boolean}
		| {type: 'find-frame'; page: Page; frame: Frame}
		| {type: 'page-out'; page: Page; block: number}
		| {type: 'page-in'; page: Page; block: number}
		| {type: 'retry'; page: Page; frame: Frame};

/** What a policy thinks: it looks at a page and spares it, picks a victim, or remarks on something else. */
type PolicyEvent
	= | ({type: 'probe'} & Reason)
		| ({type: 'choose'} & Reason & Tie)
		| ({type: 'remark'} & Reason);

/** A change to one recorded container. Each holds the old value and the new, so undoing it needs nothing else. */
type ChangeEvent
	= | {type: 'load'; page: Page; frame: Frame}
		| {type: 'evict'; page: Page; frame: Frame}
		| {type: 'release'; page: Page; frame: Frame}
		| {type: 'bit'; page: Page; bit: BitName; from: number; to: number}
		| {type: 'set'; page: Page; column: string; from: number; to: number}
		| {type: 'register'; register: string; instance?: number; from: number; to: number}
		| {type: 'move'; page: Page; lists: string; instance?: number; from?: string; fromAfter?: Page; to?: string; toAfter?: Page};

export type Event = MachineEvent | PolicyEvent | ChangeEvent;

export type EventOf<Type extends Event['type']> = Extract<Event, {type: Type}>;

/**
Where events go. Call it as `log.emit?.({...})`: with nobody listening, the event is not even built,
so a run that wants only totals pays one branch.
*/
export type Recorder = {emit: ((event: Event) => void) | undefined};

/** The page that an event is about, if it is about one. */
export function pageOf(event: Event): Page {
	return 'page' in event ? event.page : none;
}
