import {
	none, pageOf, type Event, type Page,
} from '../log/events.ts';
import type {Timeline} from '../timeline/timeline.ts';

export type Change = {from: number; to: number};

/** In a longer step, only the last so many events are marked: what is on screen lies near them. */
const mostMarked = 4096;

/** The values that have just changed: one event's when stepping by event, else the whole step's. */
export class Changes {
	/** The page that the event, or else the access, is about. */
	readonly page: Page = none;
	/** The event at the cursor, when stepping by event. */
	readonly event: Event | undefined;
	private readonly changes = new Map<string, Change>();
	private readonly earlierStates = new Map<number, string>();

	constructor({events, applied}: Pick<Timeline, 'events' | 'applied'>, readonly byEvent: boolean) {
		const recent = events.slice(Math.max(0, applied - mostMarked), applied);
		this.event = byEvent ? recent.at(-1) : undefined;
		for (const event of byEvent ? recent.slice(-1) : recent) {
			this.mark(event);
		}

		if (applied > 0) {
			const latest = byEvent ? recent.findLast(event => pageOf(event) !== none) : undefined;
			this.page = pageOf(latest ?? events[0]);
		}
	}

	/** `what` is a bit or a column. */
	ofPage(page: Page, what: string): Change | undefined {
		const change = this.changes.get(`${what} of ${page}`);
		return change?.from === change?.to ? undefined : change;
	}

	ofRegister(name: string): Change | undefined {
		return this.changes.get(`register ${name}`);
	}

	/** What the state of a user's policy was, if it has just changed. */
	stateBefore(instance: number): string | undefined {
		return this.earlierStates.get(instance);
	}

	private mark(event: Event): void {
		if (event.type === 'bit' || event.type === 'set') {
			this.add(`${event.type === 'bit' ? event.bit : event.column} of ${event.page}`, event);
		} else if (event.type === 'register') {
			this.add(`register ${event.register}`, event);
		} else if (event.type === 'state') {
			const {instance = 0, from} = event;
			this.earlierStates.set(instance, this.stateBefore(instance) ?? from);
		}
	}

	private add(key: string, {from, to}: Change): void {
		this.changes.set(key, {from: this.changes.get(key)?.from ?? from, to});
	}
}
