import type {Column as RecordedColumn} from '../../log/containers/column.ts';
import {nextUseColumn} from '../../log/containers/specs.ts';
import {none, type BitName, type Page} from '../../log/events.ts';
import {columnValue} from '../../reports/sentences.ts';
import type {Run} from '../../timeline/run.ts';
import type {Column} from '../drawing/table.ts';
import type {Span} from '../drawing/text.ts';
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

const preloaded = new WeakMap<Run, ReadonlySet<Page>>();

/** Found once for each run, as there may be more of them than cells on the screen. */
function preloadedPages(run: Run): ReadonlySet<Page> {
	if (!preloaded.has(run)) {
		preloaded.set(run, new Set(run.options.preload?.map(({page}) => run.trace.pages.find(page)!)));
	}

	return preloaded.get(run)!;
}

/** One of the policy's own columns. */
export function policyColumn(scene: Scene, column: RecordedColumn, pageAt: PageAt): Column {
	const {spec} = column;
	const {run} = scene.timeline;
	const isPast = spec.unit === 'access' && spec.name !== nextUseColumn;
	const earliest = isPast ? 1 - (run.options.preload?.length ?? 0) : 0;
	const widest = Math.max(String(run.trace.length).length, String(earliest).length);
	const widestNew = spec.name === nextUseColumn ? Math.max(widest, 'never'.length) : Math.max(widest, 2);
	const cell = (page: Page): Span => {
		// A column starts at 0, which is a time only for a preloaded page.
		const zeroIsBlank = spec.unit === 'access' && !(isPast && preloadedPages(run).has(page));
		const format = (value: number): string => zeroIsBlank && value === 0 ? '·' : columnValue(spec, value);
		return valueCell(scene, column.get(page), scene.changes.ofPage(page, spec.name), format);
	};

	return {
		head: spec.name,
		width: spec.unit === 'byte' ? '00000000→00000000'.length : widest + 1 + widestNew,
		optional: true,
		cell: row => pageAt(row) === none ? '' : cell(pageAt(row)),
	};
}
