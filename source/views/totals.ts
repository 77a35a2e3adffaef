import {figuresOf} from '../analysis/figures.ts';
import {machineFacts} from '../analysis/machine-facts.ts';
import {grouped, percent, time} from '../text/numbers.ts';
import type {Timeline} from '../timeline/timeline.ts';
import {
	fit, lineWidth, partsThatFit, styled, type Line, type Part, type Style,
} from './drawing/text.ts';

/** The running totals: those that matter most, as far as they fit. Each has room to grow, so none moves as it counts. */
export function totalsLine({state, run}: Timeline, width: number): Line {
	const figures = figuresOf(state, run);
	const most = grouped(run.trace.length);
	const total = (priority: number, line: (value: string) => Line, value: string, widest = most): Part =>
		({line: fit(line(value), Math.max(lineWidth(line(widest)), lineWidth(line(value)))), priority});
	const named = (name: string, style: Style = 'strong') => (value: string): Line => [`${name} `, styled(style, value)];
	const count = (priority: number, name: string, value: number, style?: Style): Part => total(priority, named(name, style), grouped(value));
	const optional = (priority: number, name: string, value: number | undefined): Part[] => value === undefined ? [] : [count(priority, name, value)];
	const {trace} = run;
	return partsThatFit([
		count(8, 'hits', figures.hits, 'hit'),
		count(9, 'faults', figures.faults, 'fault'),
		total(4, value => [`(${value} compulsory)`], grouped(figures.compulsory), grouped(run.trace.pages.count)),
		count(6, 'evictions', figures.evictions),
		count(2, 'page-ins', figures.pageIns),
		count(5, 'page-outs', figures.pageOuts),
		total(7, named('hit rate'), percent(figures.hitRate, 1), '99.9%'),
		...optional(7.5, 'TLB hits', figures.tlbHits),
		...optional(7.5, 'segfaults', machineFacts(run).canSegfault ? figures.segfaults : undefined),
		...optional(6.5, 'soft', figures.softFaults),
		...optional(6.5, 'zero fills', figures.zeroFills),
		...optional(6.5, 'cache misses', figures.cacheMisses),
		...figures.prefetched === undefined ? [] : [total(6.5, named('ahead used'), `${grouped(figures.prefetchHits!)}/${grouped(figures.prefetched)}`, `${most}/${most}`)],
		...trace.starts ? [total(7.5, named('CPU'), percent(figures.utilization, 1), '99.9%')] : [],
		total(1, named('warm'), percent(figures.warmHitRate, 1), '99.9%'),
		total(3, named('AMAT'), time(figures.amatNs), '9.999999 ms'),
	], '  ', width);
}
