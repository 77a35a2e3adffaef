import {none, type Event, type Page} from '../log/events.ts';
import type {Source} from '../log/source.ts';
import {State} from '../log/state.ts';
import {Store} from '../log/store.ts';
import type {Options} from '../options/table.ts';
import type {PolicyContext} from '../policies/policy.ts';
import type {Trace} from '../traces/trace.ts';
import {audit} from './audit.ts';
import {Hooks} from './hooks.ts';
import {mechanismsOf} from './mechanisms.ts';
import {AnonymousSwap} from './memory/anonymous-swap.ts';
import {ColoredFrames} from './memory/coloring.ts';
import {DemandPaging, type FaultHandler} from './memory/fault-handler.ts';
import {FreeFrames, QueuedFrames} from './memory/free-frames.ts';
import type {Kernel} from './memory/kernel.ts';
import {Locks} from './memory/locks.ts';
import {Memory} from './memory/memory.ts';
import {Replacement} from './memory/replacement.ts';
import {makeShares} from './memory/shares.ts';
import {Swap} from './memory/swap.ts';
import type {Parts} from './parts.ts';
import {WrittenOrder, type Order} from './processes/order.ts';
import {Reaper} from './processes/reaper.ts';
import {Scheduler} from './processes/scheduler.ts';
import {isGiven, shapeOf, type Setup} from './setup.ts';
import {FrozenProcessor} from './translation/frozen.ts';
import {hasLevels} from './translation/geometry.ts';
import {PageTable} from './translation/page-table.ts';
import {Processor} from './translation/processor.ts';

function makeFreeFrames(parts: Parts): FreeFrames {
	if (parts.options.freeFrames) {
		return new QueuedFrames(parts);
	}

	return parts.options.placement === 'coloring' ? new ColoredFrames(parts) : new FreeFrames(parts);
}

function makeKernel(parts: Parts, prefer: PolicyContext['prefer']): Kernel {
	const {anonymous} = parts.options;
	const pageTable = new PageTable(parts);
	const swap = anonymous ? new AnonymousSwap(parts) : new Swap(parts);
	const freeFrames = makeFreeFrames(parts);
	const locks = Locks.of(parts);
	const shares = makeShares(parts, locks, {
		prefer,
		mayEvict: page => page !== none && pageTable.mayEvict(page),
		// A policy may evict or write a page unasked, so it calls the part that otherwise calls it.
		evict: (share, page) => replacement.evict(share, page, none),
		writeOut: (share, page) => replacement.writeOut(share, page),
	});
	const memory = new Memory(parts, {
		pageTable, freeFrames, shares, locks,
	});
	const reaper = new Reaper(parts, memory, swap);
	const replacement: Replacement = new Replacement(parts, {
		pageTable, swap, memory, reaper,
	});
	return {
		parts, pageTable, swap, memory, reaper, replacement,
	};
}

/** Attaches the mechanisms that are on, and returns the fault handler with whatever they have wrapped around it. */
function attachMechanisms(kernel: Kernel): FaultHandler {
	let handler: FaultHandler = new DemandPaging(kernel);
	for (const mechanism of mechanismsOf(kernel.parts)) {
		if ('attach' in mechanism) {
			handler = mechanism.attach(kernel, handler) ?? handler;
		}
	}

	return handler;
}

/** Whether anything happens before the first access. */
function hasPrelude({trace, options}: Setup): boolean {
	const startsElsewhere = (options.preload ?? options.hand) !== undefined || isGiven(options);
	return startsElsewhere || hasLevels(options) || trace.pages.processes.count > 0;
}

function makeCursors({starts}: Trace): Int32Array {
	const firstAccesses = starts?.slice(0, -1) ?? [0];
	// A typed array with a buffer of its own: see "V8" in docs/performance.md.
	const cursors = new Int32Array(new ArrayBuffer(Int32Array.BYTES_PER_ELEMENT * firstAccesses.length));
	cursors.set(firstAccesses);
	return cursors;
}

/** The simulator: it puts the parts together, and runs them a step at a time. A step may throw a `MachineError`. */
export class Machine implements Source {
	readonly state: State;
	readonly scratch = new Store();
	readonly prelude: Event[] = [];
	private readonly kernel: Kernel;
	private readonly processor: Processor;
	private readonly order: Order;

	/** `prefer` settles ties in place of `--tie`, for checking someone's answer. */
	constructor(trace: Trace, options: Options, prefer?: PolicyContext['prefer']) {
		const {scratch} = this;
		this.state = new State(shapeOf(trace.pages, options, []));
		const parts = {
			trace, options, state: this.state, scratch, hooks: new Hooks(), cursors: scratch.add(makeCursors(trace)),
		};
		// A field that is never written is a constant to the compiler: see "V8" in docs/performance.md.
		this.listen(hasPrelude(parts) ? this.prelude : undefined);
		this.kernel = makeKernel(parts, prefer);
		this.processor = options.frozen ? new FrozenProcessor(this.kernel) : new Processor(this.kernel);
		const handler = attachMechanisms(this.kernel);
		this.processor.loadGivenTlb();
		this.order = new (trace.starts ? Scheduler : WrittenOrder)(this.kernel, this.processor, handler);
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

	/** This is fastest if a process uses it for only one machine: see "V8" in docs/performance.md. */
	advance(steps: number): void {
		const {step} = this.order;
		// V8 counts faster with a number that it knows to be an integer.
		for (let left = this.finished ? 0 : steps | 0; left > 0 && step(); left--) {
			// The condition takes the step.
		}

		this.auditIfFinished();
	}

	step(): void {
		this.order.step();
		this.auditIfFinished();
	}

	record(): Event[] {
		const events: Event[] = [];
		this.listen(events);
		this.step();
		this.listen(undefined);
		return events;
	}

	private auditIfFinished(): void {
		if (this.finished) {
			audit(this.kernel.parts, this.kernel.memory);
		}
	}

	private listen(events: Event[] | undefined): void {
		if (events ?? this.state.log.emit) {
			this.state.log.emit = events && (event => events.push(event));
		}
	}
}
