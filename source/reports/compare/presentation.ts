import {anomaliesIn, type Anomaly} from '../../analysis/compare/anomalies.ts';
import {curvesOf, type Result} from '../../analysis/compare/result.ts';
import {policyNamed} from '../../policies/registry.ts';
import {
	counted, decimal, grouped, percent,
} from '../../text/numbers.ts';
import type {Chart, Histogram, Point} from '../charts/chart.ts';
import type {LongSheet, Sheet} from '../tables/sheet.ts';
import {timeWriterFor} from '../time-digits.ts';

const signed = (count: number): string => `${count > 0 ? '+' : ''}${grouped(count)}`;

/** Its rows are made as they are read, since a million of them would fill memory. */
export function resultsSheet(results: readonly Result[]): LongSheet {
	const time = timeWriterFor(results.map(({shared}) => shared.amatNs));
	const columns: Array<[string, (result: Result) => string]> = [
		['policy', ({shared}) => shared.policy],
		['frames', ({frames}) => grouped(frames)],
		['faults', ({shared}) => grouped(shared.faults)],
		['hit rate', ({shared}) => percent(shared.hitRate)],
		['warm', ({shared}) => percent(shared.warmHitRate)],
		['write-backs', ({shared}) => grouped(shared.pageOuts)],
		['AMAT', ({shared}) => time(shared.amatNs)],
	];
	if (results[0].shared.processes && 'utilization' in results[0].shared) {
		columns.splice(2, 0, ['processes', ({shared}) => String(shared.processes!.length)]);
		columns.splice(-1, 1, ['utilization', ({shared}) => percent(shared.utilization)]);
	}

	if (results.every(({optimal}) => optimal !== undefined)) {
		columns.push(['over OPT', ({shared, optimal}) => signed(shared.faults - optimal!)]);
	}

	const rows = {
		* [Symbol.iterator]() {
			for (const result of results) {
				yield columns.map(([, cell]) => cell(result));
			}
		},
	};
	return {heads: columns.map(([head]) => head), rows, labels: 1};
}

/** A policy with random victims has anomalies all along its curve. They are listed, but would clutter a chart. */
const isRandom = (policy: string): boolean => policyNamed(policy).options?.includes('seed') ?? false;

export function anomalySentence({policy, frames, faults, moreFrames, moreFaults}: Anomaly): string {
	const luck = isRandom(policy) ? ', by luck' : '';
	const fewer = `${grouped(faults)} times with ${counted(frames, 'frame')}`;
	const more = `${grouped(moreFaults)} with ${grouped(moreFrames)}`;
	return `Belady's anomaly${luck}: ${policy} faults ${fewer}, but ${more}.`;
}

/** More points than any chart has places for. */
const mostPoints = 20_000;

/** A curve with the points thinned out on its flat end, where runs share their figures. */
function thinned(curve: readonly Result[]): Result[] {
	const every = Math.ceil(curve.length / mostPoints);
	const isFlat = (index: number): boolean => curve[index - 1].shared === curve.at(index + 1)?.shared;
	return curve.filter((_, index) => index % every === 0 || !isFlat(index));
}

export function hitRateChart(results: readonly Result[]): Chart {
	const curves = curvesOf(results, ({shared}) => shared.policy, ({frames}) => frames);
	const point = ({frames, shared}: Result): Point => ({x: frames, y: shared.hitRate ?? 0});
	const anomalies = anomaliesIn(results).filter(({policy}) => !isRandom(policy));
	const worse = new Set(anomalies.map(({policy, moreFrames}) => `${policy} ${moreFrames}`));
	const isWorse = ({frames, shared}: Result): boolean => worse.has(`${shared.policy} ${frames}`);
	const flagged = worse.size === 0 ? [] : results.filter(result => isWorse(result));
	return {
		xLabel: 'frames',
		yLabel: 'hit rate',
		series: [...curves].map(([name, curve]) => ({name, points: thinned(curve).map(result => point(result))})),
		flagged: {label: 'Belady\'s anomaly', points: flagged.map(result => point(result))},
	};
}

/** Utilization against the number of processes if that varies, and otherwise the hit rate against frames. */
export function chartOf(results: readonly Result[]): Chart {
	const varies = (countOf: (result: Result) => unknown): boolean =>
		results.some(result => countOf(result) !== countOf(results[0]));
	if (!varies(({shared}) => shared.processes?.length)) {
		return hitRateChart(results);
	}

	const withFrames = varies(({frames}) => frames);
	const nameOf = ({frames, shared: {policy}}: Result): string =>
		withFrames ? `${policy}, ${counted(frames, 'frame')}` : policy;
	const point = ({shared}: Result): Point => ({x: shared.processes!.length, y: shared.utilization ?? 0});
	const curves = curvesOf(results, nameOf, ({shared}) => shared.processes!.length);
	return {
		xLabel: 'processes',
		yLabel: 'utilization',
		series: [...curves].map(([name, curve]) => ({name, points: curve.map(result => point(result))})),
		flagged: {label: '', points: []},
	};
}

export function trialsHistogram({figures: {policy, frames}, trials}: Result): Histogram {
	const count = [...trials!.values()].reduce((sum, runs) => sum + runs, 0);
	const mean = [...trials!].reduce((sum, [hits, runs]) => sum + (hits * runs), 0) / count;
	const average = `${decimal(mean)} hits on average in ${counted(count, 'trial')}`;
	return {title: `${policy}, ${counted(frames, 'frame')}: ${average}`, xLabel: 'hits', counts: trials!};
}

function trialRows({frames, shared, trials}: Result): string[][] {
	const byHits = [...trials!].toSorted(([a], [b]) => a - b);
	return byHits.map(counts => [shared.policy, frames, ...counts].map(String));
}

export function trialsSheet(results: readonly Result[]): Sheet {
	const rows = results.flatMap(result => trialRows(result));
	return {heads: ['policy', 'frames', 'hits', 'trials'], rows, labels: 1};
}
