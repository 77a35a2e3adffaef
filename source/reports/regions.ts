// The names of a traced program's regions, for its pages and for the rows of the map.
import type {Page} from '../log/events.ts';
import {lowerBound} from '../text/lists.ts';
import {cut, widthOf} from '../text/width.ts';
import {regionsOfPage, type Region} from '../traces/program/program.ts';
import type {Trace} from '../traces/trace.ts';
import {PageListing} from './page-listing.ts';

const longestName = 10;
/** Stands for pages that are in no known region. */
const unknown = 'other';

/** A library does without its version and its architecture: `ld-linux-x86-64.so.2` is `ld-linux`. */
function shortName({name, kind}: Region): string {
	const short = kind === 'library' ? name.replace(/(?<=.)(?:[-_](?:x86|amd64|aarch64|arm64)|\.so\b).*/, '') : name;
	return kind === 'heap' ? kind : cut(short, longestName);
}

/** The pages of a region, by their places in the order of address: from `first` up to, but not including, `end`. */
type Stretch = {name: string; isLibrary: boolean; first: number; end: number};

function stretchesOf(trace: Trace, regions: readonly Region[]): Stretch[] {
	const {pages, starts} = trace;
	const listing = PageListing.of(trace);
	const pageSize = BigInt(trace.pageSize!);
	return Array.from({length: (starts?.length ?? 2) - 1}).flatMap((_, process) => {
		const bounds = listing.rowsOf(process);
		const firstFrom = (number: bigint): number =>
			lowerBound(...bounds, row => pages.number(listing.order.pageAt[row]) < number);
		return regions.map(region => ({
			name: shortName(region),
			isLibrary: region.kind === 'library',
			first: firstFrom(region.start / pageSize),
			end: firstFrom(((region.end - 1n) / pageSize) + 1n),
		})).filter(({first, end}) => first < end);
	});
}

/** The names of a row in so many columns. A region that goes on from the row above is only a `+`, if there is more. */
function labelOf(there: readonly Stretch[], above: Stretch | undefined, width: number): string {
	const joined = (nameOf: (stretch: Stretch) => string): string => {
		const names = there.map(stretch => stretch === above && there.length > 1 ? '' : nameOf(stretch));
		return [...new Set(names)].join('+') || unknown;
	};

	const full = joined(({name}) => name);
	return widthOf(full) <= width ? full : cut(joined(({name, isLibrary}) => isLibrary ? 'lib' : name), width);
}

const known = new WeakMap<Trace, RegionNames>();

export class RegionNames {
	/** There are none unless the trace's program has regions. */
	static of(trace: Trace): RegionNames | undefined {
		const regions = trace.program?.regions ?? [];
		if (regions.length > 0 && !known.has(trace)) {
			known.set(trace, new RegionNames(trace, stretchesOf(trace, regions)));
		}

		return known.get(trace);
	}

	/** Of the longest name that any page has. */
	readonly width: number;
	private latest: {rows: number; width: number; labels: string[]} | undefined;

	private constructor(private readonly trace: Trace, private readonly stretches: readonly Stretch[]) {
		this.width = stretches.reduce((widest, {name}) => Math.max(widest, widthOf(name)), unknown.length);
	}

	/** A large page may hold parts of several regions. */
	ofPage(page: Page): string {
		const {program, pages, pageSize} = this.trace;
		const names = regionsOfPage(program!, pages.number(page), pageSize!).map(region => shortName(region));
		return [...new Set(names)].join('+') || unknown;
	}

	/**
	Shares the pages evenly among so many rows. Each row is named for the region that has most of it. A region too small
	for that is named as well, in the row that has its middle. A row that is like the one above it has no label.
	*/
	ofRows(rows: number, width: number): string[] {
		if (this.latest?.rows !== rows || this.latest.width !== width) {
			const labels = this.labelRows(rows, width);
			this.latest = {rows, width, labels: labels.map((label, row) => label === labels[row - 1] ? '' : label)};
		}

		return this.latest.labels;
	}

	private labelRows(rows: number, width: number): string[] {
		const {stretches, trace: {pages: {count}}} = this;
		const rowOf = (place: number): number => Math.floor((place + 0.5) * rows / count);
		const startOf = (row: number): number => Math.ceil((row * count / rows) - 0.5);
		const leaders = Array.from({length: rows}, (_, row) => {
			const [from, to] = [startOf(row), startOf(row + 1)];
			const shareOf = ({first, end}: Stretch): number => Math.min(end, to) - Math.max(first, from);
			return stretches.filter(stretch => shareOf(stretch) > 0).toSorted((a, b) => shareOf(b) - shareOf(a)).at(0);
		});
		const named = new Set(leaders.map(leader => leader?.name));
		const isMinorIn = ({name, first, end}: Stretch, row: number): boolean =>
			!named.has(name) && rowOf((first + end - 1) >> 1) === row;
		return leaders.map((leader, row) => {
			const there = stretches.filter(stretch => stretch === leader || isMinorIn(stretch, row));
			return labelOf(there, leaders[row - 1], width);
		});
	}
}
