import {figuresOf} from '../reports/figures.ts';
import {grouped, percent, time} from '../reports/wording.ts';
import type {Timeline} from '../timeline/timeline.ts';
import {
	partsThatFit, styled, type Line, type Part, type Style,
} from './drawing/text.ts';

function total(name: string, value: string, priority: number, style: Style = 'strong'): Part {
	return {line: [`${name} `, styled(style, value)], priority};
}

/** The running totals: those that matter most, as far as they fit. */
export function totalsLine({state, run}: Timeline, width: number): Line {
	const figures = figuresOf(state.totals, run.options);
	return partsThatFit([
		total('hits', grouped(figures.hits), 8, 'hit'),
		total('faults', grouped(figures.faults), 9, 'fault'),
		{line: [`(${grouped(figures.compulsory)} compulsory)`], priority: 4},
		total('evictions', grouped(figures.evictions), 6),
		{line: ['disk ', styled('strong', grouped(figures.pageIns)), ' in, ', styled('strong', grouped(figures.pageOuts)), ' out'], priority: 5},
		total('hit rate', percent(figures.hitRate, 1), 7),
		total('warm', percent(figures.warmHitRate, 1), 2),
		total('AMAT', time(figures.amatNs), 3),
	], '  ', width);
}
