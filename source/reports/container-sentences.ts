// Sentences about changes to the recorded containers. Their specs supply the words, so these fit any policy.
import {internal, nextUseColumn, type ColumnSpec} from '../log/containers/specs.ts';
import {stateEntries} from '../log/containers/user-state.ts';
import {none, type BitName} from '../log/events.ts';
import {binary, counted, decimal} from '../text/numbers.ts';
import {printable} from '../text/quoting.ts';
import {listed} from '../text/wording.ts';
import {markColumns} from './machine-sentences.ts';
import {frameName, type SentenceTable} from './sentence-table.ts';

/** For each bit, what it means once cleared and once set. */
const bitMeanings: Record<BitName, [string, string]> = {
	present: [': its entry no longer holds a frame', ': its entry now holds its frame'],
	use: ['', ''],
	dirty: ['', ': swap does not have this write'],
	lock: ['', ': it cannot be a victim'],
};

function slotName(table: string, slot: number): string {
	if (table === internal.swap) {
		return `block ${slot}`;
	}

	return table === internal.tlb ? `entry ${slot} of the TLB` : `slot ${slot} of the ${table}`;
}

const isNever = ({name}: ColumnSpec, value: number): boolean => name === nextUseColumn && value === none;

export function columnValue(spec: ColumnSpec, value: number): string {
	if (spec.unit === 'byte') {
		return binary(value);
	}

	return isNever(spec, value) ? 'never' : String(value);
}

function accessName(spec: ColumnSpec, value: number): string {
	if (isNever(spec, value)) {
		return 'never';
	}

	return value > 0 ? `access ${value}` : `time ${value}, before the first access`;
}

/** A list with a word for a name takes an article: "the queue", but "T1". */
function listTitle(family: string, name: string): string {
	if (!/^[a-z]/.test(name)) {
		return name;
	}

	return family.startsWith(`${internal.tlb} `) ? `the TLB's ${name}` : `the ${name}`;
}

const longestValue = 40;
const mostChangesTold = 3;

function brief(text: string): string {
	const characters = [...printable(text.slice(0, 2 * longestValue))];
	const shown = characters.length > longestValue ? [...characters.slice(0, longestValue - 3), '...'] : characters;
	return shown.join('');
}

/** What a user's policy did to each key of its state. */
function stateChanges(from: string, to: string): string[] {
	const [before, after] = [stateEntries(from), stateEntries(to)];
	const keys = [...new Set([...after.keys(), ...before.keys()])].filter(key => before.get(key) !== after.get(key));
	const told = keys.slice(0, mostChangesTold).map(key =>
		after.has(key) ? `sets state.${brief(key)} to ${brief(after.get(key)!)}` : `deletes state.${brief(key)}`);
	const untold = keys.length - told.length;
	return untold > 0 ? [...told, `changes ${counted(untold, 'more key')}`] : told;
}

export const containerSentences = {
	bit: ({bit, to}, label) => `${to ? 'Set' : 'Clear'} the ${bit} bit of page ${label}${bitMeanings[bit][to]}.`,
	set({column, from, to}, label, {state}) {
		const words = markColumns.get(column);
		if (words !== undefined) {
			return to
				? `Mark page ${label} as ${words.mark}, until ${words.until}.`
				: `Page ${label} is no longer marked as ${words.mark}.`;
		}

		const {spec} = state.columns.get(column)!;
		// A name such as "loaded" is a verb, and one such as "last use" is a noun.
		if (spec.unit === 'access' && column.endsWith('ed')) {
			return `Page ${label} is ${column} at ${accessName(spec, to)}.`;
		}

		return spec.unit === 'access'
			? `Page ${label}'s ${column} is ${accessName(spec, to)}.`
			: `Page ${label}'s ${column} goes from ${columnValue(spec, from)} to ${columnValue(spec, to)}.`;
	},
	register({register, instance = 0, from, to}, _, {state, trace: {pages}}) {
		if (register === internal.workingSet) {
			const change = `${to > from ? 'grows' : 'shrinks'} to ${counted(to, 'page')}`;
			return `Process ${pages.processName(instance)}'s working set ${change}.`;
		}

		const {name, unit, about} = state.registers.get(register)![0].spec;
		if (unit === 'number') {
			// A name of several words takes an article: "The last fault", but "p".
			const subject = name.includes(' ') ? `The ${name}` : name;
			return `${subject}, ${about}, goes from ${decimal(from)} to ${decimal(to)}.`;
		}

		if (unit === 'frame') {
			return `The ${name} moves on to ${frameName(to, {state})}.`;
		}

		return `The ${name} moves on to ${to === 0 ? 'the oldest page' : `page ${pages.label(to - 1)}`}.`;
	},
	move({lists, from, to}, label, {state}) {
		if (to === undefined) {
			return `Page ${label} leaves ${listTitle(lists, from!)}.`;
		}

		const [, back] = state.lists.get(lists)!.spec.ends;
		const end = `the ${back === 'back' ? back : `${back} end`} of ${listTitle(lists, to)}`;
		if (from === undefined) {
			return `Page ${label} joins ${end}.`;
		}

		// A page that is written in a cluster keeps its age, so it need not go to the end.
		if (lists === internal.buffer) {
			return `Page ${label} moves to ${listTitle(lists, to)}.`;
		}

		const origin = from === to ? '' : ` from ${listTitle(lists, from)}`;
		return `Page ${label} moves${origin} to ${end}.`;
	},
	state({from, to}) {
		const changes = stateChanges(from, to);
		return `The policy ${changes.length > 0 ? listed(changes) : 'reorders the keys of its state'}.`;
	},
	place: ({table, slot}, label) => `Page ${label} takes ${slotName(table, slot)}.`,
	vacate: ({table, slot}, label) => `Page ${label} gives up ${slotName(table, slot)}.`,
} satisfies Partial<SentenceTable>;
