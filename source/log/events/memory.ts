// How pages come by frames and lose them.
import {internal} from '../containers/specs.ts';
import {define} from './definition.ts';
import type {ReplayState} from './replay-state.ts';
import {none, type Frame, type Page} from './terms.ts';

/** A `buffered` page goes to, comes from or leaves the page buffer, where it keeps its frame. */
type FrameChange = {page: Page; frame: Frame; buffered?: boolean};

const frameChangeFields = {page: 'page', frame: 'integer', buffered: 'flag?'} as const;

export function isInFrame({frames}: ReplayState, {page, frame}: {page: Page; frame: Frame}): boolean {
	return frame !== none && frames.frameOf(page) === frame;
}

export function hasFrame({frames}: ReplayState, {page}: {page: Page}): boolean {
	return frames.frameOf(page) !== none;
}

function fillFrame({frames}: ReplayState, {page, frame, buffered}: FrameChange): void {
	if (!buffered) {
		frames.load(page, frame);
	}
}

function emptyFrame({frames}: ReplayState, {page, buffered}: FrameChange): void {
	if (!buffered) {
		frames.release(page);
	}
}

/** The search for a free frame. It finds `none` if a page must go. */
const findFrame = define<{type: 'find-frame'; page: Page; frame: Frame}>({
	type: 'find-frame',
	fields: {page: 'page', frame: 'integer'},
	canFollow({totals, frames, registers, lists}, {frame}) {
		if (frame !== none) {
			return frames.pageIn(frame) === none;
		}

		// A local share, or the frames outside the page buffer, can be full while other frames are free.
		return totals.resident === frames.count || registers.has(internal.firstFrame) || lists.has(internal.buffer);
	},
});

const load = define<{type: 'load'} & FrameChange>({
	type: 'load',
	fields: frameChangeFields,
	canFollow({frames}, {page, frame, buffered}) {
		const holder = frames.pageIn(frame);
		return buffered ? holder === page : holder === none && frames.frameOf(page) === none;
	},
	apply: fillFrame,
	revert: emptyFrame,
	counts: ({buffered}) => ({resident: 1, softFaults: buffered}),
});

const evict = define<{type: 'evict'} & FrameChange>({
	type: 'evict',
	fields: frameChangeFields,
	canFollow: isInFrame,
	apply: emptyFrame,
	revert: fillFrame,
	counts: () => ({evictions: 1, resident: -1}),
});

/** A frame is freed with no victim: its page leaves the page buffer, or its process ends or is swapped out. */
const release = define<{type: 'release'} & FrameChange>({
	type: 'release',
	fields: frameChangeFields,
	canFollow: isInFrame,
	apply: ({frames}, {page}) => frames.release(page),
	revert: ({frames}, {page, frame}) => frames.load(page, frame),
	counts: ({buffered}) => ({resident: buffered ? 0 : -1}),
});

/** The table of a frozen machine maps this page to a frame that holds another page too. */
const share = define<{type: 'share'; page: Page; frame: Frame}>({
	type: 'share',
	fields: {page: 'page', frame: 'integer'},
	canFollow: ({frames}, {page, frame}) => frames.frameOf(page) === none && frames.pageIn(frame) >= 0,
	apply: ({frames}, {page, frame}) => frames.share(page, frame),
	revert: ({frames}, {page}) => frames.unshare(page),
});

/** The victim belongs to another process than the page `by`, which needs its frame. */
const steal = define<{type: 'steal'; page: Page; by: Page}>({
	type: 'steal',
	fields: {page: 'page', by: 'page'},
	canFollow: hasFrame,
});

/** The page daemon wakes or goes back to sleep. */
const daemon = define<{type: 'daemon'; awake: boolean; free: number; watermark: number}>({
	type: 'daemon',
	fields: {awake: 'flag', free: 'integer', watermark: 'integer'},
});

export const memoryEvents = [findFrame, load, evict, release, share, steal, daemon];
