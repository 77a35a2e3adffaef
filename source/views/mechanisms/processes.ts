import {internal} from '../../log/containers/specs.ts';
import {grouped, percent} from '../../text/numbers.ts';
import {cut, widthOf} from '../../text/width.ts';
import type {Aside} from '../aside.ts';
import {tileStyle, type Style} from '../drawing/styles.ts';
import {
	rowsInSight, tableLines, tableWidths, type Column, type Table,
} from '../drawing/table.ts';
import {
	flow, lineWidth, styled, type Span,
} from '../drawing/text.ts';
import {digits} from '../machine/columns.ts';
import {framesOf, type Scene} from '../scene.ts';
import {centered} from '../tiles.ts';

const stateStyles: Partial<Record<string, Style>> = {
	running: 'strong', blocked: 'dim', killed: 'fault', suspended: 'aside', done: 'dim',
};

/** A process's name, as a tile of its color. */
export function processTile({timeline: {run: {trace: {pages}}}}: Scene, process: number): Span {
	const names = pages.processes.spellings.map(name => cut(name, 10));
	return styled(tileStyle(process), centered(names[process], Math.max(...names.map(name => widthOf(name))) + 2));
}

export function stateCell({state: {processes}}: Scene, process: number): Span {
	return styled(stateStyles[processes.stateOf(process)] ?? 'plain', processes.stateOf(process));
}

function processTable(scene: Scene): Table {
	const {state, timeline: {run: {trace}}} = scene;
	const {resident, faults, accesses} = state.processes.accounts;
	const sizes = state.registers.get(internal.workingSet);
	const count = (head: string, most: number, valueOf: (process: number) => number): Column =>
		({head, width: grouped(most).length, cell: process => grouped(valueOf(process))});
	const rateOf = (process: number): string =>
		percent(accesses[process] === 0 ? undefined : faults[process] / accesses[process], 0);
	const stateColumn: Column = {
		head: 'state', width: 'suspended'.length, align: 'left', cell: process => stateCell(scene, process),
	};
	const hasShares = state.registers.has(internal.firstFrame);
	return {
		rows: state.processes.count,
		subjects: [scene.process],
		rowOf: page => state.processes.ownerOf(page),
		columns: [
			{head: '', width: lineWidth([processTile(scene, 0)]), cell: process => processTile(scene, process)},
			...sizes ? [stateColumn] : [],
			count('holds', state.frames.count, process => resident[process]),
			...sizes ? [count('needs', 10 ** digits(state.pageCount), process => sizes[process].get())] : [],
			...hasShares ? [count('share', state.frames.count, process => framesOf(state, process).count)] : [],
			count('faults', trace.length, process => faults[process]),
			{
				head: 'fault rate', width: '99.9%'.length, optional: true, cell: rateOf,
			},
		],
	};
}

/** A row of counts for each process. Scheduled processes have their lanes, and this only when it is asked for. */
export function processesAside(scene: Scene): Aside[] {
	const {processes} = scene.state;
	if (processes.owners === undefined) {
		return [];
	}

	const table = processTable(scene);
	const rows = 1 + Math.min(processes.count, 8);
	const summary = (process: number): Span[] =>
		[processTile(scene, process), ` holds ${processes.accounts.resident[process]}`];
	return [{
		id: 'processes',
		size: {width: tableWidths(table).at(-1)! + 2, height: rows},
		heights: [1, rows],
		onRequest: scene.timeline.run.trace.starts !== undefined,
		lines: ({width, height}) => height > 1
			? tableLines(table, Math.min(width, 60), rowsInSight(table, height - 1))
			: flow(rowsInSight(table, 8).map(process => summary(process)), '  ', width),
	}];
}
