import type {Event, Page} from '../log/events.ts';
import type {Source} from '../log/source.ts';
import {State} from '../log/state.ts';
import {Store} from '../log/store.ts';
import type {Options} from '../options/table.ts';
import type {Trace} from '../traces/trace.ts';
import {Memory} from './memory/memory.ts';
import {preload} from './memory/preload.ts';
import type {Actions} from './memory/shares.ts';
import {WrittenOrder, type Order} from './processes/order.ts';
import {Scheduler} from './processes/scheduler.ts';
import {shapeOf} from './setup.ts';
import {Processor} from './translation/processor.ts';

/** The simulator: it puts the parts together, and runs them a step at a time. */
export class Machine implements Source {
	readonly state: State;
	readonly scratch = new Store();
	readonly prelude: Event[] = [];
	private readonly processor: Processor;
	private readonly order: Order;

	/** `prefer` settles ties in place of `--tie`, for checking someone's answer. */
	constructor(trace: Trace, options: Options, prefer?: Actions['prefer']) {
		const {pages, starts} = trace;
		this.state = new State(shapeOf(pages, options.frames, []));
		// With a buffer of its own, even so short an array stays at one address, which the compiler can then assume.
		const cursors = new Int32Array(new ArrayBuffer(4 * (starts ? starts.length - 1 : 1)));
		cursors.set(starts?.slice(0, -1) ?? [0]);
		const parts = {
			trace, options, state: this.state, scratch: this.scratch, cursors: this.scratch.add(cursors),
		};
		// A recorder that is never attached costs nothing at all, so a run with no prelude does without one here.
		this.listen(options.preload !== undefined || pages.processes.count > 0 ? this.prelude : undefined);
		const memory = new Memory(parts, prefer);
		this.processor = new Processor(parts, memory);
		preload(parts, memory);
		this.order = starts ? new Scheduler(parts, this.processor, memory) : new WrittenOrder(parts, this.processor, memory);
		this.listen(undefined);
	}

	get finished(): boolean {
		return this.order.finished;
	}

	get onUse(): ((page: Page) => void) | undefined {
		return this.processor.onUse;
	}

	set onUse(listener: ((page: Page) => void) | undefined) {
		this.processor.onUse = listener;
	}

	advance(steps: number): void {
		const {step} = this.order;
		for (let left = this.finished ? 0 : steps; left > 0 && step(); left--) {
			// The condition takes the step.
		}
	}

	step(): void {
		this.order.step();
	}

	record(): Event[] {
		const events: Event[] = [];
		this.listen(events);
		this.step();
		this.listen(undefined);
		return events;
	}

	private listen(events: Event[] | undefined): void {
		if (events ?? this.state.log.emit) {
			this.state.log.emit = events && (event => events.push(event));
		}
	}
}
