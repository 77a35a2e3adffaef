import {figuresOf, timeParts, type Figures} from '../analysis/figures.ts';
import type {State} from '../log/state.ts';
import {canSegfault, isPlain} from '../machine/setup.ts';
import {
	counted, decimal, grouped, percent, time,
} from '../text/numbers.ts';
import type {Run, Script} from '../timeline/run.ts';
import {describeInput, describeSetup} from './description.ts';
import {columnWidths, sheetText, type Sheet} from './tables/sheet.ts';

/** The paragraphs above a report. */
export function runHeading(run: Run, {title}: Script): string[] {
	return [...title === undefined ? [] : [title], describeInput(run), `${describeSetup(run).join(', ')}: ${run.rule.charAt(0).toLowerCase()}${run.rule.slice(1)}.`];
}

/** Both ways of working out the average memory access time, with the numbers filled in. */
export function amatFormulas({hits, faults}: Figures, {memoryTime, diskTime}: Run['options']): [string, string] {
	const missCost = `${grouped(faults)}/${grouped(hits + faults)} x ${time(diskTime)}`;
	return [`${time(memoryTime)} + ${missCost}`, `${grouped(hits)}/${grouped(hits + faults)} x ${time(memoryTime)} + ${missCost}`];
}

/** Each total as a name, a value and a remark. */
export function totalRows(run: Run, state: State): string[][] {
	const {trace, options} = run;
	const figures = figuresOf(state, run);
	const {compulsory, capacity, pageIns, pageOuts, diskReads, diskWrites, tlbHits = 0, tlbMisses = 0, prefetchHits = 0} = figures;
	const mean = figures.meanResident;
	const [amat, weighted] = amatFormulas(figures, options);
	const count = (name: string, value: number | undefined, remark = ''): string[][] => value === undefined ? [] : [[name, grouped(value), remark]];
	const inOperations = (pages: number, operations: number, name: string): string => pages === operations ? '' : `, in ${counted(operations, name)}`;
	const fillsOnce = isPlain(trace, options) && figures.evictions === figures.faults - Math.min(figures.faults, options.frames);
	const ended = figures.kills && figures.accesses < trace.length ? `of ${grouped(trace.length)}: the rest were a killed process's` : '';
	return [
		...count('accesses', figures.accesses, ended),
		...count('hits', figures.hits),
		...count('faults', figures.faults, `${grouped(compulsory)} compulsory, ${grouped(capacity)} capacity`),
		...count('soft faults', figures.softFaults, 'of those: the page was still in the buffer'),
		...count('zero fills', figures.zeroFills, 'of those: the page had no block'),
		...count('segfaults', canSegfault(options) ? figures.segfaults : undefined, 'refused'),
		...count('evictions', figures.evictions, fillsOnce ? 'the faults after the frames filled' : ''),
		...count('page-ins', pageIns, `pages read from disk${inOperations(pageIns, diskReads, 'read')}`),
		...count('prefetched', figures.prefetched, `of those; ${grouped(prefetchHits)} were then used`),
		...count('page-outs', pageOuts, `dirty pages written to disk${inOperations(pageOuts, diskWrites, 'write')}`),
		...count('TLB hits', figures.tlbHits, `${percent(tlbHits / (tlbHits + tlbMisses || 1))} of the lookups`),
		...count('TLB misses', figures.tlbMisses, `${grouped(figures.tlbConflictMisses ?? 0)} by conflict`),
		...count('cache misses', figures.cacheMisses),
		...count('suspensions', figures.suspensions, 'by admission control'),
		...count('kills', figures.kills, figures.kills && !(trace.starts && options.onThrash === 'kill') ? 'swap was full when a dirty page had to go' : 'by the out-of-memory killer'),
		...mean === undefined ? [] : [['mean resident', decimal(mean), 'pages in memory after an access, on average']],
		['hit rate', percent(figures.hitRate), `${percent(figures.warmHitRate)} without the compulsory faults`],
		['AMAT', time(figures.amatNs), amat],
		['AMAT, weighted', time(figures.amatWeightedNs), weighted],
		['elapsed', time(figures.elapsedNs), 'of simulated time:'],
		...timeParts(state.totals, run).map(([name, part]) => [`  ${name}`, time(part), '']),
		...trace.starts ? [['utilization', percent(figures.utilization), 'of the time, some process ran']] : [],
	];
}

export function processSheet(run: Run, state: State): Sheet | undefined {
	const {processes} = figuresOf(state, run);
	return processes && {
		heads: ['process', 'state', 'accesses', 'hits', 'faults', 'hit rate', 'evictions', 'page-ins', 'page-outs'],
		rows: processes.map(({name, state, accesses, hits, faults, hitRate, evictions, pageIns, pageOuts}) =>
			[name, state, ...[accesses, hits, faults].map(count => grouped(count)), percent(hitRate), ...[evictions, pageIns, pageOuts].map(count => grouped(count))]),
		labels: 2,
	};
}

export function totalsText(run: Run, state: State): string {
	const rows = totalRows(run, state);
	const [nameWidth, valueWidth] = columnWidths(rows);
	const processes = processSheet(run, state);
	return [
		...rows.map(([name, value, remark]) => `${`${name.padEnd(nameWidth)}  ${value.padEnd(valueWidth)}  ${remark}`.trimEnd()}\n`),
		...processes ? ['\n', ...sheetText(processes)] : [],
	].join('');
}
