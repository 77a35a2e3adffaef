import {figuresOf, timeParts, type Figures} from '../analysis/figures.ts';
import {isAboutTranslation} from '../analysis/translation.ts';
import type {State} from '../log/state.ts';
import type {TotalName} from '../machine/mechanism.ts';
import {mechanisms} from '../machine/mechanisms.ts';
import {canSegfault, isPlain} from '../machine/setup.ts';
import {hasLevels} from '../machine/translation/geometry.ts';
import {optionsIn, type Options} from '../options/table.ts';
import {
	counted, decimal, grouped, percent, roundedTime, time,
} from '../text/numbers.ts';
import type {Run, Script} from '../timeline/run.ts';
import {describeInput, describeSetup} from './description.ts';
import {columnWidths, sheetText, type Sheet} from './tables/sheet.ts';
import {timeWriterFor} from './time-digits.ts';

const frozenRule = 'each access is judged against the state at the start, and no fault is served';

/** The paragraphs that say what was run. */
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

function hasWrites({trace, options: {preload = [], pageTable = []}}: Run): boolean {
	return [...preload, ...pageTable].some(({dirty}) => Boolean(dirty)) || trace.writes !== undefined;
}

function countRows(run: Run, state: State): string[][] {
	const {trace, options} = run;
	const {accesses, faults, compulsory, evictions, pageIns, pageOuts, diskReads, diskWrites, kills} = state.totals;
	const count = (key: TotalName, isShown: boolean, label: string, remark = ''): string[][] =>
		[...isShown ? [[label, grouped(state.totals[key]), remark]] : [], ...mechanismRows(key, run, state)];
	const inOperations = (pages: number, operations: number, name: string): string =>
		pages === operations ? '' : `, in ${counted(operations, name)}`;
	const fillsOnce = isPlain(trace, options) && evictions === faults - Math.min(faults, options.frames);
	const isCutShort = kills > 0 && accesses < trace.length;
	const rest = `of ${grouped(trace.length)}: the rest were a killed process's`;
	const kinds = `${grouped(compulsory)} compulsory, ${grouped(faults - compulsory)} capacity`;
	const readsOnFaultsOnly = pageIns === faults && diskReads === faults;
	// A frozen machine moves no page.
	const moves = !options.frozen;
	const reads = `pages read from disk${inOperations(pageIns, diskReads, 'read')}`;
	const writes = `dirty pages written to disk${inOperations(pageOuts, diskWrites, 'write')}`;
	return [
		...count('accesses', isCutShort, 'accesses', rest),
		...count('faults', true, 'faults', moves ? kinds : 'not served'),
		...count('hits', true, 'hits'),
		...count('evictions', moves, 'evictions', fillsOnce ? 'the faults after the frames filled' : ''),
		...count('pageIns', moves && !readsOnFaultsOnly, 'page-ins', reads),
		...count('pageOuts', moves && (pageOuts > 0 || hasWrites(run)), 'page-outs', writes),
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
	const moves = options.frozen ? [] : ['evictions', ...hasWrites(run) ? ['page-outs'] : []];
	return ['faults', ...moves, ...isAboutTranslation(run) ? ofTranslation : [], 'hit rate'];
}

/** Whether translating an address costs anything other than one read of the page table. */
function timesTranslation({options}: Run): boolean {
	return options.tlb > 0 || hasLevels(options);
}

function timeRows(figures: Figures, run: Run, {totals}: State): string[][] {
	const {trace, options} = run;
	const {amatNs, amatWeightedNs, elapsedNs, accesses} = figures;
	const perAccess = timesTranslation(run) && accesses > 0 ? elapsedNs / accesses : undefined;
	const average = timeWriterFor([amatNs, amatWeightedNs, perAccess]);
	const [amat, weighted] = amatFormulas(figures, options);
	const perAccessRemark = `elapsed / ${grouped(accesses)}; AMAT leaves translation out`;
	return [
		['AMAT', average(amatNs), amat],
		['AMAT, weighted', average(amatWeightedNs), weighted],
		...perAccess === undefined ? [] : [['per access', average(perAccess), perAccessRemark]],
		['elapsed', roundedTime(elapsedNs), `of simulated time${options.frozen ? ', with no fault served' : ''}:`],
		...timeParts(totals, run).map(([name, part]) => [`  ${name}`, roundedTime(part), '']),
		...trace.starts ? [['utilization', percent(figures.utilization), 'of the time, some process ran']] : [],
	];
}

/** A run, with what its user asked for. A time option counts as asking for the times even at its default value. */
export type Subject = {run: Run; script: Script; given: Partial<Options>};

function asksForTimes({run, given}: Subject): boolean {
	const hasTimeOption = optionsIn(['time']).some(name => given[name] !== undefined);
	const hasTimePanel = given.panels?.split(',').includes('time') ?? false;
	const isAboutTime = timesTranslation(run) || run.trace.starts !== undefined;
	return hasTimeOption || hasTimePanel || (isAboutTime && !run.options.frozen);
}

/** Each total that was asked for, as a name, a value and a remark. */
export function totalRows(subject: Subject, state: State): string[][] {
	const {run} = subject;
	const {frozen} = run.options;
	const figures = figuresOf(state, run);
	const mean = figures.meanResident;
	const meanRemark = 'pages in memory after an access, on average';
	const warm = `${percent(figures.warmHitRate)} without the compulsory faults`;
	return [
		...countRows(run, state),
		...mean === undefined || frozen ? [] : [['mean resident', decimal(mean), meanRemark]],
		['hit rate', percent(figures.hitRate), frozen ? '' : warm],
		...asksForTimes(subject) ? timeRows(figures, run, state) : [],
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

export function totalsText(subject: Subject, state: State): string {
	const rows = totalRows(subject, state);
	const [nameWidth, valueWidth] = columnWidths(rows);
	const processes = processSheet(subject.run, state);
	const line = ([name, value, remark]: string[]): string =>
		`${name.padEnd(nameWidth)}  ${value.padEnd(valueWidth)}  ${remark}`.trimEnd();
	return [
		...rows.map(row => `${line(row)}\n`),
		...processes ? ['\n', ...sheetText(processes)] : [],
	].join('');
}
