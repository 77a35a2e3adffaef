import type {Recorder} from '../events.ts';
import type {RegisterSpec} from './specs.ts';

/** One number, starting at 0. Each instance of a policy has its own. */
export class Register {
	constructor(
		readonly spec: RegisterSpec,
		private readonly instance: number,
		private readonly values: Float64Array,
		private readonly log: Recorder,
	) {}

	get(): number {
		return this.values[this.instance];
	}

	set(to: number): void {
		if (this.log.emit !== undefined && this.get() !== to) {
			this.log.emit({
				type: 'register', register: this.spec.name, instance: this.instance || undefined, from: this.get(), to,
			});
		}

		this.values[this.instance] = to;
	}
}
