import type {Totals} from '../log/totals.ts';
import type {Run} from '../timeline/run.ts';
import {describeInput, describeSetup} from './description.ts';
import {figuresOf} from './figures.ts';
import {grouped, percent, time} from './wording.ts';

export function runHeading(run: Run): string {
	return `${describeInput(run)}\n${describeSetup(run).join(', ')}: ${run.rule.charAt(0).toLowerCase()}${run.rule.slice(1)}.\n\n`;
}

/** Each total as a name, a value and a remark. */
export function totalRows({options}: Run, totals: Totals): Array<[string, string, string]> {
	const figures = figuresOf(totals, options);
	const {hits, faults, compulsory, capacity, evictions} = figures;
	const memory = time(options.memoryTime);
	const missCost = `${grouped(faults)}/${grouped(hits + faults)} x ${time(options.diskTime)}`;
	return [
		['accesses', grouped(figures.accesses), ''],
		['hits', grouped(hits), ''],
		['faults', grouped(faults), `${grouped(compulsory)} compulsory, ${grouped(capacity)} capacity`],
		['evictions', grouped(evictions), 'the faults after the frames filled'],
		['page-ins', grouped(figures.pageIns), 'pages read from disk'],
		['page-outs', grouped(figures.pageOuts), 'dirty pages written to disk'],
		['hit rate', percent(figures.hitRate), `${percent(figures.warmHitRate)} without the compulsory faults`],
		['AMAT', time(figures.amatNs), `${memory} + ${missCost}`],
		['AMAT, weighted', time(figures.amatWeightedNs), `${grouped(hits)}/${grouped(hits + faults)} x ${memory} + ${missCost}`],
		['elapsed', time(figures.elapsedNs), 'simulated, with page table reads and write-backs'],
	];
}

export function totalsText(run: Run, totals: Totals): string {
	const rows = totalRows(run, totals);
	const [nameWidth, valueWidth] = [0, 1].map(column => Math.max(...rows.map(row => row[column].length)));
	return rows.map(([name, value, remark]) => `${`${name.padEnd(nameWidth)}  ${value.padEnd(valueWidth)}  ${remark}`.trimEnd()}\n`).join('');
}
