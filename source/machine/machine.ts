import type {Event, Page} from '../log/events.ts';
import type {Source} from '../log/source.ts';
import {State} from '../log/state.ts';
import {Store} from '../log/store.ts';
import type {Options} from '../options/table.ts';
import type {Policy} from '../policies/policy.ts';
import type {Trace} from '../traces/trace.ts';
import {FaultHandler} from './fault-handler.ts';

/** The simulator: the hardware's side of paging, which translates each access and traps to the fault handler. */
export class Machine implements Source {
	readonly state: State;
	readonly scratch = new Store();
	private readonly handler: FaultHandler;
	private readonly policy: Policy;
	/** The pages accessed so far. A fault on any other is compulsory. */
	private readonly seen: Uint8Array;

	constructor(private readonly trace: Trace, private readonly options: Options) {
		this.state = new State({pageCount: trace.pages.count, frameCount: options.frames, containers: []});
		this.seen = this.scratch.add(new Uint8Array(trace.pages.count));
		this.handler = new FaultHandler({
			trace, options, state: this.state, scratch: this.scratch,
		});
		this.policy = this.handler.policy;
	}

	get finished(): boolean {
		return this.state.totals.accesses === this.trace.length;
	}

	advance(steps: number): void {
		const start = this.state.totals.accesses;
		const end = Math.min(start + steps, this.trace.length);
		for (let index = start; index < end; index++) {
			this.access(index);
		}
	}

	record(): Event[] {
		const events: Event[] = [];
		this.state.log.emit = event => {
			events.push(event);
		};

		this.advance(1);
		this.state.log.emit = undefined;
		return events;
	}

	// As a closure it is compiled for this very machine, with each array's place and length as constants.
	private readonly access = (index: number): void => {
		const {state, trace} = this;
		const page = trace.accessed[index];
		const write = trace.writes[index] === 1;
		state.totals.accesses++;
		state.log.emit?.({
			type: 'access', page, write, offset: trace.offsets?.[index],
		});

		if (state.present.get(page) === 1) {
			this.hit(page);
		} else {
			this.fault(page);
		}

		if (write) {
			state.dirty.set(page, 1);
		}

		this.policy.afterAccess?.(page);
	};

	private hit(page: Page): void {
		const {state} = this;
		state.totals.hits++;
		state.log.emit?.({type: 'hit', page, frame: state.frames.frameOf(page)});
		state.use.set(page, 1);
		this.policy.onHit?.(page);
	}

	private fault(page: Page): void {
		const {state} = this;
		const compulsory = this.seen[page] === 0;
		this.seen[page] = 1;
		state.totals.faults++;
		state.totals.compulsory += compulsory ? 1 : 0;
		state.log.emit?.({type: 'fault', page, compulsory});

		const frame = this.handler.handle(page);
		state.log.emit?.({type: 'retry', page, frame});
		state.use.set(page, this.options.useBitOnLoad);
	}
}
