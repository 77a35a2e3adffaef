import {arc} from './arc.ts';
import {clock} from './clock.ts';
import {enhancedClock} from './enhanced-clock.ts';
import {fifo} from './fifo.ts';
import {lfu} from './lfu.ts';
import {lru} from './lru.ts';
import {mfu} from './mfu.ts';
import {mru} from './mru.ts';
import {opt} from './opt.ts';
import type {PolicyDefinition} from './policy.ts';
import {random} from './random.ts';

/** Every policy, in the order that help and the picker list them. */
export const policies: readonly PolicyDefinition[] = [
	fifo,
	lru,
	opt,
	random,
	clock,
	enhancedClock,
	lfu,
	mfu,
	mru,
	arc,
];

export function policyNamed(name: string): PolicyDefinition {
	const policy = policies.find(policy => policy.name === name);
	if (policy === undefined) {
		throw new Error(`No policy is registered as ${name}`);
	}

	return policy;
}
