import {none} from '../../log/events.ts';
import type {Column, Table} from '../drawing/table.ts';
import {styled} from '../drawing/text.ts';
import {valueCell, type Scene} from '../scene.ts';
import {bitColumn, digits, policyColumn} from './columns.ts';

/** Physical memory: a row for each frame. */
export function frameTable(scene: Scene): Table {
	const {state, changes, listing} = scene;
	const {frames} = state;
	const pageAt = (frame: number): number => frames.pageIn(frame);
	const label = (page: number): string => page === none ? '·' : listing.label(page);
	const pointers = [...state.registers.values()].filter(([{spec}]) => spec.unit === 'frame').map(([register]): Column => ({
		head: '',
		width: register.spec.name.length + 1,
		optional: true,
		cell: frame => register.get() === frame ? styled(changes.ofRegister(register.spec.name) ? 'changed' : 'accent', `◀${register.spec.name}`) : '',
	}));
	return {
		rows: frames.count,
		current: changes.frame,
		changed: frame => changes.ofFrame(frame) !== undefined || changes.touches(pageAt(frame)),
		columns: [
			{
				head: 'frame', short: '#', width: digits(frames.count), cell: String,
			},
			{head: 'page', width: listing.labelWidth + '→·'.length, cell: frame => valueCell(scene, pageAt(frame), changes.ofFrame(frame), label)},
			bitColumn(scene, 'use', pageAt),
			bitColumn(scene, 'dirty', pageAt),
			...[...state.columns.values()].map(column => policyColumn(scene, column, pageAt)),
			...pointers,
		],
	};
}
