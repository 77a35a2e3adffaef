// Where a timeline's cursor is in a traced program, and how many faults each place has taken.
import type {Source} from '../log/source.ts';
import {advanceTo} from '../timeline/advance.ts';
import type {Task} from '../timeline/task.ts';
import type {Timeline} from '../timeline/timeline.ts';
import type {Site} from '../traces/program/program.ts';
import {LineProfile} from './line-profile.ts';
import {SourceMap, type Place} from './source-map.ts';

/** The faults of each site, of each place and of each file. */
export class Faults {
	private readonly byPlace: Int32Array;
	private readonly byFile = new Map<string, number>();
	private sum = 0;

	constructor(private readonly map: SourceMap, bySite: Int32Array) {
		this.byPlace = new Int32Array(map.places.length);
		for (const [site, faults] of bySite.entries()) {
			this.add(site, faults);
		}
	}

	add(site: number, faults: number): void {
		const {file} = this.map.program.sites[site];
		this.byPlace[this.map.placeOf[site]] += faults;
		this.byFile.set(file, (this.byFile.get(file) ?? 0) + faults);
		this.sum += faults;
	}

	of({sites: [site]}: Place): number {
		return this.byPlace[this.map.placeOf[site]];
	}

	outside(file: string): number {
		return this.sum - (this.byFile.get(file) ?? 0);
	}
}

/** The faults of a whole run, and the places that have any, with the most first. */
export type Outcome = {faults: Faults; ranking: Place[]; worstLine: Place | undefined};

/** A move of up to so many steps is counted step by step. A longer one starts from the profile's nearest copy. */
const longestWalk = 8192;

const cursors = new WeakMap<Timeline, LineCursor>();

/** The counts come from a pass of its own. Until `cover` has carried that far enough, they are undefined. */
export class LineCursor {
	/** There is none if the run's trace has no program. */
	static of(timeline: Timeline): LineCursor | undefined {
		const {program} = timeline.run.trace;
		if (program && !cursors.has(timeline)) {
			cursors.set(timeline, new LineCursor(timeline, SourceMap.of(program)));
		}

		return cursors.get(timeline);
	}

	readonly profile: LineProfile;
	outcome: Outcome | undefined;
	/** Dropped when the pass is done. */
	private source: Source | undefined;
	private counted: {step: number; faults: Faults} | undefined;

	private constructor(private readonly timeline: Timeline, readonly map: SourceMap) {
		this.source = timeline.run.open();
		this.profile = LineProfile.listeningTo(this.source, timeline.run)!;
	}

	/** The site of the cursor's access. At the start there is none. */
	get site(): Site | undefined {
		return this.map.program.sites[this.siteIndex];
	}

	get place(): Place | undefined {
		return this.map.places[this.map.placeOf[this.siteIndex]];
	}

	/** The last line of the user's own code that the cursor's process has run. */
	get ownSite(): Site | undefined {
		return this.map.lastOwnSite(this.access);
	}

	/** As in the totals, a fault counts from its event on. */
	get faultsSoFar(): Faults | undefined {
		const {map, profile, timeline: {state: {totals}, index: {record}}} = this;
		const step = totals.hits + totals.faults + totals.segfaults;
		if (step > profile.length) {
			return undefined;
		}

		if (this.counted === undefined || Math.abs(step - this.counted.step) > longestWalk) {
			this.counted = {step, faults: new Faults(map, profile.countsAt(step).faults)};
		}

		const {step: from, faults} = this.counted;
		for (let between = Math.min(from, step) + 1; between <= Math.max(from, step); between++) {
			if (record.faulted(between)) {
				faults.add(profile.siteAt(between), Math.sign(step - from));
			}
		}

		this.counted.step = step;
		return faults;
	}

	/** Carries the pass on until it covers a step. It picks up wherever an earlier task was dropped. */
	* cover(step = this.timeline.run.trace.length): Task {
		const {source, map, profile} = this;
		for (const share of source ? advanceTo(source, step) : []) {
			map.cover(profile.length);
			yield share;
		}

		if (source?.finished) {
			const faults = new Faults(map, profile.countsAt().faults);
			const faulting = map.places.filter(place => faults.of(place) > 0);
			const ranking = faulting.toSorted((a, b) => faults.of(b) - faults.of(a));
			this.outcome = {faults, ranking, worstLine: ranking.find(({isOwn}) => isOwn)};
			this.source = undefined;
		}
	}

	/** The first step of `main`, if the run gets there. With copies of the program, the scheduler decides that. */
	* findMain(): Task<number | undefined> {
		const {profile, map: {program: {mainAccess}}} = this;
		for (const share of mainAccess === undefined ? [] : this.cover()) {
			if (profile.mainStep !== undefined) {
				break;
			}

			yield share;
		}

		return profile.mainStep;
	}

	/** How many accesses the cursor's process has made. */
	private get access(): number {
		const {step, events: [first], state: {processes}, run: {trace}} = this.timeline;
		const isScheduled = trace.starts !== undefined && step > 0 && first.type === 'access';
		return isScheduled ? processes.accounts.accesses[processes.ownerOf(first.page)] : step;
	}

	private get siteIndex(): number {
		return this.map.program.siteOf[this.access - 1];
	}
}
