// What is where in a traced program's memory, as far as Valgrind's log tells.
import path from 'node:path';
import type {Description} from '../../traces/program/description.ts';
import type {Region} from '../../traces/program/program.ts';
import {readElf} from './elf.ts';

/** The program's own file or a shared library. An address in the file, plus `bias`, is its address in memory. */
export type LoadedObject = {file: string; isProgram: boolean; bias: number; start: number; end: number};

type Label = Pick<Region, 'name' | 'kind'>;
type Claim = Label & {start: number; end: number};

/** Valgrind names its own file too, which the program never touches. */
const valgrindTool = 'lackey-';
const systemPage = 4096;
/** Valgrind gives the main thread no more stack than this. */
const largestStack = 2 ** 24;

export const labels = {
	code: {name: 'code', kind: 'code'},
	data: {name: 'data', kind: 'data'},
	heap: {name: 'heap', kind: 'heap'},
	mappedHeap: {name: 'heap (mmap)', kind: 'heap'},
	stack: {name: 'stack', kind: 'stack'},
	threadStack: {name: 'thread stack', kind: 'stack'},
	file: {name: 'mapped file', kind: 'mapping'},
} as const satisfies Record<string, Label>;

type Span = {start: number; end: number};

const holds = ({start, end}: Span, address: number): boolean => start <= address && address < end;

function widened(span: Span | undefined, address: number): Span {
	return {start: Math.min(span?.start ?? address, address), end: Math.max(span?.end ?? address, address)};
}

export class AddressSpace {
	/** For a script, this is its interpreter. */
	program: LoadedObject | undefined;
	private objects: LoadedObject[] = [];
	/** By a key, as a program may map the same addresses over and over. */
	private readonly claims = new Map<string, Claim>();
	private heap: Span | undefined;
	private stack: (Span & {first: number}) | undefined;

	/** `programFile` is undefined for a script. Its interpreter is the first object that Valgrind names. */
	constructor(private readonly programFile: string | undefined) {
		// Valgrind names no object that lacks a data segment, as a program in assembly may.
		if (programFile !== undefined && readElf(programFile)?.isFixed) {
			this.load(programFile, 0);
		}
	}

	load(file: string, bias: number): void {
		const segments = readElf(file)?.segments ?? [];
		const isProgram = file === (this.programFile ?? this.program?.file ?? file);
		if (segments.length === 0 || (isProgram && this.program)) {
			return;
		}

		const [start, end] = [segments[0].start + bias, segments.at(-1)!.end + bias];
		const object = {
			file, isProgram, bias, start, end,
		};
		this.objects.push(object);
		if (isProgram) {
			this.program = object;
			for (const segment of segments) {
				this.claim(segment.isCode ? labels.code : labels.data, segment.start + bias, segment.end + bias);
			}
		} else if (!path.basename(file).startsWith(valgrindTool)) {
			this.claim({name: path.basename(file), kind: 'library'}, start, end);
		}
	}

	/** Forgets the library at this address, which another may take. */
	unload(address: number): void {
		this.objects = this.objects.filter(object => !holds(object, address));
	}

	objectAt(address: number): LoadedObject | undefined {
		return this.objects.findLast(object => holds(object, address));
	}

	/** The label of the latest mapping that holds this address. */
	labelAt(address: number): Label | undefined {
		return [...this.claims.values()].findLast(claim => holds(claim, address));
	}

	/** Widens the range to whole pages, as the system does. */
	claim({name, kind}: Label, from: number, to: number): void {
		const [start, end] = [Math.floor(from / systemPage) * systemPage, Math.ceil(to / systemPage) * systemPage];
		this.claims.set(`${start} ${end} ${name}`, {
			name, kind, start, end,
		});
	}

	/** The heap lies between the lowest and the highest value that `brk` returns. */
	moveBreak(address: number): void {
		this.heap = widened(this.heap, address);
	}

	/** Hears each read and write. The first that is outside the program's files is to the stack. */
	touch(address: number): void {
		const {stack} = this;
		if (stack === undefined) {
			this.stack = this.objectAt(address) ? undefined : {first: address, start: address, end: address + 1};
		} else if (Math.abs(address - stack.first) < largestStack) {
			stack.start = Math.min(stack.start, address);
			stack.end = Math.max(stack.end, address + 1);
		}
	}

	regions(): Description['regions'] {
		for (const [label, span] of [[labels.heap, this.heap], [labels.stack, this.stack]] as const) {
			if (span) {
				this.claim(label, span.start, span.end);
			}
		}

		return withoutOverlaps([...this.claims.values()])
			.map(({start, end, ...label}) => ({...label, start: start.toString(16), end: end.toString(16)}));
	}
}

/** Addresses that held one thing and later another have both names. */
function labelOf(labelsThere: readonly Label[]): Label {
	const names = labelsThere.map(({name}) => name).toSorted();
	const shown = names.length > 3 ? [...names.slice(0, 2), 'others'] : names;
	return {name: shown.join(' or '), kind: names.length === 1 ? labelsThere[0].kind : 'mapping'};
}

/** A sweep over the claims' edges, in order of address. Neighbors with the same name are joined. */
function withoutOverlaps(claims: readonly Claim[]): Claim[] {
	const edges = claims
		.flatMap(claim => [{at: claim.start, change: 1, claim}, {at: claim.end, change: -1, claim}])
		.toSorted((a, b) => a.at - b.at);
	const open = new Map<string, Label & {count: number}>();
	const regions: Claim[] = [];
	for (const [index, {at, change, claim: {name, kind}}] of edges.entries()) {
		open.set(name, {name, kind, count: (open.get(name)?.count ?? 0) + change});
		const there = [...open.values()].filter(({count}) => count > 0);
		const end = edges.at(index + 1)?.at ?? at;
		if (there.length > 0 && end > at) {
			const label = labelOf(there);
			const last = regions.at(-1);
			const start = last?.end === at && last.name === label.name ? regions.pop()!.start : at;
			regions.push({...label, start, end});
		}
	}

	return regions;
}
