import {internal} from '../../log/containers/specs.ts';
import {none} from '../../log/events.ts';
import type {Column, Table} from '../drawing/table.ts';
import {styled, type Span} from '../drawing/text.ts';
import {pageCell, type Scene} from '../scene.ts';
import {bitColumn, digits, policyColumn} from './columns.ts';

/** Why a frame's page is not simply resident. There is such a column only if some mechanism can give a reason. */
function noteColumn({state, changes, timeline: {run: {options, trace}}}: Scene): Column[] {
	const buffer = state.lists.get(internal.buffer);
	const prefetched = state.columns.get(internal.prefetched);
	const possible = [buffer && 'buffer', prefetched && 'ahead', options.lock && 'locked', trace.starts && 'I/O'].filter(note => note !== undefined);
	const noteOn = (page: number): string => {
		if (state.present.get(page) === 0 && (buffer?.holding(page) ?? state.lock.get(page))) {
			return buffer?.holding(page) ? 'buffer' : 'I/O';
		}

		return state.lock.get(page) === 1 && options.lock ? 'locked' : (prefetched?.get(page) ? 'ahead' : '');
	};

	const cell = (frame: number): Span => {
		const page = state.frames.pageIn(frame);
		return page === none ? '' : styled(changes.ofPage(page, 'lock') ?? changes.ofPage(page, internal.prefetched) ?? changes.ofPage(page, internal.buffer) ? 'changed' : 'aside', noteOn(page));
	};

	return possible.length === 0
		? []
		: [{
			head: '', width: Math.max(...possible.map(note => note.length)), align: 'left', cell,
		}];
}

/** Physical memory: a row for each frame. */
export function frameTable(scene: Scene): Table {
	const {state, changes, listing, policy, timeline: {run: {options}}} = scene;
	const {frames} = state;
	const pageAt = (frame: number): number => frames.pageIn(frame);
	const hands = [...state.registers.values()].filter(([{spec}]) => spec.unit === 'frame' && !spec.internal).map((instances): Column => {
		const {name} = instances[0].spec;
		return {
			head: '',
			width: name.length + 1,
			optional: true,
			cell: frame => instances.some(hand => hand.get() === frame) ? styled(changes.ofRegister(name)?.to === frame ? 'changed' : 'accent', `◀${name}`) : '',
		};
	});
	const colors: Column = {
		head: 'color', short: 'col', width: digits(options.cachePages), align: 'center', cell: frame => String(frame % options.cachePages),
	};
	return {
		rows: frames.count,
		current: changes.frame,
		changed: frame => changes.ofFrame(frame) !== undefined || changes.touches(pageAt(frame)),
		columns: [
			{
				head: 'frame', short: '#', width: digits(frames.count), cell: String,
			},
			...options.cachePages > 0 ? [colors] : [],
			{head: 'page', width: listing.labelWidth + '→·'.length, cell: frame => pageCell(scene, pageAt(frame), changes.ofFrame(frame))},
			bitColumn(scene, 'use', pageAt),
			bitColumn(scene, 'dirty', pageAt),
			...noteColumn(scene),
			...policy.columns.map(column => policyColumn(scene, column, pageAt)),
			...hands,
		],
	};
}
