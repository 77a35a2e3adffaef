// The table of an exercise on translation: a row for each access, and a column for each step of the working.
import type {Step, StepStream} from '../../analysis/steps.ts';
import {translator, type Translation} from '../../analysis/translation.ts';
import type {State} from '../../log/state.ts';
import {geometryOf, hasLevels} from '../../machine/translation/geometry.ts';
import {widthOf} from '../../text/width.ts';
import type {Run} from '../../timeline/run.ts';
import {tlbSets} from '../../traces/listed-pages.ts';
import {byteText, offsetText, physicalAddress} from '../sentences.ts';
import {widthOn, withColumns, type Paper} from '../tables/fitting.ts';
import type {Sheet} from '../tables/sheet.ts';
import {typedAccess} from '../typed-form.ts';

/** A cell is undefined where the access has no such thing, as a segfault has no frame. */
type Column = {head: string; cell(step: Step, translation: Translation): string | undefined};

/** A number in the base of the input. */
export function inBase({trace}: Run, number: number | bigint): string {
	return trace.pages.hex ? `0x${number.toString(16)}` : String(number);
}

export function tagText(run: Run, tag: string): string {
	return run.trace.pages.named ? tag : inBase(run, BigInt(tag));
}

function only(isThere: unknown, ...columns: Column[]): Column[] {
	return isThere ? columns : [];
}

function questionColumns({trace}: Run): Column[] {
	return [
		{head: 'access', cell: ({number}) => String(number)},
		{
			head: trace.offsets ? 'address' : 'page',
			cell: ({outcome: {access}}) => typedAccess(trace, {...access, offset: access.offset ?? 0}),
		},
	];
}

/** What follows from the address alone. A single index would be the page again. */
function splitColumns(run: Run): Column[] {
	const {trace, options} = run;
	const levels = hasLevels(options) ? geometryOf(run).indexBits : [];
	const page: Column = {head: 'page', cell: ({outcome}) => trace.pages.label(outcome.access.page)};
	const offset: Column = {head: 'offset', cell: ({outcome}) => offsetText(trace, outcome.access.offset!)};
	const indices = levels.map((_, level): Column =>
		({head: `index ${level + 1}`, cell: (_, {indices}) => inBase(run, indices![level])}));
	return [...only(trace.offsets, page, offset), ...only(levels.length > 1, ...indices)];
}

/** In a TLB of one set, the tag would be the page again. */
function tlbColumns(run: Run): Column[] {
	const set: Column = {head: 'TLB set', cell: (_, {tlbSet}) => inBase(run, tlbSet!)};
	const tag: Column = {head: 'TLB tag', cell: (_, {tlbTag}) => tagText(run, tlbTag!)};
	const hit: Column = {head: 'TLB', cell: (_, {tlbHit}) => tlbHit ? 'hit' : 'miss'};
	return [...only(tlbSets(run.options) > 1, set, tag), ...only(run.options.tlb > 0, hit)];
}

/** What follows from the state of the machine. */
function outcomeColumns({trace, options}: Run, state: State): Column[] {
	const physical = ({frame, outcome}: Step): string | undefined =>
		frame === undefined ? undefined : physicalAddress({trace, state}, frame, outcome.access.offset!);
	const value = (_: Step, {value}: Translation): string | undefined =>
		value === undefined ? undefined : byteText(trace, value);
	const evicted = ({outcome}: Step): string | undefined =>
		outcome.evicted.map(page => trace.pages.label(page)).join(',') || undefined;
	return [
		{head: 'result', cell: ({outcome: {result}}) => result === 'soft' ? 'soft fault' : result},
		{head: 'frame', cell: ({frame}) => frame === undefined ? undefined : state.frameNumbers.label(frame)},
		...only(trace.offsets, {head: 'physical', cell: physical}),
		...only(options.memoryBytes, {head: 'value', cell: value}),
		...only(!options.frozen, {head: 'evicted', cell: evicted}),
	];
}

/** Its first `split` columns are the access and the split of its address. */
export type AccessTable = {heads: string[]; split: number; rowOf(step: Step): string[]};

/** `absent` stands where an access has no answer. With `blank`, what that gives for its head stands for each answer. */
export function accessTable(run: Run, state: State, absent: string, blank?: (head: string) => string): AccessTable {
	const [questions, split] = [questionColumns(run), splitColumns(run)];
	const answers = [...split, ...tlbColumns(run), ...outcomeColumns(run, state)];
	const columns = [...questions, ...blank ? answers.map(({head}) => ({head, cell: () => blank(head)})) : answers];
	const translationOf = translator(run, state);
	return {
		heads: columns.map(({head}) => head),
		split: questions.length + split.length,
		rowOf(step) {
			const translation = translationOf(step.events);
			return columns.map(({cell}) => cell(step, translation) ?? absent);
		},
	};
}

/** A table that is too wide is cut after the split of the address, and further if need be. */
function partsThatFit(sheet: Sheet, {split}: AccessTable, paper: Paper): Sheet[] {
	const terse = {...sheet, heads: sheet.heads.map(head => head.replace('TLB ', ''))};
	const whole = [sheet, terse].find(form => widthOn(paper, form) <= paper.width);
	if (whole) {
		return [whole];
	}

	// Each part opens with the number of the access.
	const partOf = (columns: number[]): Sheet => withColumns(sheet, [0, ...columns]);
	const parts: number[][] = [];
	for (let column = 1; column < sheet.heads.length; column++) {
		const last = column === split && parts.length === 1 ? undefined : parts.at(-1);
		if (last && widthOn(paper, partOf([...last, column])) <= paper.width) {
			last.push(column);
		} else {
			parts.push([column]);
		}
	}

	return parts.map(columns => partOf(columns));
}

/** The rows are measured so many at a time, since there may be millions. */
const rowsPerSheet = 200;

export function * accessSheets(table: AccessTable, {steps}: StepStream, paper: Paper): Generator<Sheet> {
	let rows: string[][] = [];
	const sheets = (): Sheet[] => partsThatFit({heads: table.heads, rows, labels: 0}, table, paper);
	for (const step of steps) {
		if (rows.length === rowsPerSheet) {
			yield * sheets();
			rows = [];
		}

		rows.push(table.rowOf(step));
	}

	yield * sheets();
}

/** A line to write an answer on. Its length says nothing of the answer. */
export const lineFor = (head: string): string => '_'.repeat(Math.max(4, widthOf(head)));
