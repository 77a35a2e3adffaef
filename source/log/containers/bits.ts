import {
	bitNames, type BitName, type Page, type Recorder,
} from '../events.ts';

/** One bit of the page table entry, for every page. As in hardware, a page's bits share a word of `entries`. */
export class Bits {
	private readonly shift: number;

	constructor(readonly name: BitName, private readonly entries: Uint8Array, private readonly log: Recorder) {
		this.shift = bitNames.indexOf(name);
	}

	get(page: Page): number {
		return (this.entries[page] >> this.shift) & 1;
	}

	set(page: Page, to: number): void {
		if (this.log.emit !== undefined && this.get(page) !== to) {
			this.log.emit({
				type: 'bit', page, bit: this.name, from: 1 - to, to,
			});
		}

		this.entries[page] = (this.entries[page] & ~(1 << this.shift)) | (to << this.shift);
	}
}
