// Charges each instruction to a line of source, or to its library.
import path from 'node:path';
import {limits} from '../../options/limits.ts';
import {printable} from '../../text/quoting.ts';
import type {Site} from '../../traces/program/program.ts';
import type {Note} from '../../traces/trace.ts';
import {framesOf, type Frame} from './addr2line.ts';
import type {LoadedObject} from './address-space.ts';
import {onPath} from './executables.ts';
import {isSystemFile, shortNames} from './source-files.ts';
import type {Instruction} from './valgrind-log.ts';

export type Charges = {
	sites: Site[];
	/** For each instruction, the index of its site. */
	siteOf: number[];
	/** The index of the first instruction that is in `main`. */
	main: number | undefined;
	/** The short name of each source file, by its path. */
	names: Map<string, string>;
};

const isUsers = ({file}: Frame): boolean => file !== undefined && !isSystemFile(file);

/** Code that was inlined from a system header, such as `vector::operator[]`, is charged to the line that used it. */
function blamed(frames: readonly Frame[]): Frame {
	const frame = frames.find(frame => isUsers(frame)) ?? frames.at(-1) ?? {};
	return {...frame, file: frame.file && path.normalize(frame.file)};
}

/** The frames of each of the program's own instructions, as far as they can be had. */
async function lookUp(own: readonly Instruction[], {file, bias}: LoadedObject, note: Note): Promise<Frame[][]> {
	const name = printable(path.basename(file));
	const tool = onPath('addr2line') ?? onPath('llvm-addr2line');
	const addresses = own.map(({address}) => Number(address) - bias);
	const frames = tool === undefined ? undefined : await framesOf(tool, file, addresses);
	if (tool === undefined) {
		const advice = 'Install binutils, as with "sudo apt install binutils".';
		note(`There is no addr2line on your PATH, so the accesses have no source lines. ${advice}`);
	} else if (frames === undefined) {
		note(`addr2line cannot read ${name}, so the accesses have no source lines. Try a newer binutils.`);
	} else if (!frames.flat().some(frame => isUsers(frame))) {
		// A stripped program has no names, so there is no telling whether it got as far as `main`.
		const names = new Set(frames.flat().map(frame => frame.function));
		const isEarly = frames.length === 0 || (names.has('_start') && !names.has('main'));
		note(isEarly
			? `The trace of ${name} does not reach a function main, and has no source lines.`
			: `${name} has no debug information, so the accesses have no source lines. Compile it with -g.`);
	}

	return frames ?? [];
}

function shortened(name: string | undefined): string | undefined {
	const most = limits.programNameLength;
	return name !== undefined && name.length > most ? `${name.slice(0, most - 3)}...` : name;
}

function siteOf({object}: Instruction, frame: Frame, names: Charges['names']): Site {
	if (object === undefined) {
		return {file: 'unknown code'};
	}

	const objectName = path.basename(object.file);
	const file = frame.file === undefined ? objectName : shortened(names.get(frame.file))!;
	return object.isProgram ? {file, line: frame.line, function: shortened(frame.function)} : {file, library: true};
}

export async function charge(all: Instruction[], program: LoadedObject | undefined, note: Note): Promise<Charges> {
	const own = all.filter(({object}) => object?.isProgram);
	const found = program ? await lookUp(own, program, note) : [];
	const frames = new Map(found.map((chain, index) => [own[index], chain]));
	const blames = new Map([...frames].map(([instruction, chain]) => [instruction, blamed(chain)]));
	const names = shortNames([...new Set([...blames.values()].flatMap(({file}) => file ?? []))]);

	const sites: Site[] = [];
	const indexes = new Map<string, number>();
	const indexOf = (site: Site): number => {
		const key = JSON.stringify(site);
		indexes.set(key, indexes.get(key) ?? (sites.push(site) - 1));
		return indexes.get(key)!;
	};

	// Most instructions are in libraries. Those with no frames share the site of their object.
	const objectSites = new Map<LoadedObject | undefined, number>();
	const siteIndexOf = (instruction: Instruction): number => {
		const {object} = instruction;
		const frame = blames.get(instruction);
		if (frame) {
			return indexOf(siteOf(instruction, frame, names));
		}

		if (!objectSites.has(object)) {
			objectSites.set(object, indexOf(siteOf(instruction, {}, names)));
		}

		return objectSites.get(object)!;
	};

	const main = all.findIndex(instruction => frames.get(instruction)?.at(-1)?.function === 'main');
	return {
		siteOf: all.map(instruction => siteIndexOf(instruction)),
		sites,
		main: main === -1 ? undefined : main,
		names,
	};
}
