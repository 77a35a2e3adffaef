import type {ReactNode} from 'react';
import {machineFacts} from '../../analysis/machine-facts.ts';
import {
	outcomeOf, reference, resultMarks, type Outcome,
} from '../../analysis/outcome.ts';
import {none, type Event, type Page} from '../../log/events.ts';
import {Lines, type Size} from '../drawing/lines.tsx';
import {
	fit, styled, type Line, type Span, type Style,
} from '../drawing/text.ts';
import {processStyle, type Scene} from '../scene.ts';
import {useScroll} from '../use-scroll.ts';
import {digits} from './columns.ts';

/** The rows of the grid that are not frames: the accesses, their results and, with room, their victims. */
export const gridRows = {least: 2, withVictims: 3};

const outcomes = new WeakMap<readonly Event[], Outcome>();

function outcomeAt({timeline}: Scene, step: number): Outcome | undefined {
	const events = timeline.eventsOf(step);
	if (events === undefined || (step === timeline.step && !timeline.atStepEnd)) {
		return events && outcomeOf(events, timeline.applied);
	}

	outcomes.set(events, outcomes.get(events) ?? outcomeOf(events));
	return outcomes.get(events);
}

/** What these frames held after each step from `first` to the cursor, found by undoing loads and evictions. */
export function history(scene: Scene, frames: readonly number[], first: number): Map<number, Page[]> {
	const columns = new Map<number, Page[]>();
	const held = frames.map(frame => scene.state.frames.pageIn(frame));
	for (let {step} = scene.timeline; step >= first && outcomeAt(scene, step); step--) {
		columns.set(step, [...held]);
		for (const {type, page, frame} of outcomeAt(scene, step)!.moves.toReversed()) {
			if (frames.includes(frame)) {
				held[frames.indexOf(frame)] = type === 'load' ? none : page;
			}
		}
	}

	return columns;
}

/** The steps in sight. They move half a screen at a time, so most steps change only two columns. */
function visibleSteps({timeline: {step, length}}: Scene, count: number): number[] {
	const leap = Math.max(1, Math.floor(count / 2));
	const ahead = Math.floor(count / 5);
	const first = 1 + Math.max(0, Math.min(Math.ceil((step + ahead - count) / leap) * leap, length - count));
	return Array.from({length: Math.min(count, length)}, (_, index) => first + index);
}

/** The rows of the textbook's table, filled in as far as the cursor. */
export class GridRows {
	readonly steps: number[];
	private readonly brief: boolean;
	private readonly headWidth: number;
	private readonly cellWidth: number;

	/** Grids that are given the same `mostFrames` line up. */
	constructor(private readonly scene: Scene, width: number, mostFrames = scene.state.frames.count) {
		this.brief = width < 60;
		this.headWidth = 1 + (this.brief ? Math.max('page'.length, digits(mostFrames) + 1) : Math.max('evicted'.length, digits(mostFrames) + 'frame '.length));
		this.cellWidth = Math.max(scene.listing.referenceWidth, 2) + 2;
		this.steps = visibleSteps(scene, Math.max(1, Math.floor((width - this.headWidth - 2) / this.cellWidth)));
	}

	accesses(): Line {
		const {scene: {timeline, listing, hidesFuture}, steps} = this;
		return this.row('page', ({access}, step) => {
			const text = reference(listing.label(access.page), access.write);
			if (step === timeline.step || (step === timeline.step + 1 && hidesFuture && timeline.atStepEnd)) {
				return step === timeline.step ? [styled('current', `[${text}]`)] : [' ', styled('changed', `${text}?`)];
			}

			const style = this.styleOf(access.page);
			return [' ', step > timeline.step && hidesFuture && !machineFacts(timeline.run).foresees ? styled('dim', '·') : styled(style === 'plain' && step < timeline.step ? 'strong' : style, text)];
		}, [steps[0] > 1 ? '…' : ' ', steps.at(-1)! < timeline.length ? '…' : ' ']);
	}

	/** A page for which `flagged` holds gets a `!`. */
	frames(frames: readonly number[], flagged?: (step: number, page: Page) => boolean): Line[] {
		const held = history(this.scene, frames, this.steps[0]);
		return frames.map((frame, index) => this.pastRow(this.brief ? `f${frame}` : `frame ${frame}`, ({access, result, moves}, step) => {
			const page = held.get(step)?.[index] ?? none;
			if (page === none || flagged?.(step, page)) {
				return page === none ? styled('dim', '·') : styled('changed', `${this.scene.listing.label(page)}!`);
			}

			const loaded = moves.some(move => move.type === 'load' && move.page === page);
			return styled(loaded ? 'fault' : (result === 'hit' && access.page === page ? 'hit' : this.styleOf(page)), this.scene.listing.label(page));
		}));
	}

	results(): Line {
		return this.pastRow('', ({result}) => result === undefined ? '?' : styled(result === 'hit' ? 'hit' : 'fault', resultMarks[result]));
	}

	victims(): Line {
		return this.pastRow(this.brief ? 'out' : 'evicted', ({evicted}) => styled('aside', evicted.length === 0 ? '' : this.scene.listing.label(evicted[0]) + (evicted.length > 1 ? '+' : '')));
	}

	/** A line under the accesses that are in the working set's window. */
	window(length: number): Line {
		const {step: now} = this.scene.timeline;
		return this.row(this.brief ? 'win' : 'window', (_, step) => step > now - length && step <= now ? [styled('accent', '━'.repeat(this.cellWidth))] : []);
	}

	/** A row with a cell for each step up to the cursor. */
	pastRow(head: string, cell: (outcome: Outcome, step: number) => Span): Line {
		return this.row(head, (outcome, step) => step > this.scene.timeline.step ? [] : [' ', cell(outcome, step)]);
	}

	private styleOf(page: Page): Style {
		return processStyle(this.scene.state, this.scene.state.processes.ownerOf(page));
	}

	private row(head: string, cell: (outcome: Outcome, step: number) => Line, edges = [' ', ' ']): Line {
		const cells = this.steps.flatMap(step => {
			const outcome = outcomeAt(this.scene, step);
			return fit(outcome ? cell(outcome, step) : [], this.cellWidth);
		});
		return [...fit([styled('dim', ` ${head}`)], this.headWidth), styled('dim', edges[0]), ...cells, styled('dim', edges[1])];
	}
}

type Properties = Size & {
	readonly scene: Scene;
	/** Whether to show some of the frames when not all fit. Otherwise the grid yields, and shows none. */
	readonly scrolls?: boolean;
};

export function Grid({scene, width, height, scrolls = false}: Properties): ReactNode {
	const {count} = scene.state.frames;
	const fitting = count + gridRows.least <= height ? count : (scrolls ? Math.max(0, height - gridRows.withVictims) : 0);
	const top = useScroll({
		rows: count, visible: fitting, follow: scene.changes.frame, active: scrolls,
	});
	const frames = Array.from({length: fitting}, (_, index) => top + index);
	const rows = new GridRows(scene, width);
	const window = machineFacts(scene.timeline.run).window;
	const marked = window !== undefined && height > fitting + gridRows.least ? [rows.window(window)] : [];
	return <Lines width={width} height={height} lines={[rows.accesses(), ...marked, ...rows.frames(frames), rows.results(), rows.victims()]}/>;
}
