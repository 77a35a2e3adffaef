import {figuresOf} from '../analysis/figures.ts';
import {machineFacts} from '../analysis/machine-facts.ts';
import type {Session} from '../session/session.ts';
import {
	counted, grouped, percent, size,
} from '../text/numbers.ts';
import type {Style} from './drawing/styles.ts';
import {
	partsThatFit, styled, type Line, type Part,
} from './drawing/text.ts';

/** The faults of the whole run before the last what-if and after it, once both are known. */
function whatIfPart({whatIf, runs, quiz}: Session): Part[] {
	const [before, after] = [whatIf?.before.at(runs.selected)?.faults, runs.current.index.faults];
	if (before === undefined || after === undefined || quiz.on) {
		return [];
	}

	return [{line: [styled('neutral', ` ${counted(before, 'fault')} → ${grouped(after)} `)], priority: 10}];
}

/** The running totals: those that matter most, as far as they fit. */
export function totalsLine(session: Session, width: number): Line {
	const {state, run} = session.timeline;
	const figures = figuresOf(state, run);
	const total = (priority: number, name: string, value: string, style: Style = 'strong'): Part =>
		({line: [`${name} `, styled(style, value)], priority});
	const ofMechanisms = machineFacts(run).totals.map(({key, label, outOf}) => {
		const whole = outOf?.reduce((sum, other) => sum + state.totals[other], 0);
		const bytes = key === 'tables' ? ` (${size(state.totals.tableBytes)})` : '';
		return total(8, label, grouped(state.totals[key]) + (whole === undefined ? bytes : `/${grouped(whole)}`));
	});
	const disk = `disk: ${counted(figures.diskReads, 'read')}, ${counted(figures.diskWrites, 'write')}`;
	const parts = [
		total(9, 'faults', grouped(figures.faults), 'fault'),
		total(7, 'hits', grouped(figures.hits), 'hit'),
		total(6, 'hit rate', percent(figures.hitRate, 0)),
		...ofMechanisms,
		...run.trace.starts ? [total(8, 'CPU', percent(figures.utilization, 0))] : [],
		...run.options.frozen ? [] : [{line: [styled('dim', disk)], priority: 4}],
	];
	return partsThatFit([...session.runs.sideBySide ? [] : parts, ...whatIfPart(session)], '   ', width);
}
