// What the exercises and their key say, in no format yet.
import {streamOf} from '../../analysis/steps.ts';
import type {Answer, Variant} from '../../analysis/worksheet/variants.ts';
import {accesses, counted} from '../../text/numbers.ts';
import type {Sheet} from '../tables/sheet.ts';
import {textbookTable, type TextbookTable} from '../textbook-table.ts';
import {typedForm} from '../typed-form.ts';
import {framesOf, keyTable} from './key-table.ts';
import {rulesOf} from './rules.ts';

/** The start of what is asked or answered for one policy. */
type Part = {kind: 'part'; title: string; text: string; isFirst: boolean};

/** A line to write on for each label. */
type Blanks = {kind: 'blanks'; labels: string[]; isLong?: boolean};

type Grid = {kind: 'grid'; table: TextbookTable; isForm: boolean};

export type Item = Part | Blanks | Grid | {kind: 'paragraph'; text: string} | {kind: 'sheet'; sheet: Sheet};

/** It starts on a new sheet of paper. */
export type Page = {title: string; items: Item[]};

export const inputOf = ({answers: [{run}]}: Variant): string => typedForm(run.trace);

const hasWrites = ({answers: [{run}]}: Variant): boolean => run.trace.writes !== undefined;

const paragraph = (text: string): Item => ({kind: 'paragraph', text});

const acronyms = /^(?:[fl]ifo|[lmn][rf]u|opt|pff|arc|2q|lirs|s3-fifo)$/;

function partOpening(answers: readonly Answer[], index: number, text: string): Item {
	const {policy, frames} = answers[index].run.options;
	const name = `${acronyms.test(policy) ? policy.toUpperCase() : policy} with ${counted(frames, 'frame')}`;
	const title = answers.length > 1 ? `Part ${index + 1}: ${name}` : `Policy: ${name}`;
	return {
		kind: 'part', title, text, isFirst: index === 0,
	};
}

/** The table with only the accesses in it. A student's frames show the victims, so those need no row. */
function blankTable({run}: Answer): TextbookTable {
	const {heads, columns} = textbookTable(run, streamOf(run.open()), framesOf(run), {blank: ''});
	const kept = (cells: string[]): string[] => cells.filter((_, row) => heads[row] !== 'evicted');
	return {heads: kept(heads), columns: [...columns].map(cells => kept(cells))};
}

const aboutWrites = [
	'A w marks a write, which makes its page dirty. A dirty page is written to disk when it is evicted.',
	'Writing it makes it clean, and nothing is written at the end.',
];

function question(variant: Variant): Item[] {
	const {answers} = variant;
	const task = [
		`${answers.length > 1 ? 'In each part, memory' : 'Memory'} starts empty.`,
		'A faulting page takes the lowest free frame, or else the frame of the page that is evicted.',
		...hasWrites(variant) ? aboutWrites : [],
		'Write the page that each frame holds after each access.',
		'Mark the result F for a page fault or H for a hit.',
		'Then count the page faults, including those that fill a free frame.',
		...hasWrites(variant) ? ['Count the writes to disk too.'] : [],
	];
	const opening = `A process makes these ${accesses(answers[0].run.trace.length)} to its pages:`;
	return [`${opening} ${inputOf(variant)}`, task.join(' ')].map(text => paragraph(text));
}

export function exercisePage(variant: Variant, index: number): Page {
	const asked = ['Page faults', ...hasWrites(variant) ? ['Writes to disk'] : []];
	const parts = variant.answers.flatMap((answer, part, all): Item[] => [
		partOpening(all, part, rulesOf(answer.run)),
		{kind: 'grid', table: blankTable(answer), isForm: true},
		{kind: 'blanks', labels: asked},
	]);
	return {
		title: `Page replacement: variant ${index + 1}`,
		items: [{kind: 'blanks', labels: ['Name'], isLong: true}, ...question(variant), ...parts],
	};
}

function countsText({totals}: Answer, withWrites: boolean): string {
	const writes = withWrites ? `, ${counted(totals.pageOuts, 'write')} to disk` : '';
	const evictions = counted(totals.evictions, 'eviction');
	return `${counted(totals.faults, 'page fault')}, ${counted(totals.hits, 'hit')}, ${evictions}${writes}.`;
}

function keyPage(variant: Variant, index: number): Page {
	const parts = variant.answers.flatMap((answer, part, all): Item[] => {
		const {table, notes} = keyTable(answer.run, hasWrites(variant));
		return [
			partOpening(all, part, countsText(answer, hasWrites(variant))),
			{kind: 'grid', table, isForm: false},
			...notes.map(note => paragraph(note)),
		];
	});
	const opening = `Each column shows the state after its access. This variant's seed is ${variant.seed}.`;
	return {title: `Key to variant ${index + 1}`, items: [paragraph(opening), ...parts]};
}

/** Every variant's fault counts, for marking at a glance. */
function summaryPage(variants: readonly Variant[]): Page {
	const heads = ['variant', ...variants[0].answers.map(({run}) => run.options.policy)];
	const countsOf = ({answers}: Variant): string[] => answers.map(({totals}) => String(totals.faults));
	const rows = variants.map((variant, index) => [String(index + 1), ...countsOf(variant)]);
	return {title: 'Key: the page faults of each variant', items: [{kind: 'sheet', sheet: {heads, rows, labels: 1}}]};
}

export function keyPages(variants: readonly Variant[]): Page[] {
	const summary = variants.length > 1 ? [summaryPage(variants)] : [];
	return [...summary, ...variants.map((variant, index) => keyPage(variant, index))];
}
