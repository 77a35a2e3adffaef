import {figuresOf} from '../analysis/figures.ts';
import {machineFacts} from '../analysis/machine-facts.ts';
import type {Session} from '../session/session.ts';
import {counted, grouped, percent} from '../text/numbers.ts';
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
	const count = (priority: number, name: string, value: number | undefined, style?: Style): Part[] =>
		value === undefined ? [] : [total(priority, name, grouped(value), style)];
	const {prefetched, prefetchHits = 0, tlbHits, tlbMisses = 0, diskReads, diskWrites} = figures;
	const disk = `disk: ${counted(diskReads, 'read')}, ${counted(diskWrites, 'write')}`;
	const tlb = `${grouped(tlbHits ?? 0)}/${grouped((tlbHits ?? 0) + tlbMisses)}`;
	const parts = [
		...count(9, 'faults', figures.faults, 'fault'),
		...count(7, 'hits', figures.hits, 'hit'),
		total(6, 'hit rate', percent(figures.hitRate, 0)),
		...tlbHits === undefined ? [] : [total(8, 'TLB hits', tlb)],
		...count(8, 'segfaults', machineFacts(run).canSegfault ? figures.segfaults : undefined),
		...count(8, 'soft', figures.softFaults),
		...count(5, 'zero fills', figures.zeroFills),
		...count(8, 'cache misses', figures.cacheMisses),
		...prefetched === undefined ? [] : [total(8, 'read ahead and used', `${grouped(prefetchHits)}/${grouped(prefetched)}`)],
		...run.trace.starts ? [total(8, 'CPU', percent(figures.utilization, 0))] : [],
		{line: [styled('dim', disk)], priority: 4},
	];
	return partsThatFit([...session.runs.sideBySide ? [] : parts, ...whatIfPart(session)], '   ', width);
}
