import type {Column as RecordedColumn} from '../../log/containers/column.ts';
import {none, type BitName, type Page} from '../../log/events.ts';
import {columnValue} from '../../reports/sentences.ts';
import type {Column} from '../drawing/table.ts';
import {valueCell, type Scene} from '../scene.ts';

/** Gives the page of a table's row, or `none`. */
export type PageAt = (row: number) => Page;

export function digits(count: number): number {
	return String(Math.max(0, count - 1)).length;
}

export function bitColumn(scene: Scene, bit: BitName, pageAt: PageAt): Column {
	return {
		head: bit,
		short: bit === 'use' ? bit : bit[0].toUpperCase(),
		width: '0→1'.length,
		align: 'center',
		cell: row => pageAt(row) === none ? '' : valueCell(scene, scene.state[bit].get(pageAt(row)), scene.changes.ofPage(pageAt(row), bit)),
	};
}

/** One of the policy's own columns. */
export function policyColumn(scene: Scene, column: RecordedColumn, pageAt: PageAt): Column {
	const {spec} = column;
	const widest = String(scene.timeline.run.trace.length).length;
	const format = (value: number): string => spec.unit === 'access' && value === 0 ? '·' : columnValue(spec, value);
	return {
		head: spec.name,
		width: spec.unit === 'byte' ? '00000000→00000000'.length : widest + 1 + Math.max(widest, format(none).length),
		optional: true,
		cell: row => pageAt(row) === none ? '' : valueCell(scene, column.get(pageAt(row)), scene.changes.ofPage(pageAt(row), spec.name), format),
	};
}
