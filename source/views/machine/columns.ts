import type {Column as RecordedColumn} from '../../log/containers/column.ts';
import {nextUseColumn} from '../../log/containers/specs.ts';
import {none, type BitName, type Page} from '../../log/events.ts';
import {columnValue} from '../../reports/sentences.ts';
import type {Change} from '../changes.ts';
import type {Column} from '../drawing/table.ts';
import {valueCell, type Scene} from '../scene.ts';

/** Gives the page of a table's row, or `none`. */
export type PageAt = (row: number) => Page;

export function digits(count: number): number {
	return String(Math.max(0, count - 1)).length;
}

/**
The change to mark in a page's bit or column. A step by access marks only what tells something: that a page came or
went, that a write made it dirty, that a hit used it, and that the policy cleared a bit that it goes by.
*/
export function markedChange({changes, movements, state}: Scene, page: Page, what: string): Change | undefined {
	const change = changes.ofPage(page, what);
	if (changes.byEvent || what === 'present') {
		return change;
	}

	const hasMoved = (movements.departureOf(page) ?? movements.latest('load', page)) !== undefined;
	const isPolicys = state.shape.containers.some(({name, internal}) => name === what && !internal);
	const tells = what === 'dirty' ? !movements.departureOf(page) : isPolicys && !hasMoved;
	return tells ? change : undefined;
}

export function bitColumn(scene: Scene, bit: BitName, pageAt: PageAt): Column {
	return {
		head: bit,
		short: bit === 'use' ? bit : bit[0].toUpperCase(),
		width: '0→1'.length,
		align: 'center',
		cell(row) {
			const page = pageAt(row);
			return page === none ? '' : valueCell(scene.state[bit].get(page), markedChange(scene, page, bit));
		},
	};
}

/** How to write one page's value in a column. A column starts at 0, which is a time only for a preloaded page. */
export function formatterFor({facts}: Scene, {spec}: RecordedColumn, page: Page): (value: number) => string {
	const zeroIsTime = spec.name !== nextUseColumn && facts.residentAtStart.has(page);
	return value => spec.unit === 'access' && value === 0 && !zeroIsTime ? '·' : columnValue(spec, value);
}

/** The widest value that one of the policy's columns can hold in this run. */
export function valueWidth({timeline: {run}, facts}: Scene, {spec}: RecordedColumn): number {
	const earliest = 1 - facts.residentAtStart.size;
	const widest = Math.max(String(run.trace.length).length, String(earliest).length);
	return spec.unit === 'byte' ? 8 : Math.max(widest, spec.name === nextUseColumn ? 'never'.length : 1);
}

/** One of the policy's own columns. */
export function policyColumn(scene: Scene, column: RecordedColumn, pageAt: PageAt): Column {
	const {name} = column.spec;
	return {
		head: name,
		width: (2 * valueWidth(scene, column)) + 1,
		optional: true,
		align: 'center',
		cell(row) {
			const page = pageAt(row);
			const change = page === none ? undefined : markedChange(scene, page, name);
			return page === none ? '' : valueCell(column.get(page), change, formatterFor(scene, column, page));
		},
	};
}
