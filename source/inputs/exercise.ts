// The exercise that the quiz makes from its seed when it is given no input.
import alea from 'seedrandom/lib/alea.js';
import {geometryOf, hasKnownWidth, hasLevels} from '../machine/translation/geometry.ts';
import type {TableEntry} from '../options/given-values.ts';
import {architecturePageSize, impliedPageSize, isPowerOfTwo} from '../options/levels.ts';
import {withDefaults} from '../options/parse.ts';
import type {Given} from '../options/sweep.ts';
import type {Options} from '../options/table.ts';
import {listedPages} from '../traces/listed-pages.ts';
import {Pages} from '../traces/pages.ts';
import type {TypedInput} from './input-words.ts';

type Draw = () => number;

/** At the end of a listed page, after any process. */
const pageNumber = /(?<=^|:)(?:\d+|0x[\da-f]+)$/i;

const usualLength = 8;
const longest = 1000;

/** A table that fits a screen: so many pages in frames, on disk and invalid. */
const usual = {resident: 4, onDisk: 2, invalid: 1};
const mostResident = 12;

/** Up to `count` different numbers below `end`, in a random order. */
function drawDistinct(count: number, end: number, draw: Draw): number[] {
	const drawn = new Set<number>();
	while (drawn.size < Math.min(count, end)) {
		drawn.add(Math.floor(draw() * end));
	}

	return [...drawn];
}

/** With `-f`, every frame is taken, so that a fault has a victim. Otherwise each page on disk has a free frame. */
function drawMachine(given: Given, pageSize: number, spell: (number: number) => string, draw: Draw): Given {
	const options = withDefaults(given);
	const {pageBits, signExtends, mostFrames} = geometryOf({trace: {pages: new Pages(), pageSize}, options});
	const freeCount = given.frames === undefined && !options.frozen ? usual.onDisk : 0;
	const wanted = Math.min(given.frames ?? usual.resident, mostResident);
	const ample = 2 * (wanted + usual.resident);
	const frames = drawDistinct(wanted + freeCount, Math.min(mostFrames ?? ample, ample), draw);
	// The upper half of a 64-bit machine's addresses is the kernel's.
	const bits = hasKnownWidth(options) ? Math.min(pageBits - (signExtends ? 1 : 0), 52) : 4;
	const pages = drawDistinct(wanted + usual.onDisk + usual.invalid, 2 ** bits, draw);
	const resident = Math.max(1, Math.min(wanted, frames.length, pages.length - usual.onDisk - usual.invalid));
	const entries = pages.map((page, index): TableEntry => ({
		page: spell(page),
		...index < resident && {frame: spell(frames[index])},
		...index >= resident + usual.onDisk && {invalid: true},
	}));
	const free = frames.slice(resident).toSorted((a, b) => a - b).map(frame => spell(frame));
	const pageTable = entries.toSorted((a, b) => Number(a.page) - Number(b.page));
	return free.length === 0 ? {pageTable} : {pageTable, freeFrames: free};
}

/** Addresses in the pages of a given machine, or of one that is drawn too. Each page is asked before any is again. */
function translationExercise(given: Given): TypedInput {
	const {seed = 0, length = usualLength, ...rest} = given;
	const draw = alea(`exercise ${seed}`);
	const pageSize = impliedPageSize(given) ?? architecturePageSize;
	const spell = (number: number | bigint): string =>
		isPowerOfTwo(pageSize) ? `0x${number.toString(16)}` : String(number);
	const hasPages = (given.pageTable ?? given.tlbEntries) !== undefined;
	const machine = {...hasPages ? {} : drawMachine(given, pageSize, spell, draw), ...rest, pageSize};
	const listed = [...new Set(listedPages(new Pages(), withDefaults(machine)).map(({written}) => written))];
	const order = drawDistinct(length, listed.length, draw);
	const addresses = Array.from({length: Math.min(length, longest)}, (_, index) => {
		const written = listed[order.at(index) ?? Math.floor(draw() * listed.length)];
		const offset = BigInt(Math.floor(draw() * pageSize));
		return written.replace(pageNumber, page => spell((BigInt(page) * BigInt(pageSize)) + offset));
	});
	return {words: [addresses.join(' ')], given: machine};
}

/** These say in their own way which pages there are or where they go, which a drawn page table would contradict. */
function placesPages({preload, processes, valid, freeFrames, placement}: Options): boolean {
	return (preload ?? processes ?? valid ?? freeFrames) !== undefined || placement === 'coloring';
}

/** Options about addresses ask for an exercise on translation, and any others for one on replacement. */
export function exerciseFor(given: Given): TypedInput {
	const options = withDefaults(given);
	const {frames, pageSize, frozen, pageTable, tlbEntries} = options;
	const asksForTable = (pageSize !== undefined || frozen || hasLevels(options)) && !placesPages(options);
	if (asksForTable || (pageTable ?? tlbEntries) !== undefined) {
		return translationExercise(given);
	}

	// With two pages more than frames, about half the accesses hit.
	const workload = {workload: 'uniform', pages: frames + 2, length: Math.min(4 * frames, 40) + 2};
	return {words: [], given: {...workload, ...given}};
}
