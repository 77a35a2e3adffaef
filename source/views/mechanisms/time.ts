import {figuresOf, timeParts} from '../../analysis/figures.ts';
import {Paging} from '../../analysis/paging.ts';
import {amatFormulas} from '../../reports/run-text.ts';
import {grouped, percent, roundedTime} from '../../text/numbers.ts';
import type {Aside} from '../aside.ts';
import type {Size} from '../drawing/lines.tsx';
import {
	firstThatFits, fit, styled, type Line,
} from '../drawing/text.ts';
import type {Scene} from '../scene.ts';

const nameWidth = 'disk writes '.length;

/** With a TLB or levels, the cost of translation is worth showing. AMAT leaves it out. */
const hasOwnCost = ({timeline: {run}}: Scene): boolean => run.options.tlb > 0 || Paging.of(run).countsReads;

/** The average memory access time by both formulas, and a bar for each place where the simulated time went. */
function timeLines(scene: Scene, {width, height}: Size): Line[] {
	const {state, timeline: {run}} = scene;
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
	const {elapsedNs, accesses, amatNs} = figures;
	const each = accesses > 0 ? elapsedNs / accesses : undefined;
	const working = `${roundedTime(elapsedNs)} / ${grouped(accesses)}, with translation`;
	const perAccess = hasOwnCost(scene) ? [formula('per access', working, each)] : [];
	if (height === 1 && perAccess.length > 0) {
		const [amat, whole] = [amatNs, each].map(value => styled('strong', roundedTime(value)));
		const inWords = (words: string): Line => ['AMAT ', amat, words, whole];
		return [firstThatFits([inWords('   per access, with translation '), inWords('  per access ')], width)];
	}

	const hasRoom = height >= parts.length + perAccess.length + 2;
	const second = hasRoom ? [formula('weighted', weighted, figures.amatWeightedNs)] : [];
	return [formula('AMAT', plain, amatNs), ...second, ...perAccess, ...bars];
}

export function timeAside(scene: Scene): Aside {
	const more = hasOwnCost(scene) ? 1 : 0;
	return {
		id: 'time',
		size: {width: 64, height: 6 + more},
		heights: [1, 4 + more, 6 + (2 * more)],
		onRequest: !scene.facts.hasOwnTimes || scene.timeline.run.trace.starts !== undefined,
		lines: size => timeLines(scene, size),
	};
}
