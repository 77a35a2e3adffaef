// The tables above the last level of a given page table, so that a student can walk them on paper.
import {Paging} from '../../analysis/paging.ts';
import type {Page} from '../../log/events.ts';
import type {State} from '../../log/state.ts';
import type {Run} from '../../timeline/run.ts';
import {pageOrderOf} from '../../traces/page-order.ts';
import {folded, type Paper, type Section} from '../tables/fitting.ts';
import {inBase} from './access-table.ts';

/** A column of a table that has a row for each of some pages. */
export type Column = [head: string, cell: (page: Page) => string];

/** The tables on the way to some pages. Levels count from 0 at the root, and the tables below it are T1, T2, ... */
export class UpperTables {
	private readonly paging: Paging;
	/** For each level but the last, a page under each of its entries that leads to a table. */
	private readonly entries: Page[][] = [];
	private readonly names = new Map<string, string>();

	constructor(private readonly run: Run, state: State, pages: Iterable<Page>) {
		const {rowOf} = pageOrderOf(run.trace.pages);
		const inOrder = [...new Set(pages)].toSorted((a, b) => rowOf[a] - rowOf[b]);
		this.paging = Paging.of(run);
		for (let level = 1; level < this.paging.levels; level++) {
			const reaching = inOrder.filter(page => this.paging.hasTable(state, page, level));
			const tables = new Map(reaching.map(page => [this.pathTo(page, level), page]));
			this.entries.push([...tables.values()]);
			for (const path of tables.keys()) {
				this.names.set(path, `T${this.names.size + 1}`);
			}
		}
	}

	/** How many tables there are below the roots. Each takes a row of the table above it. */
	get count(): number {
		return this.names.size;
	}

	/** The columns that say where a page's entry stands at a level, by default the last. */
	placeColumns(level = this.paging.levels - 1): Column[] {
		const {run, paging} = this;
		const {pages} = run.trace;
		const owner: Column[] = pages.processes.count > 0 ? [['process', page => pages.process(page)!]] : [];
		const table: Column[] = level === 0 ? owner : [['table', page => this.nameOf(page, level)]];
		return [...table, [`index ${level + 1}`, page => inBase(run, paging.indicesOf(page)[level])]];
	}

	sections(paper: Paper): Section[] {
		return this.entries.map((pages, level) => {
			const frameOf = (page: Page): string | undefined => this.paging.frameOfTable(page, level + 1);
			const frame: Column = ['in frame', page => frameOf(page) ?? '-'];
			const columns: Column[] = [
				...this.placeColumns(level),
				['leads to', page => this.nameOf(page, level + 1)],
				...pages.some(page => frameOf(page) !== undefined) ? [frame] : [],
			];
			const rows = pages.map(page => columns.map(([, cell]) => cell(page)));
			const sheet = folded({heads: columns.map(([head]) => head), rows, labels: 0}, paper);
			return {text: this.caption(level), sheet};
		});
	}

	private caption(level: number): string {
		const {paging, entries} = this;
		const name = paging.geometry.tableNames[level];
		const subject = `Level ${level + 1} of the page table${name.startsWith('Level') ? '' : ` (${name})`}`;
		if (level > 0) {
			return `${subject}.`;
		}

		const frame = paging.frameOfTable(entries[0][0], 0);
		const place = frame === undefined ? '' : `, in frame ${frame}`;
		return `${subject}${place}. If a walk comes to an entry that is not listed, that entry has no table under it.`;
	}

	private nameOf(page: Page, level: number): string {
		return this.names.get(this.pathTo(page, level))!;
	}

	private pathTo(page: Page, level: number): string {
		return [this.run.trace.pages.index.owner(page), ...this.paging.indicesOf(page).slice(0, level)].join('.');
	}
}
