import type {Options} from '../options/table.ts';
import {policyNamed} from '../policies/registry.ts';
import {InputError} from '../text/errors.ts';
import {grouped} from '../text/numbers.ts';
import {quote} from '../text/quoting.ts';
import type {Trace} from '../traces/trace.ts';
import {
	bufferSize, isLocal, permissionsOf, residentFrames, shareSizes, watermarks,
} from './setup.ts';

/** Returns the reason, if the options contradict each other or the input. */
type Check = (trace: Trace, options: Options) => string | undefined | false;

const frames = (count: number): string => `${grouped(count)} ${count === 1 ? 'frame' : 'frames'}`;

const checkTlb: Check = (_, {tlb, tlbWays}) =>
	tlb > 0 && tlbWays !== undefined && tlb % tlbWays !== 0 && `--tlb-ways ${tlbWays} must divide --tlb ${tlb}, so that every set has as many entries.`;

const checkBuffer: Check = (_, options) => {
	if (options.cluster !== undefined && options.buffer === 0) {
		return '--cluster gathers its pages from the page buffer, so it cannot go with --buffer 0.';
	}

	const flag = options.buffer === undefined ? `--cluster ${options.cluster} makes a buffer that` : `--buffer ${options.buffer}`;
	return bufferSize(options) >= options.frames && `${flag} leaves none of ${frames(options.frames)} for resident pages. Give more --frames.`;
};

const checkWatermarks: Check = (_, options) => {
	const {low = 0, high = 0} = watermarks(options) ?? {};
	if (low > high) {
		return `--low-watermark ${low} is above --high-watermark ${high}: the daemon would wake with nothing to do.`;
	}

	const flag = options.highWatermark === undefined ? '--low-watermark' : '--high-watermark';
	return high >= residentFrames(options) && `${flag} ${high} would have the daemon empty memory, which has ${frames(residentFrames(options))} for resident pages. Keep it below that.`;
};

const checkScope: Check = (trace, options) => {
	const {count} = trace.pages.processes;
	if (!isLocal(trace, options)) {
		const ownOrder = trace.starts !== undefined && count > 1 && policyNamed(options.policy).foresees;
		return ownOrder && `${options.policy} needs --scope local when processes are scheduled: the order of their accesses depends on its own choices.`;
	}

	if (count > options.frames) {
		return `Under --scope local each process needs a frame of its own, but there are ${count} processes and ${frames(options.frames)}.`;
	}

	const shared = bufferSize(options) > 0 ? 'The page buffer' : (watermarks(options) && 'The daemon with its watermarks');
	return shared && `${shared} keeps frames for all processes, but --scope local gives every frame to one. Use --scope global.`;
};

const checkPlacement: Check = ({pages}, {placement, cachePages}) => {
	if (placement === 'coloring' && cachePages === 0) {
		return '--placement coloring needs --cache-pages N: a frame\'s color is its slot in the cache.';
	}

	return placement === 'coloring' && pages.named && '--placement coloring goes by page numbers, but these pages have names. Number them.';
};

const checkSwap: Check = ({pages}, {swap, anonymous}) =>
	swap !== undefined && !anonymous && swap < pages.count && `--swap ${swap} is too small: every page starts in a block, and there are ${grouped(pages.count)}. Give more, or --anonymous.`;

/** The checks that each share of the frames must pass. */
const checkShares: Check = (trace, options) => {
	const {pages} = trace;
	const {valid, locked} = permissionsOf(trace, options);
	const sizes = shareSizes(trace, options).map(size => size - bufferSize(options));
	const shareOf = (page: number): number => sizes.length > 1 ? pages.index.owner(page) : 0;
	const whose = (share: number): string => sizes.length > 1
		? `process ${pages.processName(share)}'s ${frames(sizes[share])}`
		: `${frames(sizes[0])}${bufferSize(options) > 0 ? ' outside the buffer' : ''}`;
	const tight = sizes.findIndex(size => options.prefetch >= size);
	if (tight !== -1) {
		return `--prefetch ${options.prefetch} reads ${options.prefetch + 1} pages at once, which do not fit in ${whose(tight)}.`;
	}

	const counts = sizes.map(() => ({locked: 0, other: 0, preloaded: 0}));
	for (const [page, isLocked] of locked?.entries() ?? []) {
		counts[shareOf(page)][isLocked ? 'locked' : 'other'] += valid?.[page] ?? 1;
	}

	const full = counts.findIndex(({locked, other}, share) => locked + Math.min(1, other) > sizes[share]);
	if (full !== -1) {
		return `--lock leaves no frame for the other pages: it locks ${counts[full].locked} in ${whose(full)}. Lock fewer, or give more --frames.`;
	}

	const preloaded = new Set<number>();
	for (const {page: written} of options.preload ?? []) {
		const page = pages.find(written);
		if (page === undefined) {
			return `--preload has ${quote(written)}, which is not a page of this run.`;
		}

		if (preloaded.has(page) || valid?.[page] === 0) {
			return `--preload has ${quote(written)}${preloaded.has(page) ? ' twice' : ', which --valid leaves out'}.`;
		}

		preloaded.add(page);
		if (++counts[shareOf(page)].preloaded > sizes[shareOf(page)]) {
			return `--preload has more pages than fit in ${whose(shareOf(page))}.`;
		}
	}

	return false;
};

const checks = [checkTlb, checkBuffer, checkWatermarks, checkScope, checkPlacement, checkSwap, checkShares];

/** Refuses a run that cannot be made, with the reason. The machine relies on these. */
export function refuseContradictions(trace: Trace, options: Options): void {
	for (const check of checks) {
		const reason = check(trace, options);
		if (typeof reason === 'string') {
			throw new InputError(reason);
		}
	}
}
