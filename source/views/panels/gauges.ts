import {figuresOf, timeParts} from '../../analysis/figures.ts';
import {machineFacts} from '../../analysis/machine-facts.ts';
import {internal} from '../../log/containers/specs.ts';
import {amatFormulas} from '../../reports/run-text.ts';
import {
	counted, grouped, percent, time,
} from '../../text/numbers.ts';
import type {Size} from '../drawing/lines.tsx';
import {
	fit, flow, styled, type Line,
} from '../drawing/text.ts';
import type {Scene} from '../scene.ts';
import {listItems} from './policy-items.ts';

/** The free frames against the watermarks, the daemon, and the page buffer's two lists. */
export function freeFrameLines(scene: Scene, {width, height}: Size): Line[] {
	const {state, changes} = scene;
	const size = machineFacts(scene.timeline.run).residentFrames;
	const free = size - state.totals.resident;
	const marks = machineFacts(scene.timeline.run).watermarks;
	// In a large memory the gauge shows the stretch around the watermarks.
	const span = Math.min(size, Math.max(8, 2 * (marks?.high ?? size)));
	const cells = Math.min(span, width - 7) * Math.max(1, Math.min(3, Math.floor((width - 7) / span)));
	const cellOf = (frames: number): number => Math.ceil(cells * Math.min(frames, span) / span);
	const gauge: Line = [styled('dim', 'free '), styled(marks && free < marks.low ? 'fault' : 'hit', '█'.repeat(cellOf(free))), styled('dim', '░'.repeat(cells - cellOf(free)))];
	const count: Line = [styled('strong', grouped(state.totals.resident)), ` of ${grouped(size)} resident`];
	const daemon: Line[] = marks
		? [
			gauge,
			[styled('accent', `${'L'.padStart(5 + cellOf(marks.low))}${cellOf(marks.high) > cellOf(marks.low) ? 'H'.padStart(cellOf(marks.high) - cellOf(marks.low)) : ''}`)],
			[styled('strong', grouped(free)), ` free (L ${grouped(marks.low)}, H ${grouped(marks.high)})`],
			['daemon ', styled(changes.daemon === 'asleep' ? 'dim' : 'changed', changes.daemon)],
		]
		: [count];
	const buffer = state.lists.get(internal.buffer)?.instances[0].map((list): Line => {
		const name = list.name.replace(' list', '').padEnd('modified '.length);
		return [styled('accent', name), ...listItems(scene, list, width - name.length)];
	}) ?? [];
	const {softFaults, pageOuts, diskWrites} = state.totals;
	const tally: Line[] = buffer.length > 0 ? [[`soft faults ${grouped(softFaults)}`], [`${grouped(pageOuts)} out in ${counted(diskWrites, 'write')}`]] : [];
	const lines = [...daemon, ...buffer, ...tally];
	// The marks under the gauge are the first to go.
	return marks && daemon.length + buffer.length > height ? lines.toSpliced(1, 1) : lines;
}

/** Both formulas for the average access time with their numbers, and where the simulated time went. */
export function timeLines({state, timeline: {run}}: Scene, {width, height}: Size): Line[] {
	const figures = figuresOf(state, run);
	const [plain, weighted] = amatFormulas(figures, run.options);
	const formula = (name: string, text: string, value: number | undefined): Line[] =>
		flow([[styled('accent', name), styled('strong', time(value))], ...value === undefined ? [] : [[`= ${text}`]]], ' ', width);
	const parts = timeParts(state.totals, run);
	const head = [...formula('AMAT ', plain, figures.amatNs), ...formula('weighted ', weighted, figures.amatWeightedNs), [styled('accent', 'elapsed '), styled('strong', time(figures.elapsedNs))]];
	const share = (part: number): number => part / (figures.elapsedNs || 1);
	if (head.length + parts.length > height) {
		return [...head.slice(0, -1), ...flow([head.at(-1)!, ...parts.map(([name, part]) => [`${name} ${percent(share(part), 1)}`])], '  ', width)];
	}

	return [...head, ...parts.map(([name, part]): Line => [
		...fit([`  ${name}`], 14),
		...fit([time(part)], 12, 'right'),
		' ',
		styled('accent', '█'.repeat(Math.round(share(part) * Math.max(0, width - 36)))),
		styled('dim', ` ${percent(share(part), 1)}`),
	])];
}
