import {figuresOf, timeParts, type Figures} from '../analysis/figures.ts';
import {isAboutTranslation} from '../analysis/translation.ts';
import type {State} from '../log/state.ts';
import type {TotalName} from '../machine/mechanism.ts';
import {mechanisms} from '../machine/mechanisms.ts';
import {canSegfault, isPlain} from '../machine/setup.ts';
import {hasLevels} from '../machine/translation/geometry.ts';
import {
	counted, decimal, grouped, percent, time,
} from '../text/numbers.ts';
import type {Run, Script} from '../timeline/run.ts';
import {describeInput, describeSetup} from './description.ts';
import {columnWidths, sheetText, type Sheet} from './tables/sheet.ts';

const frozenRule = 'each access is judged against the state at the start, and no fault is served';

/** The paragraphs above a report. */
export function runHeading(run: Run, {title}: Script): string[] {
	const rule = run.options.frozen ? frozenRule : run.rule.charAt(0).toLowerCase() + run.rule.slice(1);
	return [...title === undefined ? [] : [title], describeInput(run), `${describeSetup(run).join(', ')}: ${rule}.`];
}

/** Both ways of working out the average memory access time, with the numbers filled in. */
export function amatFormulas({hits, faults}: Figures, {memoryTime, diskTime}: Run['options']): [string, string] {
	const shareOf = (count: number): string => `${grouped(count)}/${grouped(hits + faults)}`;
	const missCost = `${shareOf(faults)} x ${time(diskTime)}`;
	return [`${time(memoryTime)} + ${missCost}`, `${shareOf(hits)} x ${time(memoryTime)} + ${missCost}`];
}

/** The rows that the run's mechanisms put after a total's own row, or after the place where that would be. */
function mechanismRows(previous: TotalName, run: Run, state: State): string[][] {
	return mechanisms.flatMap(mechanism => (mechanism.totals ?? []).flatMap(({key, row}) => {
		if (row === undefined || (row.after ?? 'pageOuts') !== previous) {
			return [];
		}

		const own = [row.label, grouped(state.totals[key]), row.remark?.(state.totals, run) ?? ''];
		return [...mechanism.isOn(run) ? [own] : [], ...mechanismRows(key, run, state)];
	}));
}

function countRows(run: Run, state: State): string[][] {
	const {trace, options} = run;
	const {accesses, faults, compulsory, evictions, pageIns, pageOuts, diskReads, diskWrites, kills} = state.totals;
	const count = (key: TotalName, label: string, remark = ''): string[][] =>
		[[label, grouped(state.totals[key]), remark], ...mechanismRows(key, run, state)];
	const inOperations = (pages: number, operations: number, name: string): string =>
		pages === operations ? '' : `, in ${counted(operations, name)}`;
	const fillsOnce = isPlain(trace, options) && evictions === faults - Math.min(faults, options.frames);
	const isCutShort = kills > 0 && accesses < trace.length;
	const rest = isCutShort ? `of ${grouped(trace.length)}: the rest were a killed process's` : '';
	const kinds = `${grouped(compulsory)} compulsory, ${grouped(faults - compulsory)} capacity`;
	// A frozen machine moves no page, but the rows of its mechanisms keep their places.
	const moves: typeof count = (key, ...words) => count(key, ...words).slice(options.frozen ? 1 : 0);
	return [
		...count('accesses', 'accesses', rest),
		...count('hits', 'hits'),
		...count('faults', 'faults', options.frozen ? 'not served' : kinds),
		...moves('evictions', 'evictions', fillsOnce ? 'the faults after the frames filled' : ''),
		...moves('pageIns', 'page-ins', `pages read from disk${inOperations(pageIns, diskReads, 'read')}`),
		...moves('pageOuts', 'page-outs', `dirty pages written to disk${inOperations(pageOuts, diskWrites, 'write')}`),
	];
}

/** The totals that a worksheet asks for. */
export function totalsAsked(run: Run): string[] {
	const {options} = run;
	const ofTranslation = [
		...canSegfault(options) ? ['segfaults'] : [],
		...options.tlb > 0 ? ['TLB hits'] : [],
		...hasLevels(options) ? ['table reads'] : [],
	];
	const moves = options.frozen ? [] : ['evictions', 'page-outs'];
	return ['faults', ...moves, ...isAboutTranslation(run) ? ofTranslation : [], 'hit rate'];
}

/** What an access takes with its translation, where that is more than one read of the page table. */
function perAccessRows({elapsedNs, accesses}: Figures, {options}: Run): string[][] {
	const remark = `elapsed / ${grouped(accesses)}; AMAT leaves translation out`;
	const costsMore = options.tlb > 0 || hasLevels(options);
	return costsMore && accesses > 0 ? [['per access', time(elapsedNs / accesses), remark]] : [];
}

/** Each total as a name, a value and a remark. */
export function totalRows(run: Run, state: State): string[][] {
	const {trace, options} = run;
	const figures = figuresOf(state, run);
	const mean = figures.meanResident;
	const meanRemark = 'pages in memory after an access, on average';
	const [amat, weighted] = amatFormulas(figures, options);
	const warm = `${percent(figures.warmHitRate)} without the compulsory faults`;
	return [
		...countRows(run, state),
		...mean === undefined || options.frozen ? [] : [['mean resident', decimal(mean), meanRemark]],
		['hit rate', percent(figures.hitRate), options.frozen ? '' : warm],
		['AMAT', time(figures.amatNs), amat],
		['AMAT, weighted', time(figures.amatWeightedNs), weighted],
		...perAccessRows(figures, run),
		['elapsed', time(figures.elapsedNs), `of simulated time${options.frozen ? ', with no fault served' : ''}:`],
		...timeParts(state.totals, run).map(([name, part]) => [`  ${name}`, time(part), '']),
		...trace.starts ? [['utilization', percent(figures.utilization), 'of the time, some process ran']] : [],
	];
}

export function processSheet(run: Run, state: State): Sheet | undefined {
	const {processes} = figuresOf(state, run);
	return processes && {
		heads: ['process', 'state', 'accesses', 'hits', 'faults', 'hit rate', 'evictions', 'page-ins', 'page-outs'],
		rows: processes.map(({name, state, accesses, hits, faults, hitRate, evictions, pageIns, pageOuts}) => {
			const outcomes = [accesses, hits, faults].map(count => grouped(count));
			const transfers = [evictions, pageIns, pageOuts].map(count => grouped(count));
			return [name, state, ...outcomes, percent(hitRate), ...transfers];
		}),
		labels: 2,
	};
}

export function totalsText(run: Run, state: State): string {
	const rows = totalRows(run, state);
	const [nameWidth, valueWidth] = columnWidths(rows);
	const processes = processSheet(run, state);
	const line = ([name, value, remark]: string[]): string =>
		`${name.padEnd(nameWidth)}  ${value.padEnd(valueWidth)}  ${remark}`.trimEnd();
	return [
		...rows.map(row => `${line(row)}\n`),
		...processes ? ['\n', ...sheetText(processes)] : [],
	].join('');
}
