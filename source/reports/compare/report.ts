import {anomaliesIn} from '../../analysis/compare/anomalies.ts';
import type {Result} from '../../analysis/compare/result.ts';
import type {Options} from '../../options/table.ts';
import {grouped} from '../../text/numbers.ts';
import {wrap} from '../../text/width.ts';
import {capitalized} from '../../text/wording.ts';
import type {Canvas, Stroke} from '../charts/strokes.ts';
import {chartSvg, histogramsSvg} from '../charts/svg-chart.ts';
import {chartLines} from '../charts/terminal-chart.ts';
import {histogramLines} from '../charts/terminal-histogram.ts';
import {toJson} from '../run-json.ts';
import {lineRecords} from '../source-lines.ts';
import {csvRow} from '../tables/csv.ts';
import {latex, markdown, type Markup} from '../tables/markup.ts';
import {sheetText} from '../tables/sheet.ts';
import {
	anomalySentence, chartOf, resultsSheet, trialsHistogram, trialsSheet,
} from './presentation.ts';

export type Comparison = {
	/** How the input was read. */
	input: string;
	results: readonly Result[];
	/** Nobody asked for these frame counts, so a table for people need not list them all. */
	thin: boolean;
};

const mostLabels = 40;

const hasTrials = ({results}: Comparison): boolean => results[0].trials !== undefined;

/** About six of the frame counts, for a table that fits a screen. */
function shown({results, thin}: Comparison): readonly Result[] {
	const counts = thin ? [...new Set(results.map(({frames}) => frames))] : [];
	const every = counts.length > 8 ? [2, 4, 5, 10, 20, 25].find(step => counts.length / step <= 6)! : 1;
	return every === 1 ? results : results.filter(({frames}) => counts.indexOf(frames) % every === every - 1);
}

function aboutLastColumns(results: readonly Result[]): string {
	if (results.every(({optimal}) => optimal !== undefined)) {
		return 'Over OPT is how many more faults there are than under OPT.';
	}

	return 'utilization' in results[0].shared
		? 'Utilization is the share of time in which some process ran.'
		: 'Add opt to -p for the distance from OPT.';
}

function remarks(comparison: Comparison): string[] {
	const {results} = comparison;
	const listed = shown(comparison).length;
	const aboutTheRest = `These are ${listed} of the ${grouped(results.length)} runs: --format csv has all.`;
	return [
		`Warm is the hit rate without compulsory faults. ${aboutLastColumns(results)}`,
		...listed < results.length ? [aboutTheRest] : [],
		...hasTrials(comparison) ? ['The table is of the first trial.'] : [],
	];
}

function * text(comparison: Comparison, {width, height, dots, draw}: Canvas): Generator<string> {
	const {input, results} = comparison;
	yield `${input}\n\n`;
	yield * sheetText(resultsSheet(shown(comparison)));
	yield `\n${wrap(remarks(comparison).join(' '), width).join('\n')}\n`;
	const anomalies = anomaliesIn(results);
	yield * anomalies.map((anomaly, index) => `${index === 0 ? '\n' : ''}${anomalySentence(anomaly)}\n`);
	const picture = (lines: Stroke[][]): string => `\n${lines.map(line => `${draw(line)}\n`).join('')}`;
	if (hasTrials(comparison)) {
		for (const result of results) {
			yield picture(histogramLines(trialsHistogram(result), width));
		}

		return;
	}

	const chart = chartOf(results);
	if (chart.series[0].points.length > 1) {
		// Each curve's label needs a line, even if the chart must scroll for it.
		const labelLines = Math.min(chart.series.length, mostLabels);
		yield picture(chartLines(chart, width, Math.max(height, labelLines), {dots}));
	}
}

function * json({results}: Comparison): Generator<string> {
	yield '{"results":[';
	for (const [index, {figures, trials, lines}] of results.entries()) {
		const more = {...trials && {trials: Object.fromEntries(trials)}, ...lines && {lines: lineRecords(lines)}};
		yield `${index > 0 ? ',' : ''}\n${toJson(Object.assign(figures, more))}`;
	}

	yield `\n],"anomalies":${toJson(anomaliesIn(results))}}\n`;
}

/** Plain numbers under the JSON's keys, or with trials a row for each number of hits. */
function * csv(comparison: Comparison): Generator<string> {
	const {results} = comparison;
	if (hasTrials(comparison)) {
		const {heads, rows} = trialsSheet(results);
		yield * [heads, ...rows].map(row => csvRow(row));
		return;
	}

	// Only some policies have a mean. It comes last, so that the other columns stand in the same places for all.
	const common = Object.keys(results[0].figures).filter(key => key !== 'meanResident');
	const hasMean = results.some(({shared}) => 'meanResident' in shared);
	const keys = [...common, 'faultsOverOpt', ...hasMean ? ['meanResident'] : []];
	yield csvRow(keys);
	for (const {figures, optimal} of results) {
		const derived: Record<string, number | undefined> = {
			processes: figures.processes?.length,
			faultsOverOpt: optimal === undefined ? undefined : figures.faults - optimal,
		};
		const cells = figures as unknown as Record<string, string | number | undefined>;
		yield csvRow(keys.map(key => String((key in derived ? derived : cells)[key] ?? '')));
	}
}

function * document(comparison: Comparison, {escape, table}: Markup): Generator<string> {
	const {input, results} = comparison;
	yield `${escape(input)}\n\n`;
	for (const sheet of [resultsSheet(shown(comparison)), ...hasTrials(comparison) ? [trialsSheet(results)] : []]) {
		yield * table(sheet);
		yield '\n';
	}

	const anomalies = anomaliesIn(results).map(anomaly => anomalySentence(anomaly));
	const paragraphs = [remarks(comparison).join(' '), ...anomalies];
	yield `${paragraphs.map(paragraph => escape(paragraph)).join('\n\n')}\n`;
}

function svg(comparison: Comparison): string {
	const {input, results} = comparison;
	const subtitle = input.replace(/^Read as (.)/, (_, first: string) => first.toUpperCase()).replace(/\.$/, '');
	if (hasTrials(comparison)) {
		return histogramsSvg(results.map(result => trialsHistogram(result)), 'Hits over seeds', subtitle);
	}

	const chart = chartOf(results);
	return chartSvg(chart, `${capitalized(chart.yLabel)} against ${chart.xLabel}`, subtitle);
}

export function comparisonReport(comparison: Comparison, format: Options['format'], canvas: Canvas): Iterable<string> {
	return {
		text: () => text(comparison, canvas),
		json: () => json(comparison),
		csv: () => csv(comparison),
		markdown: () => document(comparison, markdown),
		latex: () => document(comparison, latex),
		svg: () => [svg(comparison)],
	}[format]();
}
