// The library's types. The build ships this file as it is, so it imports nothing.

/** References as text or as a list, or a file that holds a trace, a scenario or a log. A workload takes `undefined`. */
export type Input = string | ReadonlyArray<string | number | bigint> | {file: string} | undefined;

/** Pages as their flag takes them, such as `'0..3,8'`, or as a list. */
type Pages = string | number | ReadonlyArray<string | number>;

type PreloadedPage = {
	page: string | number;
	loaded?: number;
	used?: number;
	use?: 0 | 1 | boolean;
	dirty?: 0 | 1 | boolean;
	count?: number;
};

/** A number, or text in any base: `'31'`, `'0x1f'` or `'1FH'`. */
type Numeral = number | bigint | string;

type TableRow = Omit<PreloadedPage, 'page'> & {frame?: Numeral; block?: Numeral; protection?: string};

/** From each page to its frame, `'disk'`, `'invalid'` or its details. Only a `Map` keeps numbered pages in order. */
type PageTable = Readonly<Record<string, Numeral | TableRow>> | ReadonlyMap<Numeral, Numeral | TableRow>;

type TlbEntry = ({page: Numeral} | {set?: Numeral; tag: Numeral}) & {frame: Numeral; process?: string};

/** A page that may be evicted. `loaded` and `used` are access numbers, and `count` is its accesses, as for `lfu`. */
export type Page = {
	readonly name: string;
	readonly frame: number;
	readonly loaded: number;
	readonly used: number;
	readonly count: number;
	/** Set it to 0 to clear the bit. */
	use: 0 | 1;
	readonly dirty: 0 | 1;
};

type Choice = Page | {page: Page; reason?: string};

/**
A policy of your own. It returns one of `pages`, which are in order of their frames. `state` starts as `{}`, lasts from
call to call, and holds plain data. Give its type, with every key optional, as in `ChooseVictim<{hand?: number}>`.
*/
export type ChooseVictim<State = Record<string, unknown>> = (pages: Page[], state: State) => Choice;

/** A built-in policy's name, a module's path, or a function. Typed as a method, it may narrow the type of `state`. */
type Policy = string | {choose(pages: Page[], state: Record<string, unknown>): Choice}['choose'];

/** The options of one run: the flags of `pagestep log` in camel case. `pagestep --help-all` explains each. */
export type Options = {
	policy?: Policy;
	frames?: number;

	tie?: 'oldest' | 'newest' | 'lru' | 'frame';
	useBitOnLoad?: 0 | 1;
	keepCounts?: boolean;
	clockMax?: number;
	singleSweep?: boolean;
	ageOnly?: boolean;
	hand?: Numeral;
	tick?: number;
	window?: number;

	preload?: string | ReadonlyArray<string | number | PreloadedPage>;
	tlb?: number;
	tlbPolicy?: 'lru' | 'fifo' | 'random';
	tlbWays?: number;
	valid?: Pages;
	readOnly?: Pages;
	lock?: Pages;
	anonymous?: boolean;
	swap?: number;
	lowWatermark?: number;
	highWatermark?: number;
	buffer?: number;
	cluster?: number;
	prefetch?: number;
	cachePages?: number;
	placement?: 'first' | 'coloring';

	pageTable?: string | PageTable;
	freeFrames?: string | readonly Numeral[];
	tlbEntries?: string | readonly TlbEntry[];
	frozen?: boolean;
	memoryBytes?: string | Readonly<Record<string, string>>;
	tableFrames?: string | Readonly<Record<string, Numeral>>;

	arch?: 'x86-32' | 'x86-64' | 'sv32' | 'sv39' | 'arm64';
	virtualBits?: number;
	physicalBits?: number;
	physicalMemory?: number | string;
	entrySize?: number;
	indexBits?: string | readonly number[];
	levels?: number;

	processes?: number;
	scope?: 'global' | 'local';
	allocation?: 'equal' | 'proportional';
	tlbSwitch?: 'tag' | 'flush';
	quantum?: number;
	thrashWindow?: number;
	onThrash?: 'none' | 'suspend' | 'kill';

	seed?: number;
	/** A time has its unit, as in `'100ns'`. */
	memoryTime?: string;
	diskTime?: string;
	tlbTime?: string;

	/** In bytes, or with a unit, as in `'4KiB'`. */
	pageSize?: number | string;
	collapse?: boolean;
	column?: string | number;
	columns?: string | readonly string[];
	skip?: number;
	inputFormat?: string;
	draws?: number;

	workload?: string;
	pages?: number;
	length?: number;
	writes?: number;
	skew?: number;
	/** Rows and columns, as `'128x64'` or `[128, 64]`. */
	shape?: string | readonly [number, number];
	order?: 'rows' | 'columns';
	elementSize?: number | string;
	base?: Numeral;
};

export type SimulateOptions = Options & {steps?: boolean};

/** One count, a list of counts, or a range such as `'1..100'`. */
type Counts = number | readonly number[] | string;

export type CompareOptions = Omit<Options, 'policy' | 'frames' | 'processes'> & {
	policy?: Policy | readonly Policy[];
	frames?: Counts;
	processes?: Counts;
	trials?: number;
};

/** Pages and addresses are strings, with numbers in decimal, so that 64-bit values stay exact. */
type Step = {
	page: string;
	write: boolean;
	hit: boolean;
	evicted: string[];
	/** The page in each frame after the access, or `null` for a free frame. */
	frames: Array<string | null>;
	process?: string;
	segfault?: boolean;
	address?: string;
	physical?: string;
	offset?: number;
	/** The index into the table of each level, from the root down. */
	indices?: number[];
	tlbHit?: boolean;
	tlbSet?: number;
	tlbTag?: string;
	/** The byte at the physical address, where memory's bytes are given. */
	value?: number;
};

type Totals = {
	accesses: number;
	hits: number;
	faults: number;
	segfaults: number;
	evictions: number;
	pageIns: number;
	pageOuts: number;
	/** From 0 to 1. Like every rate and average, it is `null` if it would be 0 / 0. */
	hitRate: number | null;
};

/** A line of a traced program. Code with no line has, as its `file`, the name of its library or of the program. */
export type Line = {file: string; line: number | null; function: string | null; accesses: number; faults: number};

/** What `pagestep run --json` prints. Each optional key comes with the option that it belongs to. */
export type Result = Totals & {
	policy: string;
	frames: number;
	compulsory: number;
	capacity: number;
	diskReads: number;
	diskWrites: number;
	warmHitRate: number | null;
	amatNs: number | null;
	amatWeightedNs: number | null;
	elapsedNs: number;
	tlbHits?: number;
	tlbMisses?: number;
	tlbConflictMisses?: number;
	zeroFills?: number;
	softFaults?: number;
	prefetched?: number;
	prefetchHits?: number;
	tableReads?: number;
	tables?: number;
	tableBytes?: number;
	cacheMisses?: number;
	suspensions?: number;
	kills?: number;
	utilization?: number | null;
	meanResident?: number | null;
	processes?: Array<Totals & {name: string; resident: number; state: string}>;
	steps?: Step[];
	/** For a program that `pagestep exec --save` has saved: the lines that ran, most faults first. */
	lines?: Line[];
	/** How many of the trials had each number of hits. */
	trials?: Record<string, number>;
};

/** What `pagestep compare --json` prints. An anomaly is a step to the next frame count that faults more. */
export type Comparison = {
	results: Result[];
	anomalies: Array<{policy: string; frames: number; faults: number; moreFrames: number; moreFaults: number}>;
};

/** A line of the log. Which fields it has depends on its `type`: see docs/log.md. */
export type LogEvent = {
	[field: string]: unknown;
	type: string;
	page?: string;
	process?: string;
	frame?: number;
	write?: boolean;
};

/** Makes one run, and returns what `pagestep run --json` prints. */
export function simulate(input: Input, options: SimulateOptions & {steps: true}): Promise<Result & {steps: Step[]}>;
export function simulate(input: Input, options?: SimulateOptions): Promise<Result>;

/** Runs each policy at each size, and returns what `pagestep compare --json` prints. */
export function compare(input: Input, options?: CompareOptions): Promise<Comparison>;

/** Yields the lines that `pagestep log` writes after its header, as objects. The run goes on as they are taken. */
export function events(input: Input, options?: Options): AsyncGenerator<LogEvent, void>;
