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

/**
The faults of the whole run before the last what-if and after it, once both are known. In a presentation the caption
says what to look at, so this gives way to the totals, and is left out unless it compares like with like.
*/
function whatIfPart({whatIf, runs, quiz, presentation}: Session, width: number): Part[] {
	const [before, after] = [whatIf?.before.at(runs.selected), runs.current.index];
	if (before?.faults === undefined || after.faults === undefined || quiz.on) {
		return [];
	}

	const isNews = before.length === after.length && before.faults !== after.faults && !runs.sideBySide;
	const text = ` ${counted(before.faults, 'fault')} → ${grouped(after.faults)} `;
	// A number that is cut short would be a wrong one.
	const isShown = text.length <= width && (isNews || !presentation);
	return isShown ? [{line: [styled('neutral', text)], priority: presentation ? 7.5 : 10}] : [];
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
		const value = grouped(state.totals[key]) + (whole === undefined ? bytes : `/${grouped(whole)}`);
		return total(key === 'tables' ? 8.5 : 8, label, value);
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
	return partsThatFit([...session.runs.sideBySide ? [] : parts, ...whatIfPart(session, width)], '   ', width);
}
