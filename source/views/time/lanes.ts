// A lane for each scheduled process and one for the disk, along simulated time.
import {figuresOf} from '../../analysis/figures.ts';
import {recentPeriods, type Period} from '../../analysis/process-lanes.ts';
import {internal} from '../../log/containers/specs.ts';
import type {ProcessState} from '../../log/events.ts';
import {counted, grouped, roundedTime} from '../../text/numbers.ts';
import type {Size} from '../drawing/lines.tsx';
import {shadeStyle} from '../drawing/styles.ts';
import {screenfulOf} from '../drawing/table.ts';
import {
	firstThatFits, fit, lineWidth, range, spread, styled, type Line, type Span,
} from '../drawing/text.ts';
import {processTile, stateCell} from '../mechanisms/processes.ts';
import type {Scene} from '../scene.ts';

const signs: Record<ProcessState, string> = {
	running: '█', ready: '─', blocked: '·', suspended: 'z', done: ' ', killed: ' ',
};

/** The rows besides the lanes of the processes: the disk's lane and the key. */
export const laneExtras = 2;

/** The periods that each column covers. A column's time is a power of two, so the scale seldom changes. */
function columnsOf(periods: readonly Period[], count: number): {columns: Period[][]; span: number} {
	const now = periods.at(0)?.end ?? 0;
	const length = 2 ** Math.floor(Math.log2(Math.max(1, now - (periods.at(-1)?.start ?? 0)) / count));
	const first = Math.max(0, Math.ceil(now / length) - count);
	const columns = range(count).map((): Period[] => []);
	for (const period of periods) {
		const from = Math.max(0, Math.floor(period.start / length) - first);
		for (const column of range(Math.min(count, Math.ceil(period.end / length) - first) - from, from)) {
			const [start, end] = [(first + column) * length, (first + column + 1) * length];
			columns[column].push({...period, start: Math.max(start, period.start), end: Math.min(end, period.end)});
		}
	}

	return {columns, span: count * length};
}

const timeIn = (periods: readonly Period[]): number => periods.reduce((sum, {start, end}) => sum + end - start, 0);

const bar = (share: number): string => '▂▄▆█'[Math.ceil(4 * share) - 1] ?? signs.running;

/** However briefly a process ran, it shows: the bar is as high as its share of the column. */
function laneCell(periods: readonly Period[], process: number): Span {
	const running = timeIn(periods.filter(({states}) => states[process] === 'running'));
	if (running > 0) {
		return styled(shadeStyle(process), bar(running / timeIn(periods)));
	}

	const state = periods.at(0)?.states[process] ?? 'done';
	return styled(state === 'ready' ? shadeStyle(process) : 'dim', signs[state]);
}

function diskCell(periods: readonly Period[]): Span {
	const busy = periods.filter(({served}) => served !== undefined);
	return busy.length === 0 ? ' ' : styled(shadeStyle(busy[0].served!), bar(timeIn(busy) / timeIn(periods)));
}

/** The steady verdict on thrashing, with the working sets against memory. */
function verdict({state, facts, timeline: {index, step}}: Scene, width: number): Line {
	const sizes = state.registers.get(internal.workingSet)!;
	const demand = grouped(state.processes.active().reduce((sum, process) => sum + sizes[process].get(), 0));
	const spell = index.record.spellAt(step);
	const badge = spell && step < spell.to ? [styled('bad', ' THRASHING '), ' '] : [];
	const need = `need ${demand} of ${counted(facts.residentFrames, 'frame')}`;
	return firstThatFits([[...badge, `working sets ${need}`], [...badge, need], badge], width);
}

export function laneLines(scene: Scene, {width, height}: Size): Line[] {
	const {state, timeline} = scene;
	const {elapsedNs} = figuresOf(state, timeline.run);
	const isWide = width >= 60;
	const stateOf = (process: number): Line => isWide ? fit([stateCell(scene, process)], 10) : [];
	const head = (process: number): Line => [processTile(scene, process), ' ', ...stateOf(process)];
	const headWidth = Math.max('disk '.length, lineWidth(head(0)));
	const {columns, span} = columnsOf(recentPeriods(timeline, elapsedNs), width - headWidth);
	const visible = Math.min(state.processes.count, Math.max(1, height - laneExtras));
	const shown = range(visible, screenfulOf(scene.process, visible, state.processes.count));
	const lane = (process: number): Line => columns.map(periods => laneCell(periods, process));
	const air: Line[] = height >= (2 * state.processes.count) + laneExtras ? [[]] : [];
	const waiting = state.lists.get(internal.diskQueue)!.instances[0][0].size;
	const disk = [styled('strong', 'disk'), isWide && waiting > 0 ? styled('dim', ` ${waiting} queued`) : ''];
	const status = verdict(scene, isWide ? width - 22 : width);
	const key = `▄ runs  ─ ready  · blocked${state.totals.suspensions > 0 ? '  z suspended' : ''}`;
	const scale = elapsedNs > 0 ? `  ${roundedTime(span)} across` : '';
	const keys = [key + scale, key, ''].map(text => [styled('dim', text)]);
	return [
		...shown.flatMap(process => [[...fit(head(process), headWidth), ...lane(process)], ...air]),
		[...fit(disk, headWidth), ...columns.map(periods => diskCell(periods))],
		spread(status, firstThatFits(keys, width - lineWidth(status) - 2), width),
	];
}
