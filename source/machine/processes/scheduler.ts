import {none, type Page} from '../../log/events.ts';
import type {State} from '../../log/state.ts';
import type {Mechanism} from '../mechanism.ts';
import type {FaultHandler} from '../memory/fault-handler.ts';
import type {Kernel} from '../memory/kernel.ts';
import type {Memory} from '../memory/memory.ts';
import type {Parts} from '../parts.ts';
import {runningTime} from '../times.ts';
import type {Processor} from '../translation/processor.ts';
import {Disk} from './disk.ts';
import {LoadControl} from './load-control.ts';
import type {Order} from './order.ts';
import type {Reaper} from './reaper.ts';
import {WorkingSets} from './working-sets.ts';

/**
Round robin on a simulated clock. A fault blocks its process while the disk works and the others run, and the faulting
access completes the moment that its page arrives. So every fault is progress, and a run ends even with one frame.
The busiest methods are closures: see "V8" in docs/performance.md.
*/
export class Scheduler implements Order {
	private readonly parts: Parts;
	private readonly state: State;
	private readonly memory: Memory;
	private readonly reaper: Reaper;
	private readonly disk: Disk;
	private readonly workingSets: WorkingSets;
	private readonly loadControl: LoadControl;
	private readonly ready: number[];
	/** Processes whose fault found every frame locked or under I/O. */
	private readonly waiting: number[];
	/** `latest` is the process that ran last, whose entries a TLB without tags holds. */
	private readonly counters: {running: number; latest: number; turnLeft: number};

	constructor(kernel: Kernel, private readonly processor: Processor, private readonly handler: FaultHandler) {
		const {parts, memory, reaper} = kernel;
		const {state, scratch} = parts;
		this.parts = parts;
		this.state = state;
		this.memory = memory;
		this.reaper = reaper;
		this.disk = new Disk(parts);
		this.workingSets = new WorkingSets(parts, processor.protection);
		this.loadControl = new LoadControl(parts, this.workingSets, reaper);
		this.ready = scratch.keepList();
		this.waiting = scratch.keepList();
		this.counters = scratch.keepNumbers({running: none, latest: none, turnLeft: 0});
		// A log that was cut off may have no access of some process.
		this.ready.push(...[...parts.cursors.keys()].filter(process => !this.hasNoAccessLeft(process)));
		this.dispatch();
	}

	get finished(): boolean {
		return this.counters.running === none;
	}

	readonly step = (): boolean => {
		const {processor, counters} = this;
		const process = counters.running;
		const index = this.parts.cursors[process]++;
		const page = this.pendingPage(process);
		counters.turnLeft--;
		processor.announce(index, page);
		this.loadControl.grow(this.workingSets.slide(process, index));
		if (!processor.translate(index, page)) {
			this.afterAccess(process);
		} else if (this.memory.hasRoomFor(page)) {
			this.serve(process);
		} else {
			this.state.processes.setState(process, 'blocked', {rule: 'no-frame'});
			this.waiting.push(process);
		}

		this.schedule();
		return !this.finished;
	};

	private get now(): number {
		return runningTime(this.state.totals, this.parts.options) + this.state.totals.idleNs;
	}

	private pendingPage(process: number): Page {
		return this.parts.trace.accessed[this.parts.cursors[process] - 1];
	}

	private hasNoAccessLeft(process: number): boolean {
		return this.parts.cursors[process] === this.parts.trace.starts![process + 1];
	}

	/** Handles a process's fault. One that needs no disk, being soft or a fill with zeros, is over at once. */
	private readonly serve = (process: number): void => {
		const {processes, frames, lock} = this.state;
		const page = this.pendingPage(process);
		this.disk.accept(this.now);
		this.handler.start(page);
		if (!this.disk.accept(this.now) || frames.frameOf(page) === none) {
			this.resume(process, 'has-frame');
			return;
		}

		lock.set(page, 1);
		this.parts.hooks.onDiskWait?.(page);
		this.disk.await(page);
		if (processes.stateOf(process) === 'running') {
			processes.setState(process, 'blocked', {rule: 'fault'});
		}
	};

	/** Completes a process's faulting access. If it was blocked, it wakes at the tail of the queue. */
	private readonly resume = (process: number, rule: string): void => {
		const {processes} = this.state;
		const page = this.pendingPage(process);
		if (this.handler.finish(page)) {
			this.processor.retry(this.parts.cursors[process] - 1, page, process === this.counters.latest);
		}

		if (processes.stateOf(process) === 'blocked' && !this.hasNoAccessLeft(process)) {
			processes.setState(process, 'ready', {rule});
			this.ready.push(process);
		}

		this.afterAccess(process);
	};

	private afterAccess(process: number): void {
		if (this.hasNoAccessLeft(process) && !this.state.processes.hasEnded(process)) {
			this.reaper.end(process, 'done', {rule: 'finished'});
			this.loadControl.recount();
		}
	}

	/** Lets time pass until some process can run, or all have ended. */
	private readonly schedule = (): void => {
		const {disk, state: {totals, log}} = this;
		for (;;) {
			const running = runningTime(totals, this.parts.options);
			disk.accept(running + totals.idleNs);
			while (disk.nextArrival <= running + totals.idleNs) {
				this.arrive();
			}

			this.loadControl.review(running, this.enqueue);
			this.serveWaiting();
			if (this.dispatch() || (disk.queue.size === 0 && !this.retryLoadControl(running))) {
				return;
			}

			if (disk.queue.size > 0) {
				const idleNs = Math.max(totals.idleNs, disk.nextArrival - running);
				log.emit?.({type: 'idle', from: totals.idleNs, to: idleNs});
				totals.idleNs = idleNs;
				this.arrive();
			}
		}
	};

	/** Serving a waiting fault may have ended the last active process. Returns whether another was readmitted. */
	private retryLoadControl(running: number): boolean {
		this.loadControl.review(running, this.enqueue);
		return this.ready.length > 0;
	}

	private readonly enqueue = (process: number): void => {
		if (!this.ready.includes(process)) {
			this.ready.push(process);
		}
	};

	private arrive(): void {
		const page = this.disk.queue.front;
		this.disk.queue.remove(page);
		this.resume(this.state.processes.ownerOf(page), 'arrived');
		this.disk.accept(this.now);
	}

	private serveWaiting(): void {
		const {waiting, state: {processes}} = this;
		for (let index = 0; index < waiting.length; index++) {
			const process = waiting[index];
			if (processes.hasEnded(process) || this.memory.hasRoomFor(this.pendingPage(process))) {
				waiting.splice(index, 1);
				index = -1;
				if (!processes.hasEnded(process)) {
					this.serve(process);
				}
			}
		}
	}

	/** Gives the processor to the next ready process if the running one cannot go on, and says whether any runs. */
	private dispatch(): boolean {
		const {counters, ready, state: {processes}, parts: {options}} = this;
		const goesOn = counters.running !== none && processes.stateOf(counters.running) === 'running';
		if (goesOn && counters.turnLeft > 0) {
			return true;
		}

		// A process that was suspended or killed as it waited its turn is still in the queue.
		let next = ready.shift();
		while (next !== undefined && processes.stateOf(next) !== 'ready') {
			next = ready.shift();
		}

		counters.turnLeft = options.quantum;
		if (next === undefined) {
			counters.running = goesOn ? counters.running : none;
			return goesOn;
		}

		if (goesOn) {
			processes.setState(counters.running, 'ready', {rule: 'quantum', facts: {quantum: options.quantum}});
			ready.push(counters.running);
		}

		const isSwitch = counters.latest !== none && counters.latest !== next;
		processes.setState(next, 'running', {rule: isSwitch ? 'switch' : 'starts'});
		counters.running = next;
		counters.latest = next;
		if (isSwitch) {
			this.processor.switchContext();
		}

		return true;
	}
}

export const scheduling: Mechanism = {
	options: ['processes', 'quantum', 'thrashWindow', 'onThrash'],
	totals: [{key: 'suspensions', row: {label: 'suspensions', remark: () => 'by admission control'}}],
	isOn: ({trace}) => trace.starts !== undefined,
	noEffect(option, {trace}) {
		const hasEffect = trace.starts !== undefined || option === 'processes';
		return hasEffect ? undefined : ' unless processes are scheduled, as by --processes 2';
	},
};
