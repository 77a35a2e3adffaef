import {limits} from '../options/limits.ts';
import {tooManyAccesses, type TraceBuilder} from './builder.ts';
import {tooManyPages} from './page-index.ts';

/** `count` accesses at `first`, `first + step` and so on, all done `times` over. */
export type Run = {first: number | bigint; step: number; count: number; times: number; write: boolean; owner: number};

const batchLength = 4096;

/**
Holds ranges and repeats back until a batch of them has been counted, so that a few characters
that stand for a billion accesses are refused before any is made.
*/
export class RunQueue {
	private readonly runs: Run[] = [];
	private queued = 0;

	constructor(private readonly builder: TraceBuilder) {}

	push(run: Run): void {
		if (this.runs.length === batchLength) {
			this.flush();
		}

		this.queued += run.count * run.times;
		if (this.builder.added + this.queued > limits.accesses) {
			throw tooManyAccesses();
		}

		if (run.count * Math.min(1, Math.abs(run.step) / (this.builder.pageSize ?? 1)) > limits.pages) {
			throw tooManyPages();
		}

		this.runs.push(run);
	}

	flush(): void {
		for (const {first, step, count, times, write, owner} of this.runs) {
			for (let time = 0; time < times; time++) {
				for (let index = 0; index < count; index++) {
					this.builder.add(typeof first === 'bigint' ? first + (BigInt(index) * BigInt(step)) : first + (index * step), write, owner);
				}
			}
		}

		this.runs.length = 0;
		this.queued = 0;
	}
}
