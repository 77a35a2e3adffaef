import clock from '../../examples/policies/clock.js';
import {loadPolicies} from '../../source/inputs/user-policy/list.ts';
import {simulation} from '../../source/timeline/run.ts';

/** Built-in policies, as a user would write them. */
export const asUserWrites = {
	lru: pages => pages.toSorted((a, b) => a.used - b.used)[0],
	fifo: pages => pages.toSorted((a, b) => a.loaded - b.loaded)[0],
	lfu: pages => pages.toSorted((a, b) => a.count - b.count || a.loaded - b.loaded)[0],
	clock,
};

/** The same run under a user's function. Only a policy with a file's name can be in a saved log. */
export function underFunction({trace, options}, chooseVictim) {
	const [definition] = loadPolicies(chooseVictim, false).userPolicies;
	const policy = './mine.js';
	return simulation(trace.base ?? trace, {...options, policy, userPolicies: [{...definition, name: policy}]});
}

/** Its choices depend on values that JSON would lose, and on two keys that share an array. */
export function remembering(pages, state) {
	state.least ??= Infinity;
	state.turns ??= [];
	state.same ??= state.turns;
	const unchosen = pages.find(({frame}) => state.turns[frame] === undefined);
	const page = unchosen ?? pages[state.same.length % pages.length];
	state.turns[page.frame] = page.used;
	state.turns.push(state.least > 1e300 ? 1 : 2);
	page.use = 0;
	return {page, reason: `Turn ${state.same.length}.`};
}
