import {
	bitNames, type BitName, type Page, type Recorder,
} from '../events.ts';

/**
One bit of the page table entry, for every page. As in hardware, a page's bits share a word, `entries[page]`:

      7      4    3       2       1        0
    ┌──────────┬──────┬───────┬───────┬─────────┐
    │  unused  │ lock │ dirty │  use  │ present │
    └──────────┴──────┴───────┴───────┴─────────┘

`present`: the page is in a frame. `use`: it was accessed since the bit was cleared. `dirty`: it was written since it
was loaded or saved. `lock`: it may not be evicted. A real entry also holds the frame number, which is in `FrameTable`.
*/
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
