import {aging} from './aging.ts';
import {arc} from './arc.ts';
import {clock} from './clock.ts';
import {enhancedClock} from './enhanced-clock.ts';
import {fifo} from './fifo.ts';
import {lfu} from './lfu.ts';
import {lifo} from './lifo.ts';
import {lirs} from './lirs.ts';
import {lru} from './lru.ts';
import {mfu} from './mfu.ts';
import {mru} from './mru.ts';
import {nru} from './nru.ts';
import {opt} from './opt.ts';
import {ostepClock} from './ostep-clock.ts';
import {ostepRand} from './ostep-rand.ts';
import {pff} from './pff.ts';
import type {PolicyDefinition} from './policy.ts';
import {random} from './random.ts';
import {s3Fifo} from './s3-fifo.ts';
import {secondChance} from './second-chance.ts';
import {sieve} from './sieve.ts';
import {twoQueues} from './two-queues.ts';
import {unopt} from './unopt.ts';
import {unloadedPolicy} from './user/adapter.ts';
import {workingSet} from './working-set.ts';
import {wsclock} from './wsclock.ts';

/** Every policy, in the order that help and the picker list them. */
export const policies: readonly PolicyDefinition[] = [
	fifo,
	lru,
	opt,
	random,
	clock,
	enhancedClock,
	secondChance,
	lfu,
	mfu,
	mru,
	lifo,
	unopt,
	nru,
	aging,
	workingSet,
	pff,
	wsclock,
	arc,
	sieve,
	twoQueues,
	lirs,
	s3Fifo,
	ostepRand,
	ostepClock,
];

/** Names are checked as they are read, so one that is neither built in nor loaded is from a user's policy's log. */
export function policyNamed(name: string, userPolicies: readonly PolicyDefinition[] = []): PolicyDefinition {
	const isNamed = (policy: PolicyDefinition): boolean => policy.name === name;
	return policies.find(isNamed) ?? userPolicies.find(isNamed) ?? unloadedPolicy(name);
}
