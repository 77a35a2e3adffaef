// The textbook's table: a column for each access and a row for each frame, filled in as far as the cursor.
import type {ReactNode} from 'react';
import {outcomeOf, type Outcome} from '../../analysis/outcome.ts';
import {internal} from '../../log/containers/specs.ts';
import {
	none, type Event, type Frame, type Page,
} from '../../log/events.ts';
import {typedAccess} from '../../reports/typed-form.ts';
import {widthOf} from '../../text/width.ts';
import {Lines, type Size} from '../drawing/lines.tsx';
import {tileStyle} from '../drawing/styles.ts';
import {screenfulOf} from '../drawing/table.ts';
import {
	fit, range, styled, textOf, type Line, type Span,
} from '../drawing/text.ts';
import {frameConcerning} from '../machine/whereabouts.ts';
import type {Scene} from '../scene.ts';
import {
	centered, colorOf, tile, tileWidth, trace,
} from '../tiles.ts';
import {useScroll} from '../use-scroll.ts';

const outcomes = new WeakMap<readonly Event[], Outcome>();

function outcomeAt({timeline}: Scene, step: number): Outcome | undefined {
	const events = timeline.eventsOf(step);
	if (events === undefined || (step === timeline.step && !timeline.atStepEnd)) {
		return events && outcomeOf(events, timeline.applied);
	}

	outcomes.set(events, outcomes.get(events) ?? outcomeOf(events));
	return outcomes.get(events);
}

/** What these frames held before step `first` and after each one up to the cursor, found by undoing the moves. */
export function history(scene: Scene, frames: readonly Frame[], first: number): Map<number, Page[]> {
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

	return columns.set(first - 1, held);
}

/** The steps in sight. They move half a screen at a time, so most steps change only two columns. */
function visibleSteps({timeline: {step, length}, facts}: Scene, count: number): number[] {
	const leap = Math.max(1, Math.floor(count / (facts.foresees ? 3 : 2)));
	const ahead = Math.floor(count / (facts.foresees ? 2.5 : 6));
	const first = 1 + Math.max(0, Math.min(Math.ceil((step + ahead - count) / leap) * leap, length - count));
	return range(Math.min(count, length), first);
}

/** The frames that the run can fill. Where a fault takes the lowest free frame, the rest stay empty. */
export function gridFrames({state, facts: {fillsLowest}}: Scene): number {
	return fillsLowest ? Math.min(state.frames.count, Math.max(state.pageCount, 4)) : state.frames.count;
}

/** The lookups that have a row of their own, so that a miss in one is never shown only as a hit in memory. */
const lookups = [
	{table: internal.tlb, head: 'TLB', types: ['tlb-hit', 'tlb-miss']},
	{table: internal.cache, head: 'cache', types: ['cache']},
];

const lookupsIn = ({state}: Scene): typeof lookups => lookups.filter(({table}) => state.slots.has(table));

/** The rows that are not frames: the accesses and their results, and any lookups and window. */
export function gridExtras(scene: Scene): number {
	return 2 + lookupsIn(scene).length + (scene.facts.window === undefined ? 0 : 1);
}

const results = {
	hit: styled('hit', '✓'),
	fault: styled('fault', 'F'),
	soft: styled('changed', 'sF'),
	segfault: styled('fault', 'seg'),
};

/** The signs that a row goes on to the left and to the right, and its cell in the column before the first access. */
type RowEnds = {edges?: string[]; start?: Span};

export class GridRows {
	readonly steps: number[];
	private readonly brief: boolean;
	private readonly headWidth: number;
	private readonly cellWidth: number;
	/** Whether a column before the first access has the pages that the run starts with. */
	private readonly showsStart: boolean;

	/** Grids that are given the same `labelWidth` for their frames line up. With 0, there are no rows for frames. */
	constructor(private readonly scene: Scene, width: number, labelWidth = scene.state.frameNumbers.width) {
		const {listing, facts, timeline: {run: {trace: {pageSize, pages}}}} = scene;
		this.brief = width < 40;
		const frameHeadWidth = Math.max(1, labelWidth) + (this.brief ? 'f' : 'frame ').length;
		this.headWidth = Math.max('differ'.length, frameHeadWidth);
		const offsetDigits = pageSize === undefined ? 0 : (pageSize - 1).toString(pages.hex ? 16 : 10).length;
		const widest = listing.referenceWidth + offsetDigits + (pageSize === undefined ? 1 : 2);
		const isAiry = scene.roomy || (scene.timeline.length * (tileWidth(scene) + 1)) + this.headWidth + 2 <= width;
		const forLookups = lookupsIn(scene).length > 0 ? 'miss '.length : 0;
		this.cellWidth = Math.max(tileWidth(scene) + (isAiry ? 1 : 0), widest, forLookups);
		const columnsIn = (room: number): number => Math.floor((room - this.headWidth - 2) / this.cellWidth);
		const hasStart = labelWidth > 0 && facts.residentAtStart.size > 0 && columnsIn(width - this.startWidth) > 1;
		this.steps = visibleSteps(scene, Math.max(1, columnsIn(width - (hasStart ? this.startWidth : 0))));
		this.showsStart = hasStart && this.steps[0] === 1;
	}

	private get startWidth(): number {
		return Math.max('start '.length, tileWidth(this.scene));
	}

	accesses(): Line {
		const {scene, steps} = this;
		const {timeline, hidesFuture, facts} = scene;
		const {trace: input} = timeline.run;
		const cell = ({access}: Outcome, step: number): Span => {
			const whole = typedAccess(input, {...access, offset: access.offset ?? 0});
			const pageAlone = scene.listing.label(access.page) + (access.write ? 'w' : '');
			const text = widthOf(whole) < this.cellWidth ? whole : pageAlone;
			const isAsked = step === timeline.step + 1 && hidesFuture && timeline.atStepEnd;
			if (step === timeline.step || isAsked) {
				const width = Math.min(this.cellWidth, Math.max(tileWidth(scene), widthOf(text) + 2));
				const present = styled(tileStyle(colorOf(scene, access.page)), centered(text, width));
				return isAsked ? styled('changed', `${text}?`) : present;
			}

			const isHidden = step > timeline.step && hidesFuture && !facts.foresees;
			return styled(step < timeline.step ? 'plain' : 'dim', centered(isHidden ? '·' : text, tileWidth(scene)));
		};

		const edges = [steps[0] > 1 ? '…' : ' ', steps.at(-1)! < timeline.length ? '…' : ' '];
		const head = input.pageSize === undefined ? 'page' : (this.brief ? 'addr' : 'address');
		return this.row(head, cell, {edges, start: styled('dim', 'start')});
	}

	/** A page is a tile where it is loaded, and in the cursor's column. One for which `flagged` holds gets a `!`. */
	frames(frames: readonly Frame[], flagged?: (step: number, page: Page) => boolean): Line[] {
		const {scene} = this;
		const held = history(scene, frames, this.steps[0]);
		const cell = (index: number, {moves, access, result}: Outcome, step: number): Span => {
			const isShared = scene.facts.sharedFrames.has(frames[index]);
			const isSharer = isShared && scene.state.frames.frameOf(access.page) === frames[index];
			const page = isSharer ? access.page : held.get(step)?.[index] ?? none;
			if (page === none || flagged?.(step, page)) {
				return page === none ? '' : styled('changed', `${scene.listing.label(page)}!`);
			}

			const isLoaded = moves.some(move => move.type === 'load' && move.page === page);
			const isHit = step === scene.timeline.step && result === 'hit' && access.page === page;
			return isLoaded || isHit ? tile(scene, page) : trace(scene, page);
		};

		const headOf = (frame: Frame): string => (this.brief ? 'f' : 'frame ') + scene.state.frameNumbers.label(frame);
		const startOf = (page: Page = none): Span => page === none ? '' : tile(scene, page);
		return frames.map((frame, index) =>
			this.pastRow(headOf(frame), (outcome, step) => cell(index, outcome, step), startOf(held.get(0)?.[index])));
	}

	lookups(): Line[] {
		const {timeline} = this.scene;
		return lookupsIn(this.scene).map(({head, types}) => this.pastRow(head, (_, step) => {
			const applied = timeline.eventsOf(step)!.slice(0, step === timeline.step ? timeline.applied : undefined);
			const lookup = applied.find(({type}) => types.includes(type));
			const isHit = lookup?.type === 'tlb-hit' || (lookup?.type === 'cache' && lookup.hit);
			return lookup === undefined ? '' : (isHit ? styled('hit', 'hit') : styled('changed', 'miss'));
		}));
	}

	results(): Line {
		const head = lookupsIn(this.scene).length > 0 ? (this.brief ? 'mem' : 'memory') : '';
		return this.pastRow(head, ({result}) => result === undefined ? '?' : results[result]);
	}

	victims(): Line {
		const cell = ({evicted}: Outcome): Span => {
			const more = evicted.length > 1 ? '+' : '';
			return evicted.length === 0 ? '' : styled('outWire', this.scene.listing.label(evicted[0]) + more);
		};

		return this.pastRow('out', cell);
	}

	/** A line under the accesses that are in the working set's window. */
	window(): Line[] {
		const {timeline: {step: now}, facts: {window}} = this.scene;
		const cell = (_: Outcome, step: number): Span =>
			step > now - window! && step <= now ? styled('accent', '━'.repeat(this.cellWidth)) : '';
		return window === undefined ? [] : [this.row(this.brief ? 'win' : 'window', cell)];
	}

	/** A row with a cell for each step up to the cursor. */
	pastRow(head: string, cell: (outcome: Outcome, step: number) => Span, start?: Span): Line {
		return this.row(head, (outcome, step) => step > this.scene.timeline.step ? '' : cell(outcome, step), {start});
	}

	private row(head: string, cell: (outcome: Outcome, step: number) => Span, ends: RowEnds = {}): Line {
		const {edges = [' ', ' '], start = ''} = ends;
		const cells = this.steps.flatMap(step => {
			const outcome = outcomeAt(this.scene, step);
			const span = outcome ? cell(outcome, step) : '';
			const text = centered(textOf(span), tileWidth(this.scene));
			return fit([typeof span === 'string' ? text : {...span, text}], this.cellWidth, 'center');
		});
		const [before, after] = edges.map(edge => styled('dim', edge));
		const first = this.showsStart ? fit([start], this.startWidth, 'center') : [];
		return [...fit([styled('dim', head)], this.headWidth), before, ...first, ...cells, after];
	}
}

type Properties = Size & {
	readonly scene: Scene;
	/** Whether to show some of the frames when not all fit. Otherwise the grid yields, and shows none. */
	readonly scrolls?: boolean;
};

export function Grid({scene, width, height, scrolls = false}: Properties): ReactNode {
	const count = gridFrames(scene);
	const room = height - gridExtras(scene);
	const visible = count <= room ? count : (scrolls ? Math.max(0, room - 1) : 0);
	const follow = Math.max(0, frameConcerning(scene, scene.changes.page));
	const top = useScroll({
		rows: count, visible, follow, active: scrolls,
	}) ?? screenfulOf(follow, visible, count);
	const rows = new GridRows(scene, width, visible > 0 ? undefined : 0);
	const frames = rows.frames(range(visible, top));
	const isAiry = scene.roomy && (2 * visible) + 2 <= room;
	const lines = [
		rows.accesses(),
		...rows.window(),
		...rows.lookups(),
		...isAiry ? [...frames.flatMap(line => [[], line]), []] : frames,
		rows.results(),
		...scene.timeline.run.options.frozen ? [] : [rows.victims()],
	];
	return <Lines width={width} height={height} lines={lines}/>;
}
