import fc from 'fast-check';
import {expect, test} from 'vitest';
import {compare, simulate} from '../../source/index.ts';
import {checkEvents} from '../support/events.js';
import {logOf, logOpener} from '../support/logs.js';
import {anyRun, check} from '../support/properties.js';
import {
	belady, stepsOf, typedRun, victimsOf,
} from '../support/runs.js';
import {asUserWrites, remembering, underFunction} from '../support/user-policies.js';

/** Pages that are prefetched in one access tie in `loaded` and in `used`. */
function isComparable({options: {policy, prefetch, clockMax, hand, tie}}) {
	return policy === 'clock' ? (clockMax ?? hand) === undefined : !prefetch && (policy !== 'lfu' || tie === undefined);
}

test.each(Object.keys(asUserWrites))('%s as a user\'s policy has the built-in victims under any mechanism', name => {
	check(fc.property(anyRun(name).filter(run => isComparable(run)), run => {
		expect(victimsOf(underFunction(run, asUserWrites[name]))).toEqual(victimsOf(run));
	}), 80);
});

test('its events apply, revert and round-trip, and its log replays with no function', () => {
	const open = logOpener();
	check(fc.property(anyRun('lru'), builtIn => {
		const run = underFunction(builtIn, remembering);
		checkEvents(run);
		const replay = open(logOf(run));
		expect([replay.options.policy, replay.options.userPolicies]).toEqual(['./mine.js', undefined]);
		expect(stepsOf(replay)).toEqual(stepsOf(run));
	}), 15);
});

async function pagesGiven(input, options) {
	const calls = [];
	const policy = pages => {
		calls.push(structuredClone(pages));
		return pages.at(-1);
	};

	await simulate(input, {...options, policy});
	return calls;
}

test('the function is called once for each victim, with the pages that may go', async () => {
	const calls = await pagesGiven('a bw c a a d', {lock: 'c', useBitOnLoad: 0});
	expect(calls).toEqual([[
		{
			name: 'a', frame: 0, loaded: 1, used: 5, count: 3, use: 1, dirty: 0,
		},
		{
			name: 'b', frame: 1, loaded: 2, used: 2, count: 1, use: 0, dirty: 1,
		},
	]]);
});

test('preloaded pages have times that end at 0, in the order given', async () => {
	const preload = [{page: 1, loaded: 50, used: 60}, {page: 2, loaded: 10, used: 90}];
	const [pages] = await pagesGiven('3', {frames: 2, preload});
	expect(pages).toMatchObject([{loaded: 0, used: -1}, {loaded: -1, used: 0}]);
});

test('under local scope each process has a state of its own', async () => {
	const run = await typedRun('A:1 B:1 A:2 B:2 A:3', {frames: 2, scope: 'local'});
	const counting = ([page], state) => {
		state.calls = (state.calls ?? 0) + 1;
		return {page, reason: `${page.name} ${state.calls}`};
	};

	const reasons = stepsOf(underFunction(run, counting)).flat().flatMap(({reason}) => reason ?? []);
	expect(reasons).toEqual(['A:1 1', 'B:1 1', 'A:2 2']);
});

test('compare keeps functions apart from each other, and from built-in policies of their names', async () => {
	const [{fifo: lru}, other] = [asUserWrites, {fifo: pages => asUserWrites.lru(pages)}];
	const {results} = await compare(belady, {policy: [lru, 'fifo', other.fifo], frames: 3});
	expect(results.map(({policy, faults}) => [policy, faults])).toEqual([['fifo()', 9], ['fifo', 9], ['fifo() 2', 10]]);
});

const changing = change => (pages, state) => {
	change(pages[0], state);
	return pages[0];
};

test.each([
	[() => {}, /returned undefined\. Make sure/],
	[() => 0, /returned the number 0\. .*not its index/],
	[([page]) => page.name, /returned the text "1"\. .*not its name/],
	[([page]) => ({...page}), /returned a copy of a page/],
	[pages => pages, /returned an array\. Return one of pages/],
	[() => ({page: 1, reason: 'x'}), /in which page is the number 1/],
	[([page]) => ({page, reason: 3}), /gave the number 3 as its reason/],
	[async pages => pages[9].name, /returned a promise\. Take out async/],
	[pages => pages[9].name, /failed at \S*user\.test\.js:\d+: TypeError/],
	[changing(page => page.count++), /changed the field count of page 1/],
	[changing(page => Object.assign(page, {age: 1})), /changed the field age of page 1.*in state/],
	[changing(page => page.use++), /set the use bit of page 1 to the number 2/],
	[changing((_, state) => Object.assign(state, {a: [{b: new Set()}]})), /put a Set in state\.a\.0\.b/],
	[changing((_, state) => Object.assign(state, {a() {}})), /put a function in state\.a/],
	[changing((_, state) => Object.assign(state, {a: state})), /made state\.a contain itself/],
	[changing((_, state) => Object.assign(state, {a: 'x'.repeat(1e6)})), /over 1,000,000 characters/],
])('mistake %# is refused with its access: %s', async (policy, message) => {
	const {message: told} = await simulate('1 2 3 4', {policy}).catch(error => error);
	expect(told).toMatch(/^At access 4 with 3 frames, /);
	expect(told).toMatch(message);
});

test('what a function throws is the cause of the error', async () => {
	const cause = new RangeError('mine');
	const policy = () => {
		throw cause;
	};

	await expect(simulate('1 2 3 4', {policy})).rejects.toHaveProperty('cause', cause);
});

test('compare finds memory outside the state, even if a second call leaves it as it was', async () => {
	const seen = new Set();
	const policy = pages => {
		for (const {name} of pages) {
			seen.add(name);
		}

		return pages[seen.size % pages.length];
	};

	await expect(compare(belady, {policy, frames: 3})).rejects.toThrow(/two different results.*in state/);
});

test('the checks leave Math.random and the console as they were', async () => {
	const before = [Math.random, console];
	const policy = pages => pages[Math.floor(Math.random() * pages.length)];
	await expect(compare(belady, {policy, frames: 3})).rejects.toThrow(/calls Math\.random at \S*user\.test\.js/);
	expect(Math.random).toBe(before[0]);
	expect(console).toBe(before[1]);
});
