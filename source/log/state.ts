import {Bits} from './containers/bits.ts';
import {Column} from './containers/column.ts';
import {FrameTable} from './containers/frame-table.ts';
import {PageLists} from './containers/page-lists.ts';
import {PageTables} from './containers/page-tables.ts';
import {ProcessTable} from './containers/process-table.ts';
import {Register} from './containers/register.ts';
import {Slots} from './containers/slots.ts';
import {
	internal, type ColumnSpec, type ContainerSpec, type ListsSpec, type RegisterSpec, type Shape, type SlotsSpec,
} from './containers/specs.ts';
import {UserState} from './containers/user-state.ts';
import type {BitName, Page, Recorder} from './events.ts';
import type {Blocks, Numbering} from './numbering.ts';
import {ResidentMean} from './resident-mean.ts';
import {Store} from './store.ts';
import {zeroTotals, type Totals} from './totals.ts';

/**
Everything that can be on screen. The simulator changes a `State` and its containers emit the events;
a replay applies those events to another, and the two stay equal.
*/
export class State {
	readonly log: Recorder = {emit: undefined};
	readonly store = new Store();
	readonly totals: Totals = this.store.keepNumbers(zeroTotals());
	readonly meanResident = new ResidentMean(this.totals, this.store);
	readonly pageCount: number;
	readonly frames: FrameTable;
	readonly frameNumbers: Numbering;
	readonly blocks: Blocks;
	readonly processes: ProcessTable;

	// The page table entry's bits.
	readonly present: Bits;
	readonly use: Bits;
	readonly dirty: Bits;
	readonly lock: Bits;

	// What policies and mechanisms have declared, by name.
	readonly columns = new Map<string, Column>();
	readonly registers = new Map<string, Register[]>();
	readonly lists = new Map<string, PageLists>();
	readonly slots = new Map<string, Slots>();
	/** Only a run of a user's policy has this. */
	userState: UserState | undefined;
	/** Only a run with levels has this. */
	tables: PageTables | undefined;
	private readonly containers: ContainerSpec[] = [];

	constructor(shape: Shape) {
		const {pageCount, frameNumbers, blocks, containers} = shape;
		const entries = this.store.add(new Uint8Array(pageCount));
		const bits = (name: BitName): Bits => new Bits(name, entries, this.log);
		this.pageCount = pageCount;
		this.frames = new FrameTable(frameNumbers.count, pageCount, this.store, this.log);
		this.frameNumbers = frameNumbers;
		this.blocks = blocks;
		this.processes = new ProcessTable(shape, this.store, this.log);
		this.present = bits('present');
		this.use = bits('use');
		this.dirty = bits('dirty');
		this.lock = bits('lock');
		for (const spec of containers) {
			this.declare(spec);
		}
	}

	get shape(): Shape {
		const {pageCount, frameNumbers, blocks, processes: {count, owners}, containers} = this;
		return {
			pageCount, frameNumbers, blocks, processCount: count, owners, containers,
		};
	}

	/** The number of a page's swap block. Anonymous pages take blocks as they need them, and may have `none`. */
	blockOf(page: Page): number {
		return this.slots.get(internal.swap)?.slotOf(page) ?? this.blocks.numberOf(page);
	}

	column(spec: Omit<ColumnSpec, 'kind'>): Column {
		this.declare({kind: 'column', ...spec});
		return this.columns.get(spec.name)!;
	}

	/** One for each instance. */
	register(spec: Omit<RegisterSpec, 'kind'>): Register[] {
		this.declare({kind: 'register', ...spec});
		return this.registers.get(spec.name)!;
	}

	pageLists(spec: Omit<ListsSpec, 'kind'>): PageLists {
		this.declare({kind: 'lists', ...spec});
		return this.lists.get(spec.name)!;
	}

	slotTable(spec: Omit<SlotsSpec, 'kind'>): Slots {
		this.declare({kind: 'slots', ...spec});
		return this.slots.get(spec.name)!;
	}

	tablesOfLevels(count: number): PageTables {
		this.declare({
			kind: 'tables', name: internal.tables, internal: true, count,
		});
		return this.tables!;
	}

	/** Adds a container, once. Instances of a policy share it, as no page belongs to two of them. */
	declare(spec: ContainerSpec): void {
		if (this.containers.some(({kind, name}) => kind === spec.kind && name === spec.name)) {
			return;
		}

		this.containers.push(spec);
		switch (spec.kind) {
			case 'column': {
				const values = this.store.add(new Int32Array(this.pageCount));
				this.columns.set(spec.name, new Column(spec, values, this.log));
				break;
			}

			case 'register': {
				const values = this.store.add(new Float64Array(spec.instances));
				const registers = Array.from(values, (_, instance) => new Register(spec, instance, values, this.log));
				this.registers.set(spec.name, registers);
				break;
			}

			case 'lists': {
				this.lists.set(spec.name, new PageLists(spec, this.pageCount, this.store, this.log));
				break;
			}

			case 'slots': {
				this.slots.set(spec.name, new Slots(spec, this.pageCount, this.store, this.log));
				break;
			}

			case 'state': {
				this.userState = new UserState(spec.instances, this.store, this.log);
				break;
			}

			case 'tables': {
				this.tables = new PageTables(spec.count, this.store, this.log);
				break;
			}

			case 'bit': {
				break;
			}
		}
	}
}
