import type {Shape} from '../containers/specs.ts';
import {
	isOutcome, none, type Event, type EventOf, type Page,
} from '../events.ts';
import {apply} from '../replay.ts';
import type {Source} from '../source.ts';
import {State} from '../state.ts';
import {Store} from '../store.ts';
import {canFollow} from './consistency.ts';
import {
	Damage, decodeEvent, parseLine, type Finder,
} from './event-lines.ts';
import type {LineFile} from './line-file.ts';

/** A place in a log: a byte offset, its line number, and how many events stand before it. */
export type Place = {offset: number; line: number; events: number};

type Step = {events: Event[]; lines: number[]; end: Place};

export class DamageAt extends Error {
	constructor(readonly line: number, what: string) {
		super(what);
	}
}

/** Runs `read`, and names the line if it finds damage. */
export function atLine<T>(line: number, read: () => T): T {
	try {
		return read();
	} catch (error) {
		throw error instanceof Damage ? new DamageAt(line, error.message) : error as Error;
	}
}

/** Only the last line may do without a line end. */
export function isCutOff({text, ended}: {text: string; ended: boolean}): boolean {
	return !ended && !/^{"type":"end".*}\s*$/.test(text);
}

/** Replays a saved log. It needs no machine and no policy: it only applies what it reads. */
export class LogSource implements Source {
	readonly state: State;
	readonly scratch = new Store();
	/** Hears of each access as it is replayed, and of its hit, fault or segfault, in which it may find damage. */
	onAccess: ((event: EventOf<'access'>, outcome: Event) => void) | undefined;
	onUse: ((page: Page) => void) | undefined;
	readonly prelude: readonly Event[] = [];
	/** Just past the steps replayed so far. */
	readonly place: Place;
	/** The step after `place`. It counts only once the line after it shows that it is whole. */
	private ahead: {offset: number; step: Step | undefined} | undefined;

	constructor(private readonly file: LineFile, start: Place, shape: Shape, private readonly find: Finder) {
		this.state = new State(shape);
		this.place = this.scratch.keepNumbers({...start});
		const first = this.nextStep();
		if (first && first.events[0].type !== 'access') {
			const stray = first.events.findIndex(event => isOutcome(event));
			if (stray !== -1) {
				throw new DamageAt(first.lines[stray], 'it should come after an access');
			}

			this.replay(first);
			this.prelude = first.events;
		}
	}

	get finished(): boolean {
		return this.nextStep() === undefined;
	}

	advance(steps: number): void {
		for (let left = steps; left > 0 && !this.finished; left--) {
			this.record();
		}
	}

	record(): Event[] {
		const step = this.nextStep()!;
		const {events, lines} = step;
		const access = events[0] as EventOf<'access'>;
		this.replay(step);
		const outcomes = events.filter(event => isOutcome(event));
		if (outcomes.length !== 1 || outcomes[0].page !== access.page) {
			throw new DamageAt(lines[outcomes.length > 1 ? events.indexOf(outcomes[1]) : 0], 'each access must have one hit or fault, of its own page');
		}

		atLine(lines[events.indexOf(outcomes[0])], () => this.onAccess?.(access, outcomes[0]));
		this.onUse?.(outcomes[0].type === 'segfault' ? none : access.page);
		return events;
	}

	private replay({events, lines, end}: Step): void {
		for (const [index, event] of events.entries()) {
			if (!canFollow(this.state, event)) {
				throw new DamageAt(lines[index], `its ${event.type} event does not follow from the lines before it`);
			}

			apply(this.state, event);
		}

		Object.assign(this.place, end);
	}

	private nextStep(): Step | undefined {
		if (this.ahead?.offset !== this.place.offset) {
			this.ahead = {offset: this.place.offset, step: this.readStep()};
		}

		return this.ahead.step;
	}

	private readStep(): Step | undefined {
		const step: Step = {events: [], lines: [], end: {...this.place}};
		const {events, lines, end} = step;
		for (; ; end.line++) {
			const line = atLine(end.line, () => this.file.lineAt(end.offset));
			if (line === undefined || isCutOff(line)) {
				return events.length > 0 && /^{"type":"(?:access|unmade|end)"/.test(line?.text ?? '') ? step : undefined;
			}

			if (line.text.trim() !== '') {
				const record = atLine(end.line, () => parseLine(line.text));
				if (record.type === 'unmade' || record.type === 'end' || (record.type === 'access' && events.length > 0)) {
					return events.length > 0 ? step : undefined;
				}

				events.push(atLine(end.line, () => decodeEvent(record, this.find)));
				lines.push(end.line);
				end.events++;
			}

			end.offset = line.next;
		}
	}
}
