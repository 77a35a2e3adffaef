import type {ReactNode} from 'react';
import {none, type Event, type Page} from '../../log/events.ts';
import {
	outcomeOf, reference, resultMarks, type Outcome,
} from '../../reports/outcome.ts';
import {Lines, type Size} from '../drawing/lines.tsx';
import {
	fit, styled, type Line, type Span,
} from '../drawing/text.ts';
import type {Scene} from '../scene.ts';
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
function history(scene: Scene, frames: readonly number[], first: number): Map<number, Page[]> {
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

type Shown = {frames: readonly number[]; victims: boolean; width: number};

/** The textbook's table, filled in as far as the cursor. */
export function gridLines(scene: Scene, {frames, victims, width}: Shown): Line[] {
	const {timeline, listing, state} = scene;
	const frameDigits = digits(state.frames.count);
	const headWidth = width < 60 ? Math.max(4, frameDigits + 1) + 1 : Math.max(7, frameDigits + 6) + 1;
	const cellWidth = Math.max(listing.referenceWidth, 2) + 2;
	const steps = visibleSteps(scene, Math.max(1, Math.floor((width - headWidth - 2) / cellWidth)));
	const held = history(scene, frames, steps[0]);
	const row = (head: string, cell: (outcome: Outcome, step: number) => Line, edges = [' ', ' ']): Line => [
		...fit([styled('dim', ` ${head}`)], headWidth),
		styled('dim', edges[0]),
		...steps.flatMap(step => fit(outcomeAt(scene, step) ? cell(outcomeAt(scene, step)!, step) : [], cellWidth)),
		styled('dim', edges[1]),
	];
	const past = (cell: (outcome: Outcome, step: number) => Span) => (outcome: Outcome, step: number): Line => step > timeline.step ? [] : [' ', cell(outcome, step)];
	const brief = width < 60;

	return [
		row('page', ({access}, step) => {
			const text = reference(listing.label(access.page), access.write);
			return step === timeline.step ? [styled('current', `[${text}]`)] : [' ', styled(step < timeline.step ? 'strong' : 'plain', text)];
		}, [steps[0] > 1 ? '…' : ' ', steps.at(-1)! < timeline.length ? '…' : ' ']),
		...frames.map((frame, index) => row(brief ? `f${frame}` : `frame ${frame}`, past(({access, result, moves}, step) => {
			const page = held.get(step)?.[index] ?? none;
			if (page === none) {
				return styled('dim', '·');
			}

			const loaded = moves.some(move => move.type === 'load' && move.page === page);
			return styled(loaded ? 'fault' : (result === 'hit' && access.page === page ? 'hit' : 'plain'), listing.label(page));
		}))),
		row('', past(({result}) => result === undefined ? '?' : styled(result, resultMarks[result]))),
		...victims
			? [row(brief ? 'out' : 'evicted', past(({evicted}) => styled('aside', evicted.length === 0 ? '' : listing.label(evicted[0]) + (evicted.length > 1 ? '+' : ''))))]
			: [],
	];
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
	return <Lines width={width} height={height} lines={gridLines(scene, {frames, victims: height >= fitting + gridRows.withVictims, width})}/>;
}
