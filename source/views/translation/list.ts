// A translation where there is no room for the figure: the two addresses, and between them the rows in use.
import {none} from '../../log/events.ts';
import type {Size} from '../drawing/lines.tsx';
import {
	firstThatFits, fit, joined, lineWidth, range, styled, textOf, type Line,
} from '../drawing/text.ts';
import {centered} from '../tiles.ts';
import {
	frameField, indexFields, offsetFields, physicalWhole, virtualWhole, type Field, type Notation, type Whole,
} from './fields.ts';
import {hasTlb, nameColumn} from './plan.ts';
import {byteRemarks, victimRemarks} from './remarks.ts';
import {
	tableExcerpt, tlbBadge, tlbExcerpt, type Excerpt,
} from './tables.ts';
import type {Walk} from './walk.ts';

/** A line for each address, for the TLB and for each table. */
export const listHeight = (walk: Walk): number => 2 + Number(hasTlb(walk)) + walk.paging.levels;

const trimmed = (line: Line): Line => line.slice(0, line.findLastIndex(span => textOf(span).trim() !== '') + 1);

/** The line, and after it the longest remark that fits. */
function withRemark(line: Line, remarks: readonly Line[], width: number): Line {
	return firstThatFits([...remarks.map(remark => [...line, ' ', ...remark]), line], width);
}

function addressLines(walk: Walk, width: number): Line[] {
	const wholes = [virtualWhole(walk), physicalWhole(walk)];
	const wholeWidth = Math.max(...wholes.map(whole => whole.width));
	const bar = (fields: readonly Field[]): Line =>
		joined(fields.map(({text, textWidth, style}) => [styled(style, centered(text, textWidth + 2))]), ' ');
	const head = ({name, line}: Whole, isNamed: boolean): Line =>
		[...isNamed ? fit([styled('dim', name)], nameColumn) : [], ...fit(line, wholeWidth + 1)];
	const lines = (notation: Notation, frameNotation: Notation, isNamed: boolean): Line[] => {
		const offsets = offsetFields(walk, notation) ?? [];
		const pages = [bar(indexFields(walk, notation)), bar([frameField(walk, frameNotation)])];
		const pageWidth = Math.max(...pages.map(line => lineWidth(line)));
		const offsetIn = (row: number): Line => bar(offsets.slice(row, row + 1));
		const bars = pages.map((line, row) => [...fit(line, pageWidth, 'right'), ' ', ...offsetIn(row)]);
		return wholes.map((whole, row) => [...head(whole, isNamed), ...bars[row]]);
	};

	const choices = [
		lines('bits', 'bits', true),
		lines('bits', 'number', true),
		lines('bits', 'bits', false),
		lines('number', 'number', true),
		lines('number', 'number', false),
	];
	const bare = wholes.map(whole => head(whole, true));
	return choices.find(choice => choice.every(line => lineWidth(line) <= width)) ?? bare;
}

const rowInUse = ({rows, inUse}: Excerpt): Line => inUse === none ? [] : trimmed(rows[inUse]);

function lineForEach(walk: Walk, width: number): Line[] {
	const levels = range(walk.paging.levels);
	const excerpts = (terse: boolean): Excerpt[] => levels.map(level => tableExcerpt(walk, level, {rows: 1, terse}));
	const [full, terse] = [excerpts(false), excerpts(true)];
	const tlb = hasTlb(walk) ? tlbExcerpt(walk, {rows: 1, terse: true}) : undefined;
	const headWidth = Math.max(nameColumn, ...[...terse, ...tlb ? [tlb] : []].map(({title}) => title.length + 1));
	const head = ({title}: Excerpt): Line => fit([styled('dim', title)], headWidth);
	const tables = levels.map(level => {
		const isSkipped = walk.reads <= level && (walk.tlb === 'hit' || walk.trap !== undefined);
		const rows = isSkipped ? full[level].footnotes : [rowInUse(full[level]), rowInUse(terse[level])];
		const line = firstThatFits(rows.map(row => [...head(terse[level]), ...row]), width);
		return withRemark(line, isSkipped ? [] : full[level].footnotes.slice(0, 1).map(note => [' ', ...note]), width);
	});
	return [...tlb ? [withRemark([...head(tlb), ...tlbBadge(walk)], [rowInUse(tlb)], width)] : [], ...tables];
}

/** The whole way in one line. Of the tables above the last one read, only the index is left. */
function oneLine(walk: Walk, width: number): Line {
	const {tlb, reads} = walk;
	const arrow = styled('wire', '▶');
	const start = tlb ? [[styled('dim', 'TLB '), ...tlbBadge(walk)]] : [];
	const extent = {rows: 1, terse: true};
	if (tlb === 'hit') {
		return withRemark(start[0], [rowInUse(tlbExcerpt(walk, extent))], width);
	}

	const rows = range(Math.max(1, reads)).map(level => rowInUse(tableExcerpt(walk, level, extent)));
	const keys = rows.slice(0, -1).map(row => row.filter(span => textOf(span) !== '').slice(0, 1));
	const ways = [[...start, ...keys], start, []].map(before => joined([...before, rows.at(-1)!], arrow));
	return firstThatFits(ways, width);
}

export function listLines(walk: Walk, {width, height}: Size): Line[] {
	const [virtual, physical] = addressLines(walk, width);
	const isFull = height >= listHeight(walk);
	const middle = isFull ? lineForEach(walk, width) : [oneLine(walk, width)];
	const remarks = [...victimRemarks(walk), ...byteRemarks(walk).slice(1)];
	if (height > middle.length + 2) {
		return [virtual, ...middle, physical, firstThatFits([...remarks, []], width)];
	}

	// With no line of its own, the remark goes wherever there is room.
	const lines = [virtual, ...middle, physical];
	const place = lines.findLastIndex(line => lineWidth(line) + 1 + lineWidth(remarks.at(-1) ?? []) <= width);
	return lines.map((line, row) => row === place ? withRemark(line, remarks, width) : line);
}
