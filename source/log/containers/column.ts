import type {Page, Recorder} from '../events.ts';
import type {ColumnSpec} from './specs.ts';

/** A whole number for every page, starting at 0. */
export class Column {
	constructor(readonly spec: ColumnSpec, private readonly values: Int32Array, private readonly log: Recorder) {}

	get(page: Page): number {
		return this.values[page];
	}

	set(page: Page, to: number): void {
		if (this.log.emit !== undefined && this.values[page] !== to) {
			this.log.emit({
				type: 'set', page, column: this.spec.name, from: this.values[page], to,
			});
		}

		this.values[page] = to;
	}
}
