import {none, type Page} from '../log/events.ts';
import type {State} from '../log/state.ts';
import type {Store} from '../log/store.ts';
import type {Options} from '../options/table.ts';
import type {PolicyContext} from '../policies/policy.ts';
import type {Trace} from '../traces/trace.ts';
import {Foresight} from './foresight.ts';

/** What every part of the machine is built from. */
export type Parts = {trace: Trace; options: Options; state: State; scratch: Store};

/** The view of the machine that a policy gets. */
export function policyContext({trace, options, state, scratch}: Parts, actions: Pick<PolicyContext, 'evict' | 'writeOut'>): PolicyContext {
	const {frames, present, lock, totals} = state;
	const scratchColumns = new Map<string, Int32Array>();
	return {
		options,
		log: state.log,
		size: frames.count,
		frames: {
			first: 0, count: frames.count, pageIn: frame => frames.pageIn(frame), frameOf: page => frames.frameOf(page),
		},
		mayEvict: (page: Page) => page !== none && present.get(page) === 1 && lock.get(page) === 0,
		now: () => totals.accesses,
		foresee() {
			const foresight = new Foresight(trace, scratch);
			return page => foresight.nextUse(page, totals.accesses);
		},
		...actions,
		bit(name) {
			state.declare({kind: 'bit', name});
			return state[name];
		},
		column(spec) {
			state.declare({kind: 'column', ...spec});
			return state.columns.get(spec.name)!;
		},
		register(spec) {
			state.declare({kind: 'register', ...spec, instances: 1});
			return state.registers.get(spec.name)![0];
		},
		lists(spec) {
			state.declare({kind: 'lists', ...spec, instances: 1});
			return state.lists.get(spec.name)!.instances[0];
		},
		scratch,
		scratchColumn(name) {
			const column = scratchColumns.get(name) ?? scratch.add(new Int32Array(state.pageCount));
			scratchColumns.set(name, column);
			return column;
		},
	};
}
