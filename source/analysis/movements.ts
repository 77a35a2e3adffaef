import {
	none, type Event, type EventOf, type Frame, type Page,
} from '../log/events.ts';
import type {Timeline} from '../timeline/timeline.ts';

/** A victim of the step, from its choice until it is gone. */
export type Departure = {
	page: Page;
	frame: Frame;
	choice: EventOf<'choose'>;
	/** How many of the step's events had been applied once it was chosen. */
	chosenAt: number;
	eviction?: EventOf<'evict'>;
	write?: EventOf<'page-out'>;
	/** How it left each of the policy's lists. */
	moves: Array<EventOf<'move'>>;
};

type Placed = {event: Event; index: number};

/** A sweep of the clock can have a million events, and none of those moves a page. */
const skipped = new Set<Event['type']>(['probe', 'bit', 'set', 'register', 'state', 'remark']);
/** In a step that moves more pages than any screen shows, only the first and the latest events are followed. */
const followed = {first: 128, latest: 512};

const notableEvents = new WeakMap<readonly Event[], Placed[]>();

function notableUpTo(events: readonly Event[], applied: number): Placed[] {
	if (!notableEvents.has(events)) {
		notableEvents.set(events, events.flatMap((event, index) => skipped.has(event.type) ? [] : [{event, index}]));
	}

	const all = notableEvents.get(events)!.filter(({index}) => index < applied);
	const isLong = all.length > followed.first + followed.latest;
	return isLong ? [...all.slice(0, followed.first), ...all.slice(-followed.latest)] : all;
}

/** Which pages the cursor's step has moved so far, from where and to where. */
export class Movements {
	readonly departures: Departure[] = [];
	private readonly events: Event[];

	constructor({events, applied, state}: Timeline) {
		const notable = notableUpTo(events, applied);
		this.events = notable.map(({event}) => event);
		for (const {event, index} of notable) {
			const departure = 'page' in event ? this.departureOf(event.page) : undefined;
			if (event.type === 'choose') {
				const {page} = event;
				this.departures.push({
					page, frame: state.frames.frameOf(page), choice: event, chosenAt: index + 1, moves: [],
				});
			} else if (departure && event.type === 'evict') {
				departure.eviction = event;
				departure.frame = event.frame;
			} else if (departure && event.type === 'page-out') {
				departure.write = event;
			} else if (departure && event.type === 'move') {
				departure.moves.push(event);
			}
		}

		// With swap full, a process is killed and its victim is never evicted.
		const isPending = ({page}: Departure): boolean => state.present.get(page) === 1;
		this.departures = this.departures.filter(departure => departure.eviction ?? isPending(departure));
	}

	departureOf(page: Page): Departure | undefined {
		return this.departures.findLast(departure => departure.page === page);
	}

	all<Type extends Event['type']>(type: Type): Array<EventOf<Type>> {
		return this.events.filter((event): event is EventOf<Type> => event.type === type);
	}

	/** The latest event of a type, or the latest that is about this page. */
	latest<Type extends Event['type']>(type: Type, page: Page = none): EventOf<Type> | undefined {
		return this.all(type).findLast(event => page === none || ('page' in event && event.page === page));
	}
}
