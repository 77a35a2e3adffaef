import {limits} from '../options/limits.ts';
import {tooManyAccesses, type Range, type TraceBuilder} from './builder.ts';
import {tooManyPages} from './page-index.ts';

const batchLength = 4096;

/**
Holds ranges and repeats back until a batch of them has been counted, so that a few characters
that stand for a billion accesses are refused before any is made.
*/
export class RangeQueue {
	private readonly ranges: Range[] = [];
	private queued = 0;

	constructor(private readonly builder: TraceBuilder) {}

	push(range: Range): void {
		if (this.ranges.length === batchLength) {
			this.flush();
		}

		this.queued += range.count * range.times;
		if (this.builder.added + this.queued > limits.accesses) {
			throw tooManyAccesses();
		}

		if (range.count * Math.min(1, Math.abs(range.step) / (this.builder.pageSize ?? 1)) > limits.pages) {
			throw tooManyPages();
		}

		this.ranges.push(range);
	}

	flush(): void {
		for (const range of this.ranges) {
			this.builder.addRange(range);
		}

		this.ranges.length = 0;
		this.queued = 0;
	}
}
