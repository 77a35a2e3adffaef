import {internal} from '../../log/containers/specs.ts';
import {none, type Frame, type Page} from '../../log/events.ts';
import {grouped} from '../../text/numbers.ts';
import type {Column, Table} from '../drawing/table.ts';
import {
	firstThatFits, joined, lineWidth, styled, type Line, type Span,
} from '../drawing/text.ts';
import type {Scene} from '../scene.ts';
import {tile, tileWidth, trace} from '../tiles.ts';
import {bitColumn, digits, policyColumn} from './columns.ts';
import {
	frameConcerning, frameDrawnFor, pageDrawnIn, pageInTransit, subjectsOf,
} from './whereabouts.ts';

/** Why a frame's page is not simply resident. */
function lastingNote({state, facts, timeline: {run: {options}}}: Scene, page: Page): string {
	if (facts.sharedFrames.has(state.frames.frameOf(page))) {
		return 'shared';
	}

	const isBuffered = state.lists.get(internal.buffer)?.holding(page) !== undefined;
	if (state.present.get(page) === 0 && (isBuffered || state.lock.get(page) === 1)) {
		return isBuffered ? 'buffer' : 'I/O';
	}

	const isAhead = state.columns.get(internal.prefetched)?.get(page) === 1;
	return state.lock.get(page) === 1 && options.lock ? 'locked' : (isAhead ? 'ahead' : '');
}

/** A word on what has happened to the frame's page. */
function noteColumn(scene: Scene): Column {
	const {state, movements, timeline: {run: {options}}} = scene;
	const hasMechanism = state.lists.has(internal.buffer) || state.columns.has(internal.prefetched) || options.lock;
	const hasLongNotes = Boolean(hasMechanism) || scene.facts.sharedFrames.size > 0;
	const cell = (frame: Frame): Span => {
		const page = pageDrawnIn(scene, frame);
		const lasting = page === none ? '' : lastingNote(scene, page);
		if (page === none || lasting !== '') {
			return styled('aside', lasting);
		}

		if (movements.departureOf(page) && !movements.latest('load', page)) {
			return styled('changed', 'out');
		}

		const isHit = movements.latest('hit', page) !== undefined;
		return isHit ? styled('hit', 'hit') : styled('accent', movements.latest('load', page) ? 'in' : '');
	};

	return {
		head: '', width: (hasLongNotes ? 'locked' : 'out').length, align: 'left', cell,
	};
}

/** The frame's number, with `▶` before it where a clock's hand points. */
function numberColumn({state}: Scene): Column {
	const hands = [...state.registers.values()].flat().filter(({spec}) => spec.unit === 'frame' && !spec.internal);
	const {frameNumbers} = state;
	const {width} = frameNumbers;
	const hasHand = (frame: Frame): boolean => hands.some(hand => hand.get() === frame);
	return {
		head: 'frame',
		short: '#',
		width: width + (hands.length > 0 ? 2 : 0),
		cell(frame) {
			const label = frameNumbers.label(frame);
			return hasHand(frame) ? styled('accent', `▶ ${label.padStart(width)}`) : label;
		},
	};
}

/** Physical memory: a row for each frame. */
export function frameTable(scene: Scene): Table {
	const {state, timeline: {run: {options: {cachePages}}}} = scene;
	const pageAt = (frame: Frame): Page => pageDrawnIn(scene, frame);
	const pageCell = (frame: Frame): Span => {
		const page = pageAt(frame);
		const isLeaving = page !== none && page === pageInTransit(scene) && state.present.get(page) === 0;
		return isLeaving ? trace(scene, page) : tile(scene, page);
	};

	const colors: Column = {
		head: 'slot',
		width: digits(cachePages),
		align: 'center',
		cell: frame => String(state.frameNumbers.numberOf(frame) % cachePages),
	};
	const policyColumns = [...state.columns.values()].filter(({spec}) => !spec.internal);
	return {
		rows: state.frames.count,
		subjects: subjectsOf(scene).map(page => frameConcerning(scene, page)).filter(frame => frame !== none),
		rowOf: page => frameConcerning(scene, page),
		columns: [
			numberColumn(scene),
			...cachePages > 0 ? [colors] : [],
			{
				head: 'page', short: '', width: tileWidth(scene), align: 'center', cell: pageCell,
			},
			bitColumn(scene, 'use', pageAt),
			bitColumn(scene, 'dirty', pageAt),
			...policyColumns.map(column => policyColumn(scene, column, pageAt)),
			noteColumn(scene),
		],
	};
}

/** The victims that have left their frames in this step. They stay in the picture, under the table. */
export function exitLine(scene: Scene, width: number): Line {
	const {movements, state} = scene;
	const gone = movements.departures.filter(({page, frame, eviction}) =>
		eviction !== undefined && (eviction.buffered === true || pageDrawnIn(scene, frame) !== page));
	const shown = gone.filter(({page}) => page !== pageInTransit(scene) && state.present.get(page) === 0);
	if (shown.length === 0) {
		return [];
	}

	const out = styled('changed', 'out ');
	const tiles = [out, ...joined(shown.slice(0, 8).map(({page}) => [tile(scene, page)]), ' ')];
	const [{write, eviction}] = shown;
	const unwritten = styled('dim', eviction!.buffered ? ' to the buffer' : ' clean');
	const fate = write ? styled('changed', ' dirty, written') : unwritten;
	const briefFate = write ? styled('changed', ' written') : '';
	const written = gone.filter(({write}) => write).length;
	const howMany = written < gone.length ? ` (${written} written)` : ' all written';
	const fates = written === 0 ? unwritten : styled('changed', howMany);
	const ofOne = [[...tiles, fate], [...tiles, briefFate], tiles];
	const ofSeveral = [[...tiles, fates], tiles, [...tiles.slice(0, 2), ` +${grouped(gone.length - 1)}`]];
	return firstThatFits(shown.length === 1 ? ofOne : ofSeveral, width);
}

/** The accessed page, if the step ends with it in no frame. A narrow window has no other place for it. */
function frameless(scene: Scene): Line {
	const {byEvent, changes: {page}, movements, state: {processes}} = scene;
	if (byEvent || page === none || frameDrawnFor(scene, page) !== none || movements.departureOf(page)) {
		return [];
	}

	const fate = processes.hasEnded(processes.ownerOf(page)) ? 'ended' : 'waits';
	return [tile(scene, page), movements.latest('segfault') ? styled('fault', ' refused') : styled('dim', ` ${fate}`)];
}

/** The pages that the step is about but that no frame holds. */
export function outsideLine(scene: Scene, width: number): Line {
	const own = frameless(scene);
	const exit = exitLine(scene, width - (own.length > 0 ? lineWidth(own) + 2 : 0));
	if (own.length === 0 || exit.length === 0) {
		return [...exit, ...own];
	}

	return firstThatFits([[...exit, '  ', ...own], [own[0], ' ', ...exitLine(scene, width)]], width);
}
