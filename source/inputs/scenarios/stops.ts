// Works out every screen that PgDn leads through, so that a bad point is found before the lecture starts.
import type {Event} from '../../log/events.ts';
import {InputError} from '../../text/errors.ts';
import {counted, grouped} from '../../text/numbers.ts';
import {quote} from '../../text/quoting.ts';
import {eventsUpTo, isPlain, type Point} from '../../timeline/points.ts';
import type {Stop} from '../../timeline/stop.ts';
import type {Timeline} from '../../timeline/timeline.ts';
import {complete, type Feedback} from '../feedback.ts';
import type {Input} from '../loaded.ts';
import {errorAt} from './entries.ts';
import {loadWhatIf, type WhatIf} from './what-if.ts';

const end = Number.POSITIVE_INFINITY;

/** PgDn goes access by access to a point that is at most this far, and straight to one that is further. */
const near = 10;
/** The same for a scenario with no points, in which the accesses are all there is to show. */
const nearWithoutPoints = 100;
const longestWalk = 1000;
/** Of a long sweep, the first so many looks make the point. */
const mostOfOneType = 12;

/** Bookkeeping, whose result is seen at the next event that tells something. */
const quietEvents = new Set<Event['type']>([
	'find-frame', 'evict', 'retry', 'bit', 'set', 'register', 'move', 'place', 'vacate', 'state',
]);

/** For each event that tells something, how many lead up to it. An access's last event is seen with its end. */
function tellingEvents(events: readonly Event[]): number[] {
	const seen = new Map<string, number>();
	return events.slice(0, -1).flatMap((event, index) => {
		seen.set(event.type, (seen.get(event.type) ?? 0) + 1);
		const isQuiet = event.type === 'access' ? event.offset === undefined : quietEvents.has(event.type);
		return isQuiet || seen.get(event.type)! > mostOfOneType ? [] : [index + 1];
	});
}

const lengthOf = (timelines: readonly Timeline[]): number => Math.max(...timelines.map(({length}) => length));

class Planner {
	readonly stops: Stop[] = [];
	private readonly whatIfs = new Map<string, WhatIf>();

	constructor(
		private readonly input: Input,
		private readonly own: readonly Timeline[],
		private readonly feedback: Feedback,
	) {}

	async plan(): Promise<Stop[]> {
		const {own, input: {script, options}} = this;
		await this.findEnds(own);
		const length = lengthOf(own);
		const written = script.outdated ? [] : script.points ?? [];
		// A plain note past the end has had its warning.
		const points = written.filter(point => point.step <= length || !isPlain(point));
		if (points.at(0)?.step !== 0) {
			this.stops.push(this.stopAt(points.length === 0 ? options.at : 0, own));
		}

		for (const point of points) {
			await this.addOrLeaveOut(point);
		}

		if (points.at(-1)?.step !== length && this.stops.at(-1)?.step !== length) {
			const last = this.stopAt(length, own);
			this.stops.push(...this.walkTo(last, points.length === 0 ? nearWithoutPoints : near), last);
		}

		return this.stops;
	}

	/** A run that ends in a kill is shorter than its input. */
	private async findEnds(timelines: readonly Timeline[]): Promise<void> {
		for (const {index} of timelines) {
			await complete('Simulating', index.cover(), this.feedback.progress);
		}
	}

	/** A log cannot be edited as a scenario can, and may have lost a file that a what-if names. */
	private async addOrLeaveOut(point: Point): Promise<void> {
		try {
			await this.add(point);
		} catch (error) {
			if (!(error instanceof InputError)) {
				throw error;
			}

			const reason = error.message.replace(/^Scenario line \d+[:,] /, '');
			if (point.line !== undefined) {
				throw errorAt(point.line, reason);
			}

			this.feedback.note(`A point at access ${point.step} is left out: ${reason}`);
		}
	}

	/** The scenario's own `show: curve` is for its opening, as any step leaves the curve. */
	private stopAt(step: number, timelines: readonly Timeline[], point: Partial<Point> = {}): Stop {
		const {options} = this.input;
		const usual = options.show === 'curve' && this.stops.length > 0 ? undefined : options.show;
		const {caption, zoom, run, panels = options.panels, show = zoom === undefined ? usual : 'map'} = point;
		return {
			timelines, step, applied: end, caption, show, zoom, panels, run,
		};
	}

	private async add(point: Point): Promise<void> {
		const whatIf = point.whatIf && await this.whatIf(point.whatIf);
		const timelines = whatIf?.timelines ?? this.own;
		if ((point.run ?? 1) > timelines.length) {
			throw new InputError(`"run" is ${point.run}, but this point has ${counted(timelines.length, 'run')}.`);
		}

		const stop = {...this.stopAt(this.stepOf(point, timelines), timelines, point), change: whatIf?.change};
		const events = point.by === 'event' || point.event !== undefined ? await this.eventsAt(stop) : [];
		stop.applied = point.event === undefined ? end : eventsUpTo(point.event, events);
		if (stop.applied === 0) {
			const types = [...new Set(events.map(({type}) => type))].join(', ');
			const problem = `access ${stop.step} has no event ${quote(point.event!)}.`;
			throw new InputError(`${problem} It has ${counted(events.length, 'event')}: ${types}.`);
		}

		this.stops.push(...this.wayTo(stop, point.by, events), stop);
	}

	/** The stops between the last one and this one. `events` are those of its access. */
	private wayTo(stop: Stop, by: Point['by'], events: readonly Event[]): Stop[] {
		const previous = this.stops.at(-1);
		if (by === 'access' && stop.step - (previous?.step ?? 0) > longestWalk) {
			throw new InputError(`"by: access" would take more than ${grouped(longestWalk)} presses. Leave it out.`);
		}

		// A what-if is a new subject, so it starts where its point is.
		const isSameRun = previous?.timelines === stop.timelines;
		const reach = {access: longestWalk, jump: 0, event: isSameRun ? near : 0}[by ?? 'event'];
		const isUnderWay = isSameRun && previous.step === stop.step && previous.applied < end;
		const passed = isUnderWay ? previous.applied : 0;
		const told = by === 'event' ? tellingEvents(events) : [];
		const sweep = told.filter(count => count > passed && count < stop.applied);
		return [...this.walkTo(stop, reach), ...sweep.map(applied => this.onTheWayTo(stop, stop.step, applied))];
	}

	/** A what-if's run may be of another length. A point at the scenario's end is at the end of that run. */
	private stepOf({step, at}: Point, timelines: readonly Timeline[]): number {
		const [ownLength, length] = [lengthOf(this.own), lengthOf(timelines)];
		const wanted = at ?? (step === ownLength ? length : step);
		if (step > ownLength || wanted > length) {
			const [access, last] = step > ownLength ? [step, ownLength] : [wanted, length];
			throw new InputError(`this point is at access ${access}, but the last access is ${grouped(last)}.`);
		}

		return wanted;
	}

	private async whatIf(keys: NonNullable<Point['whatIf']>): Promise<WhatIf> {
		const name = JSON.stringify(keys);
		const whatIf = this.whatIfs.get(name) ?? await loadWhatIf(keys, this.input, this.feedback.progress);
		this.whatIfs.set(name, whatIf);
		await this.findEnds(whatIf.timelines);
		return whatIf;
	}

	private async eventsAt({timelines, step, run}: Stop): Promise<readonly Event[]> {
		if (step === 0) {
			throw new InputError('access 0 is the start, and has no events. Put this point at a later access.');
		}

		if (timelines.length > 1 && run === undefined) {
			throw new InputError('events are shown for one run, and this point has several. Pick one with "run: 1".');
		}

		const timeline = timelines[(run ?? 1) - 1];
		const {step: home} = timeline;
		await complete('Simulating', timeline.seek(step), this.feedback.progress);
		const {events} = timeline;
		await complete('Simulating', timeline.seek(home), this.feedback.progress);
		return events;
	}

	private onTheWayTo(stop: Stop, step: number, applied = end): Stop {
		const show = stop.show === 'curve' ? undefined : stop.show;
		return {
			...stop, step, applied, show, caption: undefined,
		};
	}

	/** A stop at the end of each access that lies between the last stop and this one, if it is within reach. */
	private walkTo(stop: Stop, reach: number): Stop[] {
		const {step = 0, applied = end} = this.stops.at(-1) ?? {};
		const first = applied === end ? step + 1 : step;
		const count = stop.step - step > reach ? 0 : Math.max(0, stop.step - first);
		return Array.from({length: count}, (_, index) => this.onTheWayTo(stop, first + index));
	}
}

/** `own` are the timelines of the input's own runs. Throws an `InputError` at a point that cannot be shown. */
export async function planStops(input: Input, own: readonly Timeline[], feedback: Feedback): Promise<Stop[]> {
	return new Planner(input, own, feedback).plan();
}
