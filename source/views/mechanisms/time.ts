import {figuresOf, timeParts} from '../../analysis/figures.ts';
import {amatFormulas} from '../../reports/run-text.ts';
import {percent, roundedTime} from '../../text/numbers.ts';
import type {Aside} from '../aside.ts';
import type {Size} from '../drawing/lines.tsx';
import {
	firstThatFits, fit, styled, type Line,
} from '../drawing/text.ts';
import type {Scene} from '../scene.ts';

const nameWidth = 'disk writes '.length;

/** The average memory access time by both formulas, and a bar for each place where the simulated time went. */
function timeLines({state, timeline: {run}}: Scene, {width, height}: Size): Line[] {
	const figures = figuresOf(state, run);
	const [plain, weighted] = amatFormulas(figures, run.options);
	const formula = (name: string, text: string, value: number | undefined): Line => {
		const result = [...fit([styled('strong', name)], nameWidth), styled('strong', roundedTime(value))];
		return value === undefined ? result : firstThatFits([[...result, ` = ${text}`], result], width);
	};

	const parts = timeParts(state.totals, run).toSorted((a, b) => b[1] - a[1]);
	const barWidth = Math.max(0, Math.min(40, width - nameWidth - 18));
	const bars = parts.map(([name, part]): Line => {
		const share = part / (figures.elapsedNs || 1);
		const bar = styled('accent', '█'.repeat(Math.round(share * barWidth)));
		const label = [...fit([styled('dim', name)], nameWidth), ...fit([roundedTime(part)], 9)];
		return [...label, bar, styled('dim', ` ${percent(share, 0)}`)];
	});
	const second = height >= parts.length + 2 ? [formula('weighted', weighted, figures.amatWeightedNs)] : [];
	return [formula('AMAT', plain, figures.amatNs), ...second, ...bars];
}

export function timeAside(scene: Scene): Aside {
	return {
		id: 'time',
		size: {width: 64, height: 6},
		heights: [1, 4, 6],
		onRequest: !scene.facts.hasOwnTimes || scene.timeline.run.trace.starts !== undefined,
		lines: size => timeLines(scene, size),
	};
}
