// The places in a traced program that the stepper shows, and the way from an access back to the user's own code.
import type {Program, Site} from '../traces/program/program.ts';

/**
A line of source, a function that has no lines, or a library. One line is several sites if it was compiled into
several functions, as a template is.
*/
export type Place = {
	readonly site: Site;
	/** The indexes of all its sites. */
	readonly sites: number[];
	/** Whether it is a line of the user's own code. If any file has its text, those without do not count. */
	readonly isOwn: boolean;
};

/** The first and last of a function's lines that ran. */
export type Extent = {first: number; last: number};

/** The search for the last access of the user's own code goes back no further than this, and then uses a table. */
const blockLength = 4096;

const maps = new WeakMap<Program, SourceMap>();

const functionKey = (site: Site): string => `${site.file}\n${site.function}`;

export class SourceMap {
	static of(program: Program): SourceMap {
		const map = maps.get(program) ?? new SourceMap(program);
		maps.set(program, map);
		return map;
	}

	readonly places: Place[] = [];
	/** For each site, the index of its place. */
	readonly placeOf: Int32Array;
	/** The line to show until the user's own code has run. */
	readonly entry: Site | undefined;
	private readonly indexes = new Map<string, number>();
	private readonly extents = new Map<string, Extent>();
	private readonly isOwnSite: Uint8Array;
	/** For each block of accesses, the last of the user's own code that comes before it, or 0. */
	private readonly ownBeforeBlock = [0];

	private constructor(readonly program: Program) {
		const {sites, siteOf, mainAccess} = program;
		this.placeOf = Int32Array.from(sites, (site, index) => this.add(site, index));
		this.isOwnSite = Uint8Array.from(this.placeOf, place => Number(this.places[place].isOwn));
		const main = mainAccess === undefined ? -1 : siteOf[mainAccess - 1];
		this.entry = sites[this.isOwnSite[main] === 1 ? main : this.isOwnSite.indexOf(1)];
	}

	/** There is none if the line makes no access. */
	lineAt(file: string, line: number): Place | undefined {
		return this.places[this.indexes.get(`${file}:${line}`) ?? -1];
	}

	/** The site must have a line. */
	extentOf(site: Site): Extent {
		return this.extents.get(functionKey(site))!;
	}

	/** The site of the last access that the user's own code makes, up to and including this one. */
	lastOwnSite(access: number): Site | undefined {
		const block = Math.floor(access / blockLength);
		this.cover(access);
		const own = this.lastOwnIn(block, access);
		return own === 0 ? undefined : this.program.sites[this.program.siteOf[own - 1]];
	}

	/** Fills the table up to an access, so that `lastOwnSite` need not. */
	cover(access: number): void {
		const {ownBeforeBlock, program: {siteOf}} = this;
		while (ownBeforeBlock.length * blockLength <= Math.min(access, siteOf.length)) {
			ownBeforeBlock.push(this.lastOwnIn(ownBeforeBlock.length - 1, ownBeforeBlock.length * blockLength));
		}
	}

	private lastOwnIn(block: number, last: number): number {
		const {isOwnSite, program: {siteOf}} = this;
		for (let access = last; access > block * blockLength; access--) {
			if (isOwnSite[siteOf[access - 1]] === 1) {
				return access;
			}
		}

		return this.ownBeforeBlock[block];
	}

	/** Returns the index of the site's place. */
	private add(site: Site, index: number): number {
		const {file, line} = site;
		const {sources} = this.program;
		const key = line === undefined ? functionKey(site) : `${file}:${line}`;
		if (!this.indexes.has(key)) {
			const isOwn = line !== undefined && (sources.size === 0 || sources.has(file));
			this.indexes.set(key, this.places.push({site, sites: [], isOwn}) - 1);
		}

		if (line !== undefined) {
			const {first = line, last = line} = this.extents.get(functionKey(site)) ?? {};
			this.extents.set(functionKey(site), {first: Math.min(first, line), last: Math.max(last, line)});
		}

		const place = this.indexes.get(key)!;
		this.places[place].sites.push(index);
		return place;
	}
}
