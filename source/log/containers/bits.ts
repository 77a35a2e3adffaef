import type {BitName, Page, Recorder} from '../events.ts';

/** One bit of the page table entry, for every page. */
export class Bits {
	constructor(readonly name: BitName, private readonly values: Uint8Array, private readonly log: Recorder) {}

	get(page: Page): number {
		return this.values[page];
	}

	set(page: Page, to: number): void {
		if (this.log.emit && this.values[page] !== to) {
			this.log.emit({
				type: 'bit', page, bit: this.name, from: this.values[page], to,
			});
		}

		this.values[page] = to;
	}
}
