import {
	none, pageOf, type Event, type Frame, type Page,
} from '../log/events.ts';
import {movesPage} from '../log/replay.ts';
import type {State} from '../log/state.ts';
import type {Timeline} from '../timeline/timeline.ts';

export type Change = {from: number; to: number};

/** For a change that has no values to show. */
const happened: Change = {from: 0, to: 1};

/** In a longer step, only the last so many events are marked: what is on screen lies near them. */
const mostMarked = 4096;

/** What to mark on screen: one event's change when stepping by event, else all that the step has changed. */
export class Changes {
	/** The page and the frame that the tables point at and follow. */
	readonly page: Page = none;
	readonly frame: Frame = none;
	/** Whether the page daemon is at work, or was within this step. */
	readonly daemon: 'asleep' | 'awake' | 'has run' = 'asleep';
	private readonly slots = new Map<string, number>();
	private readonly changes = new Map<string, Change>();
	private readonly pages = new Set<Page>();

	constructor(timeline: Timeline, readonly byEvent: boolean) {
		const {events, applied, state} = timeline;
		const recent = events.slice(Math.max(0, applied - mostMarked), applied);
		for (const event of byEvent ? recent.slice(-1) : recent) {
			this.mark(event, state);
		}

		if (applied > 0) {
			this.page = pageOf(byEvent ? recent.findLast(event => pageOf(event) !== none) ?? events[0] : events[0]);
			const framed = recent.findLast(event => 'frame' in event)?.frame ?? none;
			const woke = recent.findLast(event => event.type === 'daemon');
			this.daemon = woke ? (woke.awake ? 'awake' : 'has run') : 'asleep';
			const held = state.frames.frameOf(this.page);
			this.frame = held === none ? framed : held;
		}
	}

	/** `what` is a bit, a column, a family of lists, `place` in one of the policy's lists, or `block`. */
	ofPage(page: Page, what: string): Change | undefined {
		return this.changes.get(`${what} of ${page}`);
	}

	ofFrame(frame: Frame): Change | undefined {
		return this.changes.get(`frame ${frame}`);
	}

	ofSlot(table: string, slot: number): Change | undefined {
		return this.changes.get(`${table} ${slot}`);
	}

	/** The slot of a table that changed last. */
	slotIn(table: string): number | undefined {
		return this.slots.get(table);
	}

	ofProcess(process: number): boolean {
		return this.changes.has(`process ${process}`);
	}

	ofRegister(name: string): Change | undefined {
		return this.changes.get(`register ${name}`);
	}

	/** Whether a bit or a column of this page changed. */
	touches(page: Page): boolean {
		return this.pages.has(page);
	}

	private mark(event: Event, state: State): void {
		if (event.type === 'bit' || event.type === 'set') {
			this.add(`${event.type === 'bit' ? event.bit : event.column} of ${event.page}`, event);
			this.pages.add(event.page);
		} else if (event.type === 'register') {
			this.add(`register ${event.register}`, event);
		} else if (movesPage(event)) {
			this.add(`frame ${event.frame}`, event.type === 'load' ? {from: none, to: event.page} : {from: event.page, to: none});
		} else if (event.type === 'place' || event.type === 'vacate') {
			this.add(`${event.table} ${event.slot}`, event.type === 'place' ? {from: none, to: event.page} : {from: event.page, to: none});
			this.slots.set(event.table, event.slot);
		} else if (event.type === 'move') {
			this.add(`${state.lists.get(event.lists)!.spec.internal ? event.lists : 'place'} of ${event.page}`, happened);
		} else if (event.type === 'page-in' || event.type === 'page-out') {
			this.add(`block of ${event.page}`, happened);
		} else if (event.type === 'process') {
			this.add(`process ${event.process ?? 0}`, happened);
		}
	}

	private add(key: string, {from, to}: Change): void {
		this.changes.set(key, {from: this.changes.get(key)?.from ?? from, to});
	}
}
