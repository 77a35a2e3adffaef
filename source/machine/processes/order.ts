import {none} from '../../log/events.ts';
import type {Memory} from '../memory/memory.ts';
import type {Parts} from '../parts.ts';
import type {Processor} from '../translation/processor.ts';

/** Decides which access comes next. */
export type Order = {
	readonly finished: boolean;
	/** Takes one step, and says whether another follows. */
	readonly step: () => boolean;
};

/** The accesses run as they are written, and a fault is served on the spot. Those of a process that was killed are passed over. */
export class WrittenOrder implements Order {
	private readonly counters: {running: number};

	constructor(private readonly parts: Parts, private readonly processor: Processor, private readonly memory: Memory) {
		this.counters = parts.scratch.keepNumbers({running: none});
	}

	get finished(): boolean {
		return this.parts.cursors[0] === this.parts.trace.length;
	}

	// As a closure it is compiled for this very machine, with each array's place and length as constants.
	readonly step = (): boolean => {
		const {processor, memory, parts: {cursors, trace, state}} = this;
		const index = cursors[0]++;
		const page = trace.accessed[index];
		processor.announce(index, page);
		if (state.processes.owners !== undefined) {
			this.switchTo(state.processes.owners[page]);
		}

		if (processor.translate(index, page)) {
			processor.handler.bringIn(page);
			processor.retry(index, page, true);
		}

		while (state.totals.kills > 0 && !this.finished && memory.reaper.isOrphan(trace.accessed[cursors[0]])) {
			cursors[0]++;
		}

		return cursors[0] < trace.length;
	};

	private switchTo(process: number): void {
		const {state: {processes}, options} = this.parts;
		const {running} = this.counters;
		if (process === running) {
			return;
		}

		if (running !== none && !processes.hasEnded(running)) {
			processes.setState(running, 'ready', {rule: 'gives-way'});
		}

		processes.setState(process, 'running', {rule: running === none ? 'starts' : 'switch'});
		this.counters.running = process;
		if (running !== none && options.tlbSwitch === 'flush') {
			this.memory.tlb?.flush();
		}
	}
}
