import {utilizationBetween} from '../../analysis/figures.ts';
import {machineFacts} from '../../analysis/machine-facts.ts';
import {internal} from '../../log/containers/specs.ts';
import {none} from '../../log/events.ts';
import {grouped, percent} from '../../text/numbers.ts';
import {cut, widthOf} from '../../text/width.ts';
import type {Column, Table} from '../drawing/table.ts';
import {
	fit, sparkline, styled, type Line, type Style,
} from '../drawing/text.ts';
import {framesOf, processStyle, type Scene} from '../scene.ts';
import {digits} from './columns.ts';
import {listItems} from './policy-items.ts';

const stateStyles: Partial<Record<string, Style>> = {
	running: 'hit', blocked: 'fault', killed: 'fault', suspended: 'aside', done: 'dim',
};

/** The disk's queue, and the processor's utilization over the run so far. */
function schedulerLines(scene: Scene, width: number): Line[] {
	const {state, timeline: {index, step, length, run: {options}}} = scene;
	const queue = state.lists.get(internal.diskQueue)?.instances[0][0];
	if (queue === undefined) {
		return [];
	}

	const sizes = state.registers.get(internal.workingSet) ?? [];
	const demand = state.processes.active().reduce((sum, process) => sum + (sizes.at(process)?.get() ?? 0), 0);
	const alarm = state.totals.thrashing ? ` THRASHING ${demand}>${machineFacts(scene.timeline.run).residentFrames} ` : '';
	const cells = Math.min(length, width - 13);
	const shares = Array.from({length: Math.floor(cells * step / length)}, (_, cell) => {
		const [before, after] = index.between(length * cell / cells, length * (cell + 1) / cells) ?? [];
		return after && utilizationBetween(before, after, options);
	});
	return [
		[styled('dim', ' disk '), ...fit(listItems(scene, queue, width - 7 - alarm.length), width - 7 - alarm.length), styled('alarm', alarm)],
		[
			styled('dim', ' CPU '),
			...fit([styled('strong', percent(utilizationBetween(undefined, state.totals, options), 0))], 7),
			styled('accent', shares.map(share => sparkline(share ?? 0)).join('')),
		],
	];
}

export function processTable(scene: Scene): Table {
	const {state, changes, timeline: {run: {trace}}} = scene;
	const {processes} = state;
	const {resident, faults, accesses} = processes.accounts;
	const names = trace.pages.processes.spellings.map(name => cut(name, 10));
	const sizes = state.registers.get(internal.workingSet);
	const optional = (shown: unknown, column: Column): Column[] => shown ? [column] : [];
	return {
		rows: processes.count,
		current: changes.page === none ? none : scene.process,
		changed: process => changes.ofProcess(process),
		footer: {rows: sizes ? 2 : 0, lines: width => schedulerLines(scene, width)},
		columns: [
			{
				head: '', width: Math.max(...names.map(name => widthOf(name))), align: 'left', cell: process => styled(processStyle(state, process), names[process]),
			},
			{
				head: 'state',
				width: (sizes ? 'suspended' : 'running').length,
				align: 'left',
				cell: process => styled(changes.ofProcess(process) ? 'changed' : stateStyles[processes.stateOf(process)] ?? 'plain', processes.stateOf(process)),
			},
			{
				head: 'holds', width: digits(state.frames.count + 1), cell: process => String(resident[process]),
			},
			...optional(sizes, {head: 'needs', width: digits(state.pageCount + 1), cell: process => String(sizes?.at(process)?.get())}),
			...optional(state.registers.has(internal.firstFrame), {head: 'share', width: digits(state.frames.count), cell: process => String(framesOf(state, process).count)}),
			{
				head: 'faults', width: grouped(trace.length).length, optional: true, cell: process => grouped(faults[process]),
			},
			{
				head: 'fault rate', short: 'rate', width: '99.9%'.length, cell: process => percent(accesses[process] === 0 ? undefined : faults[process] / accesses[process], 1),
			},
		],
	};
}
