// A run that starts from a given page table, as exercises do. `given-state.ts` reads the givens.
import {none, type Page} from '../../log/events.ts';
import {namedFrameCount} from '../../options/given-values.ts';
import {counted} from '../../text/numbers.ts';
import {givenState} from '../given-state.ts';
import {isGiven, isLocal, type Setup} from '../setup.ts';
import type {AddOn} from './add-on.ts';
import {capacitiesOf} from './capacities.ts';
import type {Kernel} from './kernel.ts';
import {fillFrames, type StartPage} from './preload.ts';

/** Puts each listed page where the table says. Only in a frozen machine can a frame have a second page. */
function install(kernel: Kernel): undefined {
	const {memory, swap, pageTable, parts: {trace, options, state}} = kernel;
	const {rows, frameNumbers} = givenState(trace.pages, options);
	const firstInFrame = new Map<number, StartPage>();
	const sharers: StartPage[] = [];
	for (const [page, row] of rows) {
		const frame = row.frame === undefined ? none : frameNumbers.indexOf(Number(row.frame));
		if (firstInFrame.has(frame)) {
			sharers.push({...row, page, frame});
		} else if (frame !== none) {
			firstInFrame.set(frame, {...row, page, frame: memory.freeFrames.takeFrame(frame)});
		} else if (!row.invalid) {
			swap.startOnDisk?.(page);
		}
	}

	fillFrames(kernel, [...firstInFrame.values()]);
	for (const {page, frame, use = 0, dirty = 0} of sharers) {
		state.frames.share(page, frame);
		pageTable.map(page, false);
		state.use.set(page, use);
		state.dirty.set(page, dirty);
	}
}

/** The mechanisms that choose frames by rules of their own, which named frames would contradict. */
function rivalRefusal({trace, options}: Setup): string | undefined {
	if (options.preload !== undefined) {
		return '--preload cannot go with a given machine. List its pages in --page-table, each with its frame.';
	}

	if (namedFrameCount(options) === undefined) {
		return undefined;
	}

	if (isLocal(trace, options)) {
		return '--scope local gives each process a range of frames, so the frames cannot be given. Use --scope global.';
	}

	const coloring = '--placement coloring picks each page\'s frame by its color, so the frames cannot be given.';
	return options.placement === 'coloring' ? `${coloring} Use --placement first.` : undefined;
}

function swapRefusal({trace, options}: Setup): string | undefined {
	const {anonymous, swap = Number.POSITIVE_INFINITY} = options;
	const rows = [...givenState(trace.pages, options).rows.values()];
	const misplaced = rows.find(({block}) => block !== undefined && (anonymous || Number(block) >= swap));
	if (misplaced !== undefined) {
		const problem = `--page-table has page ${misplaced.page} in block ${misplaced.block}`;
		const tooFew = `--swap has ${counted(swap, 'block')}`;
		return `${problem}, but ${anonymous ? '--anonymous pages take the lowest free block' : tooFew}.`;
	}

	const onDisk = rows.filter(({frame, invalid}) => frame === undefined && !invalid).length;
	const tooSmall = `--swap ${swap} is too small: --page-table has ${counted(onDisk, 'page')} on disk.`;
	return onDisk > swap ? tooSmall : undefined;
}

function roomRefusal(setup: Setup): string | undefined {
	const {trace, options} = setup;
	const inFrames = namedFrameCount({...options, freeFrames: undefined}) ?? 0;
	const [{size, name}] = capacitiesOf(setup).all;
	const problem = `--page-table has ${counted(inFrames, 'page')} in memory, which do not fit in ${name}.`;
	return inFrames > size && !isLocal(trace, options) ? `${problem} Give more --frames.` : undefined;
}

function handRefusal({trace, options}: Setup): string | undefined {
	const {frameNumbers} = givenState(trace.pages, options);
	if (options.hand === undefined || frameNumbers.indexOf(options.hand) !== none) {
		return undefined;
	}

	const range = `${frameNumbers.label(0)} and the highest is ${frameNumbers.label(options.frames - 1)}`;
	return `--hand points at frame ${frameNumbers.spell(options.hand)}, which does not exist. The lowest is ${range}.`;
}

/** The pages that are in frames before the first access. */
export function pagesInMemoryAtStart({trace: {pages}, options}: Setup): Page[] {
	const given = [...givenState(pages, options).rows].filter(([, {frame}]) => frame !== undefined);
	return options.preload?.map(({page}) => pages.find(page)!) ?? given.map(([page]) => page);
}

export const givenMachine: AddOn = {
	options: ['pageTable', 'freeFrames'],
	isOn: ({options}) => isGiven(options),
	refusal(setup) {
		const checks = isGiven(setup.options) ? [rivalRefusal, swapRefusal, roomRefusal, handRefusal] : [handRefusal];
		return checks.map(check => check(setup)).find(reason => reason !== undefined);
	},
	attach: install,
};
