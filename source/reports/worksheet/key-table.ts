// The textbook's table of a run, with further rows for the policy's state after each access.
import {evictionsIn, type Eviction} from '../../analysis/check/judge.ts';
import {streamOf, type Step} from '../../analysis/steps.ts';
import {
	attributesIn, listsIn, pagesIn, registersIn, type Attribute,
} from '../../analysis/worksheet/policy-state.ts';
import type {PageList} from '../../log/containers/page-lists.ts';
import type {Register} from '../../log/containers/register.ts';
import {stateEntries} from '../../log/containers/user-state.ts';
import {none, type Frame, type Page} from '../../log/events.ts';
import type {State} from '../../log/state.ts';
import {decimal} from '../../text/numbers.ts';
import {printable} from '../../text/quoting.ts';
import {cut} from '../../text/width.ts';
import {listed} from '../../text/wording.ts';
import type {Run} from '../../timeline/run.ts';
import {columnValue} from '../container-sentences.ts';
import {shortMarks, textbookTable, type TextbookTable} from '../textbook-table.ts';

/** `notes` explain the rows of state, and tell what no cell has room for. */
export type KeyTable = {table: TextbookTable; notes: string[]};

/** The rows of one container. `cells` reads the state as it is at that moment. */
type Rows = {heads: string[]; legend: string; cells(): string[]};

type Label = (page: Page) => string;

const tieMark = '*';
const longestState = 300;

export const framesOf = ({options}: Run): Frame[] => Array.from({length: options.frames}, (_, frame) => frame);

function attributeRows({spec, valueFor}: Attribute, frames: readonly Frame[], state: State): Rows {
	const text = (value: number): string => spec.kind === 'bit' ? String(value) : columnValue(spec, value);
	const cell = (page: Page): string => page === none ? '' : text(valueFor(page));
	const name = spec.kind === 'bit' ? `${spec.name} bit` : spec.name;
	const meaning = spec.kind === 'column' && spec.unit === 'access' ? 'an access number for' : `the ${name} of`;
	return {
		heads: frames.map(frame => `${spec.name} ${frame}`),
		cells: () => frames.map(frame => cell(state.frames.pageIn(frame))),
		legend: `Row "${spec.name} 0" is ${meaning} the page in frame 0.`,
	};
}

/** A list may hold every page, as some have ghosts. */
function listRows(list: PageList, pageCount: number, label: Label): Rows {
	const places = Array.from({length: pageCount}, (_, place) => place);
	const {about} = list.spec.lists.find(({name}) => name === list.name)!;
	return {
		heads: places.map(place => `${list.name} #${place + 1}`),
		cells() {
			const pages = pagesIn(list);
			return places.map(place => label(pages.at(place) ?? none));
		},
		legend: `Row "${list.name} #1" is the ${list.spec.ends[0]} page of that list (${about}).`,
	};
}

/** A hand that points at no page stands at the front of the policy's list. */
function registerRows(register: Register, state: State, label: Label): Rows {
	const {name, unit, about} = register.spec;
	const pageUnder = (): Page => register.get() === 0 ? listsIn(state)[0].front : register.get() - 1;
	return {
		heads: [name],
		cells: () => [unit === 'page' ? label(pageUnder()) : decimal(register.get())],
		legend: `Row "${name}" holds a ${unit} (${about}).`,
	};
}

function tieNote({step, victim, choice}: Eviction, label: Label): string {
	const others = listed(choice!.tied!.map(page => `page ${label(page)}`));
	return `At access ${step}, page ${label(victim)} ties with ${others}.`;
}

/** The `state` of a user's policy may be of any size, so it is told under the table whenever it changes. */
function stateNotes({number, events}: Step): string[] {
	const text = events.findLast(event => event.type === 'state')?.to;
	const entries = [...stateEntries(text ?? '{}')].map(([key, value]) => `${key} = ${value.replaceAll(',', ', ')}`);
	const shown = cut(printable(entries.join('; ')), longestState) || 'nothing';
	return text === undefined ? [] : [`After access ${number}, the state has ${shown}.`];
}

export function keyTable(run: Run, hasWrites: boolean): KeyTable {
	const stream = streamOf(run.open());
	const {state} = stream;
	const frames = framesOf(run);
	const label: Label = page => page === none ? '' : run.trace.pages.label(page);
	const groups = [
		...attributesIn(state, hasWrites).map(attribute => attributeRows(attribute, frames, state)),
		...listsIn(state).map(list => listRows(list, state.pageCount, label)),
		...registersIn(state).map(register => registerRows(register, state, label)),
	];
	const ties: Eviction[] = [];
	const states: string[] = [];
	const rowOf = (step: Step): string[] => {
		const evictions = evictionsIn(step.events, {accesses: step.number - 1, evictions: 0});
		ties.push(...evictions.filter(({choice}) => choice?.tied !== undefined));
		states.push(...stateNotes(step));
		return groups.flatMap(({cells}) => cells());
	};

	const extension = {heads: groups.flatMap(({heads}) => heads), rowOf};
	const {heads, columns: toCome} = textbookTable(run, stream, frames, {extension, marks: shortMarks});
	const columns = [...toCome];
	for (const {step} of ties) {
		columns[step - 1][heads.indexOf('evicted')] += tieMark;
	}

	// A list's rows go only as far as it ever grows.
	const isKept = heads.map((head, row) => !head.includes('#') || columns.some(cells => cells[row] !== ''));
	const kept = (cells: string[]): string[] => cells.filter((_, row) => isKept[row]);
	const legend = groups.filter(group => kept(heads).includes(group.heads[0])).map(({legend}) => legend).join(' ');
	const aboutTies = `A ${tieMark} marks a tie. Any of the tied pages may go, and the counts stay the same.`;
	const tieNotes = [aboutTies, ...ties.map(tie => tieNote(tie, label))];
	return {
		table: {heads: kept(heads), columns: columns.map(cells => kept(cells))},
		notes: [legend, ...ties.length > 0 ? [tieNotes.join(' ')] : [], ...states],
	};
}
