import type {Register} from '../../log/containers/register.ts';
import {internal} from '../../log/containers/specs.ts';
import type {Parts} from '../parts.ts';
import type {Protection} from '../translation/protection.ts';

/** The size of each scheduled process's working set (Denning, 1968): the distinct pages of its last accesses. */
export class WorkingSets {
	readonly window: number;
	private readonly sizes: Register[];
	/** For each page, its accesses within the window. */
	private readonly uses: Int32Array;

	constructor(private readonly parts: Parts, private readonly protection: Protection | undefined) {
		const {state, scratch, options} = parts;
		this.window = options.thrashWindow ?? (10 * options.frames);
		this.uses = scratch.add(new Int32Array(state.pageCount));
		const about = 'the pages of its latest accesses';
		this.sizes = state.register({
			name: internal.workingSet, internal: true, unit: 'number', about, instances: state.processes.count,
		});
	}

	sizeOf(process: number): number {
		return this.sizes[process].get();
	}

	/** Slides a process's window on to the access at this index, and returns how much its working set grew. */
	slide(process: number, index: number): number {
		const {uses, protection, parts: {trace: {accessed, starts}}} = this;
		const oldest = index - this.window;
		let growth = !protection?.refuses(index) && uses[accessed[index]]++ === 0 ? 1 : 0;
		if (oldest >= starts![process] && !protection?.refuses(oldest) && --uses[accessed[oldest]] === 0) {
			growth--;
		}

		if (growth !== 0) {
			this.sizes[process].set(this.sizeOf(process) + growth);
		}

		return growth;
	}
}
