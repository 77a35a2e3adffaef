// Which lines of a traced program make a run's accesses and faults.
import {none, type Page} from '../log/events.ts';
import type {Source} from '../log/source.ts';
import type {State} from '../log/state.ts';
import {advanceTo} from '../timeline/advance.ts';
import type {Run} from '../timeline/run.ts';
import type {Task} from '../timeline/task.ts';
import type {Program, Site} from '../traces/program/program.ts';

/** By the index of a site. A segfault is an access, but no fault. */
export type SiteCounts = {readonly accesses: Int32Array; readonly faults: Int32Array};

export type LineCount = {site: Site; accesses: number; faults: number};

/** The running counts are copied every so often, so that those at any step are quick to find. */
const copies = {most: 256, mostCounts: 2 ** 21, leastSpacing: 4096};

const copyOf = ({accesses, faults}: SiteCounts): SiteCounts => ({accesses: accesses.slice(), faults: faults.slice()});

/** Listens to a source from its start, and notes the site of each step and whether it faults. Steps count from 1. */
export class LineProfile {
	/** There is none if the run's trace has no program, and then the source is left alone. */
	static listeningTo(source: Source, {trace: {program, length, starts}}: Run): LineProfile | undefined {
		return program && new LineProfile(program, source, length, starts !== undefined);
	}

	/** How many steps have been taken. A run that ends in a kill has fewer than its trace has accesses. */
	length = 0;
	/** The first step that is an access of `main`. */
	mainStep: number | undefined;
	private readonly state: State;
	private readonly siteOfStep: Program['siteOf'];
	/** How many accesses each process has made. Only a scheduler makes the steps differ from the trace's order. */
	private readonly made: Int32Array | undefined;
	private readonly faultBits: Uint8Array;
	private faultsSettled = 0;
	private readonly running: SiteCounts;
	/** The counts after 0 steps, after `spacing` steps and so on. */
	private readonly earlier: SiteCounts[] = [];
	private readonly spacing: number;

	private constructor(readonly program: Program, source: Source, steps: number, isScheduled: boolean) {
		const {siteOf, sites} = program;
		const affordable = Math.min(copies.most, Math.ceil(copies.mostCounts / sites.length));
		const SiteArray = siteOf instanceof Uint16Array ? Uint16Array : Uint32Array;
		this.state = source.state;
		this.siteOfStep = isScheduled ? new SiteArray(steps) : siteOf;
		this.made = isScheduled ? new Int32Array(source.state.processes.count) : undefined;
		this.faultBits = new Uint8Array((steps >> 3) + 1);
		this.running = {accesses: new Int32Array(sites.length), faults: new Int32Array(sites.length)};
		this.spacing = Math.max(copies.leastSpacing, Math.ceil(steps / affordable));
		source.onUse = page => this.hear(page);
	}

	/** The index of a step's site. */
	siteAt(step: number): number {
		return this.siteOfStep[step - 1];
	}

	/** The counts of all the steps up to and including this one. By default, of all that have been taken. */
	countsAt(step = this.length): SiteCounts {
		this.settle();
		if (step >= this.length) {
			return copyOf(this.running);
		}

		const copy = Math.floor(step / this.spacing);
		const counts = copyOf(this.earlier[copy]);
		for (let next = (copy * this.spacing) + 1; next <= step; next++) {
			counts.accesses[this.siteAt(next)]++;
			counts.faults[this.siteAt(next)] += (this.faultBits[next >> 3] >> (next & 7)) & 1;
		}

		return counts;
	}

	/** The sites that have made an access: most faults first, then most accesses, then in the order that they ran. */
	lines(step = this.length): LineCount[] {
		const {accesses, faults} = this.countsAt(step);
		return this.program.sites
			.map((site, index) => ({site, accesses: accesses[index], faults: faults[index]}))
			.filter(line => line.accesses > 0)
			.toSorted((a, b) => (b.faults - a.faults) || (b.accesses - a.accesses));
	}

	private hear(page: Page): void {
		const {program, made} = this;
		this.settle();
		if (this.length % this.spacing === 0) {
			this.earlier.push(copyOf(this.running));
		}

		const index = made ? made[this.processOf(page, made)]++ : this.length;
		const site = program.siteOf[index];
		if (made) {
			this.siteOfStep[this.length] = site;
		}

		this.running.accesses[site]++;
		this.length++;
		if (index + 1 === program.mainAccess) {
			this.mainStep ??= this.length;
		}
	}

	/** A refused access has no page, but the machine has charged it to its process already. */
	private processOf(page: Page, made: Int32Array): number {
		const {processes} = this.state;
		return page === none
			? made.findIndex((count, process) => count < processes.accounts.accesses[process])
			: processes.ownerOf(page);
	}

	/** A step is heard before its fault is counted. So a new fault belongs to the last step that was heard. */
	private settle(): void {
		const {length: step, state: {totals}} = this;
		if (totals.faults > this.faultsSettled) {
			this.faultsSettled = totals.faults;
			this.faultBits[step >> 3] |= 1 << (step & 7);
			this.running.faults[this.siteAt(step)]++;
		}
	}
}

const profiles = new WeakMap<Run, LineProfile>();

/** The profile of a whole run, if its trace has a program. It is worked out once, in a pass of its own. */
export function * profileOf(run: Run): Task<LineProfile | undefined> {
	if (run.trace.program && !profiles.has(run)) {
		const source = run.open();
		const profile = LineProfile.listeningTo(source, run)!;
		yield * advanceTo(source, run.trace.length);
		profiles.set(run, profile);
	}

	return profiles.get(run);
}
