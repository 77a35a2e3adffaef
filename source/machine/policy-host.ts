import {PageLists} from '../log/containers/page-lists.ts';
import {unrecorded} from '../log/events.ts';
import type {PolicyContext} from '../policies/policy.ts';
import type {Locks} from './memory/locks.ts';
import type {Parts} from './parts.ts';

type Recorded = 'bit' | 'column' | 'register' | 'lists' | 'userState';
type Scratch = 'scratch' | 'scratchColumn' | 'scratchList';
type Containers = Pick<PolicyContext, Recorded | Scratch | 'locks' | 'now' | 'nameOf'>;

/** With a `prefix`, the containers are the machine's own, and stay out of the policy's panel. */
type Settings = {prefix?: string; locks?: Locks};

/** Hands the instances of one policy their containers. */
export class PolicyHost {
	private readonly scratchColumns = new Map<string, Int32Array>();
	private readonly scratchLists = new Map<string, PageLists>();

	constructor(
		private readonly parts: Parts,
		private readonly instances: number,
		private readonly settings: Settings,
	) {}

	containersFor(instance: number): Containers {
		const {parts: {state, scratch}, instances, settings: {prefix, locks}, scratchColumns, scratchLists} = this;
		const own = <Spec extends {name: string}>(spec: Spec): Spec =>
			prefix === undefined ? spec : {...spec, name: `${prefix} ${spec.name}`, internal: true};
		return {
			bit(name) {
				state.declare({kind: 'bit', name});
				return state[name];
			},
			column: spec => state.column(own(spec)),
			register: spec => state.register({...own(spec), instances})[instance],
			lists(spec) {
				const family = state.pageLists({...own(spec), instances});
				return locks?.indexed(family, instance) ?? family.instances[instance];
			},
			userState() {
				state.declare({kind: 'state', name: 'state', instances});
				return text => state.userState!.set(instance, text);
			},
			now: () => state.totals.accesses,
			nameOf: page => this.parts.trace.pages.fullName(page),
			locks,
			scratch,
			scratchColumn(name) {
				scratchColumns.set(name, scratchColumns.get(name) ?? scratch.add(new Int32Array(state.pageCount)));
				return scratchColumns.get(name)!;
			},
			scratchList: name => {
				scratchLists.set(name, scratchLists.get(name) ?? privateLists(this.parts, name, instances));
				return scratchLists.get(name)!.instances[instance][0];
			},
		};
	}
}

/** A list of pages for each instance of a policy. It is saved with checkpoints but not logged. */
export function privateLists({state, scratch}: Parts, name: string, instances: number): PageLists {
	return new PageLists({
		kind: 'lists', name, lists: [{name, about: ''}], ends: ['', ''], instances,
	}, state.pageCount, scratch, unrecorded);
}
