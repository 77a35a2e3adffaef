import type {Recorder} from '../log/events.ts';
import type {PolicyContext} from '../policies/policy.ts';
import type {Parts} from './parts.ts';

type Containers = Pick<PolicyContext, 'bit' | 'column' | 'register' | 'lists' | 'scratch' | 'scratchColumn'>;

/** Hands the instances of one policy their containers. With a `prefix` they are the machine's own, and stay out of the policy's panel. */
export class PolicyHost {
	private readonly scratchColumns = new Map<string, Int32Array>();

	constructor(private readonly parts: Parts, private readonly instances: number, private readonly prefix?: string) {}

	containersFor(instance: number): Containers {
		const {parts: {state, scratch}, instances, prefix, scratchColumns} = this;
		const own = <Spec extends {name: string}>(spec: Spec): Spec => prefix === undefined ? spec : {...spec, name: `${prefix} ${spec.name}`, internal: true};
		return {
			bit(name) {
				state.declare({kind: 'bit', name});
				return state[name];
			},
			column: spec => state.column(own(spec)),
			register: spec => state.register({...own(spec), instances})[instance],
			lists: spec => state.pageLists({...own(spec), instances}).instances[instance],
			scratch,
			scratchColumn(name) {
				scratchColumns.set(name, scratchColumns.get(name) ?? scratch.add(new Int32Array(state.pageCount)));
				return scratchColumns.get(name)!;
			},
		};
	}
}

/** For containers that keep a private index, and so log nothing. */
export const unrecorded: Recorder = {emit: undefined};
