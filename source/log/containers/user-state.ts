import type {Recorder} from '../events.ts';
import type {Store} from '../store.ts';

/** The `state` of a user's policy, as the JSON text of an object. Each instance of the policy has its own. */
export class UserState {
	private readonly texts: string[];

	constructor(instances: number, store: Store, private readonly log: Recorder) {
		this.texts = store.keepList(Array.from({length: instances}, () => '{}'));
	}

	get instances(): number {
		return this.texts.length;
	}

	get(instance: number): string {
		return this.texts[instance];
	}

	set(instance: number, to: string): void {
		if (this.log.emit !== undefined && this.texts[instance] !== to) {
			this.log.emit({
				type: 'state', instance: instance || undefined, from: this.texts[instance], to,
			});
		}

		this.texts[instance] = to;
	}
}

/** Each key of a state's text, with the JSON of its value. */
export function stateEntries(text: string): Map<string, string> {
	const entries = Object.entries(JSON.parse(text) as Record<string, unknown>);
	return new Map(entries.map(([key, value]) => [key, JSON.stringify(value)]));
}
