import type {PageTables} from '../../log/containers/page-tables.ts';
import {none, type EventOf, type Page} from '../../log/events.ts';
import {bitsFor} from '../../options/levels.ts';
import {pageOrderOf} from '../../traces/page-order.ts';
import {givenState} from '../given-state.ts';
import type {Parts} from '../parts.ts';
import {
	geometryOf, hasKnownWidth, hasLevels, indicesOf, type Geometry,
} from './geometry.ts';
import {PageTree} from './page-tree.ts';
import {permissionsOf} from './protection.ts';

/** The bits that index a flat table of no given width. An invalid page that it does not list lies past its end. */
function flatTableBits(parts: Parts): number {
	const {trace: {pages}, options} = parts;
	const [{valid}, {rows}] = [permissionsOf(parts), givenState(pages, options)];
	let all = 0n;
	for (let page = 0; page < pages.count; page++) {
		all |= valid?.[page] !== 0 || rows.has(page) ? pages.number(page) : 0n;
	}

	return bitsFor(all + 1n);
}

/**
The hardware's page table walker. It reads one entry at each level, and each entry but the last gives the next table:

    root ──index 1──▶ table ──index 2──▶ table ── ... ──▶ the page's entry

A table is made when a valid page first needs it. Tables take no frames here, and are never freed.
*/
export class Walker {
	static of(parts: Parts): Walker | undefined {
		return hasLevels(parts.options) ? new Walker(parts) : undefined;
	}

	private readonly geometry: Geometry;
	private readonly levels: number;
	/** The size of one table of each level. */
	private readonly tableBytes: number[];
	private readonly tree: PageTree;
	private readonly tables: PageTables;

	private constructor(private readonly parts: Parts) {
		this.geometry = geometryOf(parts);
		this.levels = this.geometry.indexBits.length;
		const indexBits = hasKnownWidth(parts.options) ? this.geometry.indexBits : [flatTableBits(parts)];
		this.tableBytes = indexBits.map(bits => (2 ** bits) * this.geometry.entrySize);
		this.tree = PageTree.of(parts.trace.pages, this.geometry);
		this.tables = parts.state.tablesOfLevels(this.tree.count);
		this.makeFirstTables();
	}

	/** Walks to a valid page's entry. */
	walk(page: Page): void {
		const {totals, log, present} = this.parts.state;
		// With nobody listening and every table there, the reads need only be counted.
		if (log.emit === undefined && this.tables.exists(this.tree.leafOf(page))) {
			totals.tableReads += this.levels;
			return;
		}

		for (let level = 0; level < this.levels - 1; level++) {
			this.read(page, level, this.hasTable(page, level + 1) ? 'table' : 'empty');
			this.makeTable(page, level + 1);
		}

		this.read(page, this.levels - 1, present.get(page) === 1 ? 'present' : 'absent');
	}

	/** Walks towards an invalid page's entry. The walk ends early if a table on the way does not exist. */
	walkToInvalid(page: Page): void {
		let level = 0;
		for (; level < this.levels - 1 && this.hasTable(page, level + 1); level++) {
			this.read(page, level, 'table');
		}

		this.read(page, level, 'invalid');
	}

	/** Makes whichever are missing of the tables above a page, or of the first so many. */
	makeTables(page: Page, count = this.levels): void {
		for (let level = 0; level < count && !this.tables.exists(this.tree.leafOf(page)); level++) {
			this.makeTable(page, level);
		}
	}

	/** The roots, and the tables of what is given. A frozen machine cannot grow, so it has all that it will read. */
	private makeFirstTables(): void {
		const {trace, options} = this.parts;
		for (const page of pageOrderOf(trace.pages).pageAt) {
			this.makeTable(page, 0);
		}

		const {valid} = permissionsOf(this.parts);
		const accessed = options.frozen ? trace.accessed.filter(page => valid?.[page] !== 0) : [];
		for (const pages of [givenState(trace.pages, options).rows.keys(), accessed]) {
			for (const page of pages) {
				this.makeTables(page);
			}
		}

		for (const {path} of options.tableFrames ?? []) {
			const page = this.tree.pageAtPath(path);
			this.makeTables(page, page === none ? 0 : path.length + 1);
		}
	}

	private hasTable(page: Page, level: number): boolean {
		return this.tables.exists(this.tree.tableOf(page, level));
	}

	private makeTable(page: Page, level: number): void {
		if (!this.hasTable(page, level)) {
			const {totals} = this.parts.state;
			const bytes = this.tableBytes[level];
			this.tables.make(this.tree.tableOf(page, level), {page, level: level + 1, bytes});
			totals.tables++;
			totals.tableBytes += bytes;
		}
	}

	private read(page: Page, level: number, entry: EventOf<'table-read'>['entry']): void {
		const {state: {totals, log}, trace: {pages}} = this.parts;
		totals.tableReads++;
		if (log.emit !== undefined) {
			const index = indicesOf(pages.number(page), this.geometry)[level];
			log.emit({
				type: 'table-read', page, level: level + 1, index, entry,
			});
		}
	}
}
