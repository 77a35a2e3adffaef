import type {Shape} from '../containers/specs.ts';
import {
	isOutcome, none, type Event, type EventOf, type Page,
} from '../events.ts';
import {apply, canFollow} from '../replay.ts';
import type {Source} from '../source.ts';
import {State} from '../state.ts';
import {Store} from '../store.ts';
import {
	Damage, decodeEvent, parseLine, type Finder,
} from './event-lines.ts';
import {withFrameIndexes} from './frame-numbers.ts';
import type {LineFile} from './line-file.ts';

/** A position in a log file: a byte offset, its line number, and how many events stand before it. */
export type LogPosition = {offset: number; line: number; events: number};

type Step = {events: Event[]; lines: number[]; end: LogPosition};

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

/** A line that starts like this shows that the step before it is whole, even if the line itself is cut off. */
const startsAfterStep = /^{"type":"(?:access|unmade|end)"/;

/** Replays a saved log. It needs no machine and no policy: it only applies what it reads. */
export class LogSource implements Source {
	readonly state: State;
	readonly scratch = new Store();
	/** Called with each access as it is replayed, and its hit, fault or segfault. It may throw `Damage`. */
	onAccess: ((event: EventOf<'access'>, outcome: Event) => void) | undefined;
	onUse: ((page: Page) => void) | undefined;
	readonly prelude: readonly Event[] = [];
	/** Just past the steps replayed so far. */
	readonly place: LogPosition;
	/** The step after `place`. It counts only once the line after it shows that it is whole. */
	private lookahead: {offset: number; step: Step | undefined} | undefined;

	constructor(private readonly file: LineFile, start: LogPosition, shape: Shape, private readonly find: Finder) {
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
			const damaged = outcomes.length > 1 ? events.indexOf(outcomes[1]) : 0;
			throw new DamageAt(lines[damaged], 'each access must have one hit or fault, of its own page');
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
		if (this.lookahead?.offset !== this.place.offset) {
			this.lookahead = {offset: this.place.offset, step: this.readStep()};
		}

		return this.lookahead.step;
	}

	private readStep(): Step | undefined {
		const step: Step = {events: [], lines: [], end: {...this.place}};
		const {events, lines, end} = step;
		for (; ; end.line++) {
			const line = atLine(end.line, () => this.file.lineAt(end.offset));
			if (line === undefined || isCutOff(line)) {
				return events.length > 0 && startsAfterStep.test(line?.text ?? '') ? step : undefined;
			}

			if (line.text.trim() !== '') {
				const record = atLine(end.line, () => parseLine(line.text));
				const isNextAccess = record.type === 'access' && events.length > 0;
				if (isNextAccess || record.type === 'unmade' || record.type === 'end') {
					return events.length > 0 ? step : undefined;
				}

				events.push(atLine(end.line, () => withFrameIndexes(decodeEvent(record, this.find), this.state)));
				lines.push(end.line);
				end.events++;
			}

			end.offset = line.next;
		}
	}
}
