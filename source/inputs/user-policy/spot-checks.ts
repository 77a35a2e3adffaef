/*
Stepping back runs a stretch again from a checkpoint, and a comparison uses one function for many runs. Both are right
only if the function is deterministic: the same pages and state must give the same decision. No test can prove that,
but asking again shows most variables outside `state`.
*/
import process from 'node:process';
import {Writable} from 'node:stream';
import {isDeepStrictEqual} from 'node:util';
import vm from 'node:vm';
import type {Candidate, Decide, Decision} from '../../policies/user/decision.ts';
import {Mistake, placeOf} from '../../policies/user/mistake.ts';

/** A check costs far more than a call, so after the first calls only a sample is checked. */
const checkedCalls = {first: 500, thenEvery: 251};
const mostSeconds = 5;

type Call = {candidates: readonly Candidate[]; state: Record<string, unknown>; decision: Decision};

/** Prints nothing. */
export function silentConsole(): Console {
	// The global console may have been replaced by one that has no `Console`.
	const {Console} = process.getBuiltinModule('node:console');
	return new Console(new Writable({write: (_chunk, _encoding, done) => done()}));
}

function refuseRandom(): never {
	const caller = new Error('Only the stack is used');
	Error.captureStackTrace(caller, refuseRandom);
	const advice = 'Keep a seed in state: state.seed = (state.seed ?? 1) * 48271 % 2147483647.';
	throw new Mistake(`calls Math.random${placeOf(caller)}, so its run could not be repeated. ${advice}`);
}

/** Only `vm` can stop a loop that never ends. Ctrl-C cannot, as its handler would wait for the loop. */
function timeLimiter(): (action: () => Decision) => Decision {
	const context = vm.createContext();
	const script = new vm.Script('action()');
	return action => {
		context.action = action;
		try {
			return script.runInContext(context, {timeout: 1000 * mostSeconds, displayErrors: false}) as Decision;
		} catch (error) {
			const isLate = (error as NodeJS.ErrnoException).code === 'ERR_SCRIPT_EXECUTION_TIMEOUT';
			const problem = `did not return within ${mostSeconds} seconds. Look for a loop that never ends.`;
			throw isLate ? new Mistake(problem) : error as Error;
		}
	};
}

/** Whether each call gives its decision again. What the function prints was printed the first time. */
function repeatsAll(calls: readonly Call[], decide: Decide, quiet: Console): boolean {
	const again = ({candidates, state}: Call): Decision => decide(candidates, structuredClone(state));
	const [{console}, {random}] = [globalThis, Math];
	globalThis.console = quiet;
	Math.random = refuseRandom;
	try {
		return calls.every(call => isDeepStrictEqual(again(call), call.decision));
	} finally {
		globalThis.console = console;
		Math.random = random;
	}
}

/** Makes some calls twice, and an earlier call once more, and throws a `Mistake` if a decision changes. */
export function withSpotChecks(decide: Decide): Decide {
	const limited = timeLimiter();
	const quiet = silentConsole();
	let count = 0;
	let earlier: Call[] = [];
	return (candidates, state) => {
		count++;
		if (count > checkedCalls.first && count % checkedCalls.thenEvery !== 0) {
			return decide(candidates, state);
		}

		const before = structuredClone(state);
		const call = {candidates, state: before, decision: limited(() => decide(candidates, state))};
		if (!repeatsAll([call, ...earlier], decide, quiet)) {
			const advice = 'Keep all that it remembers in state, and not in a variable outside the function.';
			throw new Mistake(`gave two different results for the same pages and state. ${advice}`);
		}

		// The first call is the furthest from what an outside variable holds now, and the last is the most like it.
		earlier = [earlier.at(0) ?? call, call];
		return call.decision;
	};
}
