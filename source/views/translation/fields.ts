// The fields of the two addresses. Each is as wide at every access of a run, so that the picture stands still.
import {none, type Page} from '../../log/events.ts';
import {
	address, offsetText, physicalAddress, virtualAddress,
} from '../../reports/sentences.ts';
import {tileStyle, type Style} from '../drawing/styles.ts';
import {styled, type Line} from '../drawing/text.ts';
import type {Scene} from '../scene.ts';
import {colorOf} from '../tiles.ts';
import {isRefused, type Walk} from './walk.ts';

/** How a field is written: in bits with spaces between them, in bits, or as a number. */
export type Notation = 'spaced' | 'bits' | 'number';

export type Field = {
	text: string;
	/** What it is, and its value: "index" and "24". */
	name: string;
	value: string;
	style: Style;
	/** Of the longest text and the longest value in the run. */
	textWidth: number;
	valueWidth: number;
};

/** Pages take the tints in turn, so those for levels and for the offset are ones that few pages have. */
const levelTints = [6, 5, 3, 4];
const grey = tileStyle(9);

/** The color of an index, which its row in the table has too. With one level, the index is the page. */
export function indexStyle({scene, paging, page}: Walk, level: number): Style {
	return tileStyle(paging.levels === 1 ? colorOf(scene, page) : levelTints[level % levelTints.length]);
}

export function hasBits({paging, access}: Walk): boolean {
	return access.offset === undefined || paging.geometry.offsetBits !== undefined;
}

const spacedIf = (notation: Notation, digits: string): string => [...digits].join(notation === 'spaced' ? ' ' : '');

function inBits(field: Field, value: bigint | number, bits: number, notation: Notation): Field {
	const text = spacedIf(notation, BigInt.asUintN(bits, BigInt(value)).toString(2).padStart(bits, '0'));
	return notation === 'number' ? field : {...field, text, textWidth: text.length};
}

function asNumber(name: string, value: string, valueWidth: number, style: Style): Field {
	return {
		text: value, textWidth: valueWidth, name, value, valueWidth, style,
	};
}

/** The same place, with nothing known to stand in it. */
function unknown(field: Field, notation: Notation): Field {
	const text = notation === 'number' ? '·' : field.text.replaceAll(/\S/g, '·');
	return {
		...field, text, value: '', style: 'dim',
	};
}

function virtualText({timeline: {run: {trace}}}: Scene, page: Page, offset: number | undefined): string {
	const process = trace.pages.processes.count > 0 ? `${trace.pages.process(page)}:` : '';
	return offset === undefined ? trace.pages.label(page) : process + virtualAddress(trace, page, offset);
}

/** An address as a number, and the room that it needs. */
export type Whole = {name: string; line: Line; width: number};

export function virtualWhole({scene, page, access: {offset}}: Walk): Whole {
	const {pageSize = 1} = scene.timeline.run.trace;
	const last = offset === undefined ? undefined : pageSize - 1;
	return {
		name: offset === undefined ? 'page' : 'virtual',
		line: [styled('strong', virtualText(scene, page, offset))],
		width: scene.listing.widest(page => virtualText(scene, page, last)),
	};
}

/** Page numbers lead only as far as a frame. */
export function physicalWhole(walk: Walk): Whole {
	const {scene: {state, timeline: {run: {trace}}}, physical} = walk;
	if (trace.pageSize === undefined) {
		return {name: '', line: [], width: 0};
	}

	const missing = isRefused(walk) ? styled('fault', 'none') : styled('dim', '?');
	const text = physical && physicalAddress({trace, state}, physical.frame, physical.offset);
	const highest = physicalAddress({trace, state}, state.frames.count - 1, trace.pageSize - 1);
	return {name: 'physical', line: [text ? styled('strong', text) : missing], width: Math.max(4, highest.length)};
}

/** A page size that is no power of two has no bits to split, so the field shows the sum in their place. */
function worked(field: Field, sum: string, sumWidth: number, notation: Notation): Field {
	return notation === 'number' ? field : {...field, text: sum, textWidth: sumWidth};
}

function division(walk: Walk, field: Field, sign: string, notation: Notation): Field {
	const {scene, page, access: {offset = 0}} = walk;
	const {trace} = scene.timeline.run;
	const divisor = ` ${sign} ${address(trace, 1n, 0)}`;
	const width = virtualWhole(walk).width + divisor.length;
	return worked(field, virtualAddress(trace, page, offset) + divisor, width, notation);
}

/** The page number, as an index for each level. */
export function indexFields(walk: Walk, notation: Notation): Field[] {
	const {scene: {listing, timeline: {run: {trace}}}, paging, page} = walk;
	if (paging.levels === 1) {
		const field = asNumber('page', listing.label(page), listing.labelWidth, indexStyle(walk, 0));
		const [number, bits] = [trace.pages.number(page), paging.indexBits[0]];
		return [hasBits(walk) ? inBits(field, number, bits, notation) : division(walk, field, 'div', notation)];
	}

	return paging.indicesOf(page).map((index, level) => {
		const bits = paging.indexBits[level];
		const field = asNumber('index', String(index), String((2 ** bits) - 1).length, indexStyle(walk, level));
		return inBits(field, index, bits, notation);
	});
}

/** The offset in the virtual address and in the physical one. Page numbers have none. */
export function offsetFields(walk: Walk, notation: Notation): [Field, Field] | undefined {
	const {scene: {timeline: {run: {trace}}}, paging: {geometry: {offsetBits}}, access: {offset}, physical} = walk;
	if (offset === undefined) {
		return undefined;
	}

	const field = asNumber('offset', offsetText(trace, offset), offsetText(trace, trace.pageSize! - 1).length, grey);
	if (offsetBits === undefined) {
		const sum = worked(field, `+ ${field.value}`, field.valueWidth + 2, notation);
		return [division(walk, field, 'mod', notation), physical ? sum : unknown(sum, 'number')];
	}

	// A page of one byte has an offset of no bits.
	const written = offsetBits === 0 ? field : inBits(field, offset, offsetBits, notation);
	return [written, physical ? written : unknown(written, notation)];
}

export function frameField(walk: Walk, notation: Notation): Field {
	const {scene: {state, timeline: {run: {trace}}}, paging, frame} = walk;
	const {frameNumbers} = state;
	const number = frame === none ? 0 : frameNumbers.numberOf(frame);
	const field = asNumber('frame', frameNumbers.spell(number), frameNumbers.width, 'neutral');
	const factor = ` x ${address(trace, 1n, 0)}`;
	const written = hasBits(walk)
		? inBits(field, number, paging.frameBits(state), notation)
		: worked(field, field.value + factor, field.valueWidth + factor.length, notation);
	return frame === none ? unknown(written, hasBits(walk) ? notation : 'number') : written;
}
