import type {RegisterSpec} from '../containers/specs.ts';
import type {Totals} from '../totals.ts';
import type {
	BitName, Frame, Page, ProcessState, Why,
} from './terms.ts';

type PageValues = {get(page: Page): number; set(page: Page, to: number): void};

type Register = {readonly spec: RegisterSpec; get(): number; set(to: number): void};

type Frames = {
	readonly count: number;
	pageIn(frame: Frame): Page;
	frameOf(page: Page): Frame;
	load(page: Page, frame: Frame): void;
	release(page: Page): void;
	share(page: Page, frame: Frame): void;
	unshare(page: Page): void;
};

type Tables = {
	readonly count: number;
	exists(table: number): boolean;
	make(table: number, about: {page: Page; level: number; bytes: number}): void;
	unmake(table: number): void;
};

type Slots = {
	pageIn(slot: number): Page;
	slotOf(page: Page): number;
	place(page: Page, slot: number): void;
	vacate(page: Page): void;
};

type List = {
	readonly name: string;
	has(page: Page): boolean;
	before(page: Page): Page;
	insert(page: Page, after: Page): void;
	remove(page: Page): void;
};

type Lists = {
	readonly instances: readonly List[][];
	named(name: string, instance?: number): List | undefined;
	holding(page: Page, instance?: number): List | undefined;
};

type Processes = {
	stateOf(process: number): ProcessState;
	setState(process: number, to: ProcessState, why: Why): void;
};

/**
The part of `State` that an event may read and change. The containers in `State` emit events, so for events to import
`State` in turn would be a circular import.
*/
export type ReplayState = Readonly<Record<BitName, PageValues>> & {
	readonly pageCount: number;
	readonly totals: Totals;
	readonly meanResident: {closeStep(sign: 1 | -1): void};
	readonly frames: Frames;
	readonly processes: Processes;
	readonly columns: ReadonlyMap<string, PageValues>;
	readonly registers: ReadonlyMap<string, readonly Register[]>;
	readonly lists: ReadonlyMap<string, Lists>;
	readonly slots: ReadonlyMap<string, Slots>;
	readonly userState: {get(instance: number): string; set(instance: number, to: string): void} | undefined;
	readonly tables: Tables | undefined;
	blockOf(page: Page): number;
};
