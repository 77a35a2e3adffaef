import {none} from '../../log/events.ts';
import type {FaultHandler} from '../memory/fault-handler.ts';
import type {Kernel} from '../memory/kernel.ts';
import type {Parts} from '../parts.ts';
import type {Processor} from '../translation/processor.ts';
import type {Reaper} from './reaper.ts';

/** Decides which access comes next. */
export type Order = {
	readonly finished: boolean;
	/** Takes one step, and says whether another follows. */
	readonly step: () => boolean;
};

/** The accesses run as they are written, and a fault is served at once. Those of a killed process are skipped. */
export class WrittenOrder implements Order {
	private readonly parts: Parts;
	private readonly reaper: Reaper;
	private readonly counters: {running: number};

	constructor(kernel: Kernel, private readonly processor: Processor, private readonly handler: FaultHandler) {
		this.parts = kernel.parts;
		this.reaper = kernel.reaper;
		this.counters = this.parts.scratch.keepNumbers({running: none});
	}

	get finished(): boolean {
		return this.parts.cursors[0] === this.parts.trace.length;
	}

	// A closure as a method: see "V8" in docs/performance.md.
	readonly step = (): boolean => {
		const {processor, handler, reaper, parts: {cursors, trace, state}} = this;
		const index = cursors[0]++;
		const page = trace.accessed[index];
		processor.announce(index, page);
		if (state.processes.owners !== undefined) {
			this.switchTo(state.processes.owners[page]);
		}

		if (processor.translate(index, page)) {
			handler.start(page);
			if (handler.finish(page)) {
				processor.retry(index, page, true);
			}
		}

		while (state.totals.kills > 0 && !this.finished && reaper.isOrphan(trace.accessed[cursors[0]])) {
			cursors[0]++;
		}

		return cursors[0] < trace.length;
	};

	private switchTo(process: number): void {
		const {processes} = this.parts.state;
		const {running} = this.counters;
		if (process === running) {
			return;
		}

		if (running !== none && !processes.hasEnded(running)) {
			processes.setState(running, 'ready', {rule: 'gives-way'});
		}

		processes.setState(process, 'running', {rule: running === none ? 'starts' : 'switch'});
		this.counters.running = process;
		if (running !== none) {
			this.processor.switchContext();
		}
	}
}
