import type {Register} from '../../log/containers/register.ts';
import {internal} from '../../log/containers/specs.ts';
import {none, type Page} from '../../log/events.ts';
import type {Policy, PolicyContext} from '../../policies/policy.ts';
import {Foresight} from '../foresight.ts';
import type {Parts} from '../parts.ts';
import {PolicyHost} from '../policy-host.ts';
import {
	bufferSize, policyOf, shareSizes, shareStarts,
} from '../setup.ts';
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

/** What a policy may ask and do. Its actions come with its share, so that they can be checked against that. */
type Actions = Pick<PolicyContext, 'mayEvict' | 'prefer'> & {
	evict(share: Share, page: Page): void;
	writeOut(share: Share, page: Page): boolean;
};

/** With several shares, the log says where each begins. */
function firstFrameRegisters({state}: Parts, instances: number): Register[] {
	const spec = {
		name: internal.firstFrame, internal: true, unit: 'frame', about: 'where its share begins', instances,
	} as const;
	return instances > 1 ? state.register(spec) : [];
}

export function makeShares(parts: Parts, locks: Locks | undefined, actions: Actions): Share[] {
	const {trace, options, scratch, state: {frames, frameNumbers, log}} = parts;
	const sizes = shareSizes(trace, options);
	const host = new PolicyHost(parts, sizes.length, {locks});
	const firstFrames = firstFrameRegisters(parts, sizes.length);
	const hand = options.hand === undefined ? none : frameNumbers.indexOf(options.hand);
	let foresight: Foresight | undefined;
	return shareStarts(sizes).map((first, index) => {
		firstFrames.at(index)?.set(first);
		const count = sizes[index];
		const size = count - bufferSize(options);
		// The spread must not come first, for the sake of hidden classes: see "V8" in docs/performance.md.
		const policy = policyOf(options).create({
			options,
			...host.containersFor(index),
			stream: 'victims',
			log,
			size,
			frames: {
				first,
				count,
				pageIn: frame => frames.pageIn(frame),
				frameOf: page => frames.frameOf(page),
				numberOf: frame => frameNumbers.numberOf(frame),
			},
			firstHand: hand >= first && hand < first + count ? hand : first,
			prefer: actions.prefer,
			mayEvict: actions.mayEvict,
			evict: page => actions.evict(share, page),
			writeOut: page => actions.writeOut(share, page),
			foresee() {
				foresight ??= new Foresight(parts);
				return foresight.of(index);
			},
		});
		const share: Share = {
			first, count, size, policy, pages: scratch.keepNumbers({held: 0, candidates: 0}),
		};
		return share;
	});
}
