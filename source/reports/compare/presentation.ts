import {policyNamed} from '../../policies/registry.ts';
import type {Chart, Histogram} from '../charts/chart.ts';
import type {Sheet} from '../tables/sheet.ts';
import {
	counted, decimal, grouped, percent, time,
} from '../wording.ts';
import {
	anomaliesIn, curvesOf, type Anomaly, type Result,
} from './comparison.ts';

export function resultsSheet(results: readonly Result[]): Sheet {
	const columns: Array<[string, (result: Result) => string]> = [
		['policy', ({figures}) => figures.policy],
		['frames', ({figures}) => grouped(figures.frames)],
		['faults', ({figures}) => grouped(figures.faults)],
		['hit rate', ({figures}) => percent(figures.hitRate)],
		['warm', ({figures}) => percent(figures.warmHitRate)],
		['write-backs', ({figures}) => grouped(figures.pageOuts)],
		['AMAT', ({figures}) => time(figures.amatNs)],
	];
	if (results[0].figures.processes && 'utilization' in results[0].figures) {
		columns.splice(2, 0, ['processes', ({figures}) => String(figures.processes!.length)]);
		columns.splice(-1, 1, ['utilization', ({figures}) => percent(figures.utilization)]);
	}

	if (results.every(({optimal}) => optimal !== undefined)) {
		columns.push(['over OPT', ({figures: {faults}, optimal}) => `${faults > optimal! ? '+' : ''}${grouped(faults - optimal!)}`]);
	}

	return {heads: columns.map(([head]) => head), rows: results.map(result => columns.map(([, cell]) => cell(result))), labels: 1};
}

/** A policy that draws its victims has anomalies all along its curve. They are listed, but would only clutter a chart. */
const isLuck = (policy: string): boolean => policyNamed(policy).options?.includes('seed') ?? false;

export function anomalySentence({policy, frames, faults, moreFrames, moreFaults}: Anomaly): string {
	const luck = isLuck(policy) ? ', by luck' : '';
	return `Belady's anomaly${luck}: ${policy} faults ${grouped(faults)} times with ${counted(frames, 'frame')}, but ${grouped(moreFaults)} with ${grouped(moreFrames)}.`;
}

export function hitRateChart(results: readonly Result[]): Chart {
	const curves = curvesOf(results, ({policy}) => policy, ({frames}) => frames);
	const point = ({figures}: Result): {x: number; y: number} => ({x: figures.frames, y: figures.hitRate ?? 0});
	const worse = new Set(anomaliesIn(results).filter(({policy}) => !isLuck(policy)).map(({policy, moreFrames}) => `${policy} ${moreFrames}`));
	return {
		xLabel: 'frames',
		yLabel: 'hit rate',
		series: [...curves].map(([name, curve]) => ({name, points: curve.map(result => point(result))})),
		flagged: {label: 'Belady\'s anomaly', points: results.filter(({figures}) => worse.has(`${figures.policy} ${figures.frames}`)).map(result => point(result))},
	};
}

/** Utilization against the number of processes where that is what varies, and otherwise the hit rate against frames. */
export function chartOf(results: readonly Result[]): Chart {
	const varies = (countOf: (result: Result) => unknown): boolean => results.some(result => countOf(result) !== countOf(results[0]));
	if (!varies(({figures}) => figures.processes?.length)) {
		return hitRateChart(results);
	}

	const withFrames = varies(({figures}) => figures.frames);
	const curves = curvesOf(results, ({policy, frames}) => withFrames ? `${policy}, ${counted(frames, 'frame')}` : policy, ({processes}) => processes!.length);
	return {
		xLabel: 'processes',
		yLabel: 'utilization',
		series: [...curves].map(([name, curve]) => ({name, points: curve.map(({figures}) => ({x: figures.processes!.length, y: figures.utilization ?? 0}))})),
		flagged: {label: '', points: []},
	};
}

export function trialsHistogram({figures: {policy, frames}, trials}: Result): Histogram {
	const count = [...trials!.values()].reduce((sum, runs) => sum + runs, 0);
	const mean = [...trials!].reduce((sum, [hits, runs]) => sum + (hits * runs), 0) / count;
	return {title: `${policy}, ${counted(frames, 'frame')}: ${decimal(mean)} hits on average in ${counted(count, 'trial')}`, xLabel: 'hits', counts: trials!};
}

export function trialsSheet(results: readonly Result[]): Sheet {
	return {
		heads: ['policy', 'frames', 'hits', 'trials'],
		rows: results.flatMap(({figures, trials}) => [...trials!].toSorted(([a], [b]) => a - b).map(counts => [figures.policy, figures.frames, ...counts].map(String))),
		labels: 1,
	};
}
