import {internal} from '../../log/containers/specs.ts';
import {none, type Page} from '../../log/events.ts';
import type {Policy, PolicyContext} from '../../policies/policy.ts';
import {policyNamed} from '../../policies/registry.ts';
import {Foresight} from '../foresight.ts';
import type {Parts} from '../parts.ts';
import {PolicyHost} from '../policy-host.ts';
import {bufferSize, shareSizes, shareStarts} from '../setup.ts';
import type {FrameRange} from './free-frames.ts';
import type {Locks} from './locks.ts';

/** The frames that one instance of the policy manages: all of them, or under local scope one process's. */
export type Share = FrameRange & {
	readonly policy: Policy;
	/** How many pages it may hold. */
	readonly size: number;
	/** How many it holds, and how many of those could be victims now. */
	readonly pages: {held: number; candidates: number};
};

export type Actions = Pick<PolicyContext, 'evict' | 'writeOut' | 'prefer'>;

export function makeShares(parts: Parts, locks: Locks | undefined, actions: Actions): Share[] {
	const {trace, options, scratch, state: {frames, present, lock, log}} = parts;
	const sizes = shareSizes(trace, options);
	const host = new PolicyHost(parts, sizes.length, {locks});
	const firstFrames = sizes.length > 1
		? parts.state.register({
			name: internal.firstFrame, internal: true, unit: 'frame', about: 'where its share begins', instances: sizes.length,
		})
		: [];
	let foresight: Foresight | undefined;
	return shareStarts(sizes).map((first, index) => {
		firstFrames.at(index)?.set(first);
		const count = sizes[index];
		const size = count - bufferSize(options);
		// An object that opens with a spread has a shape of its own each time, which would slow every run after the first.
		const policy = policyNamed(options.policy).create({
			options,
			...host.containersFor(index),
			...actions,
			stream: 'victims',
			log,
			size,
			frames: {
				first, count, pageIn: frame => frames.pageIn(frame), frameOf: page => frames.frameOf(page),
			},
			mayEvict: (page: Page) => page !== none && present.get(page) === 1 && lock.get(page) === 0,
			foresee() {
				foresight ??= new Foresight(parts);
				return foresight.of(index);
			},
		});
		return {
			first, count, size, policy, pages: scratch.keepNumbers({held: 0, candidates: 0}),
		};
	});
}
