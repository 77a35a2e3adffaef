// The lines of a traced program, with the faults of each.
import type {LineCount, LineProfile} from '../analysis/line-profile.ts';
import {counted, grouped} from '../text/numbers.ts';
import {cut} from '../text/width.ts';
import {placeOf, textOf, type Site} from '../traces/program/program.ts';
import {csvRow} from './tables/csv.ts';
import {
	widthOn, withColumns, type Paper, type Section,
} from './tables/fitting.ts';

/** Without `--lines`, a report lists so many. */
const mostListed = {lines: 10, others: 3};
/** A function's name in C++ may be longer than the page is wide. */
const longestName = 40;
const leastCode = 32;

export const siteHeads = ['file', 'line', 'function'];

export function siteCells({file, line, function: name = ''}: Site): string[] {
	return [file, line === undefined ? '' : String(line), name];
}

/** The `lines` of JSON. */
export function lineRecords(lines: readonly LineCount[]) {
	return lines.map(({site, accesses, faults}) => ({
		file: site.file, line: site.line, function: site.function, accesses, faults,
	}));
}

export function linesCsv(profile: LineProfile): string[] {
	const rows = profile.lines().map(({site, accesses, faults}) =>
		[...siteCells(site), String(accesses), String(faults), textOf(profile.program, site)?.trim() ?? '']);
	return [[...siteHeads, 'accesses', 'faults', 'source'], ...rows].map(row => csvRow(row));
}

function sumOf(lines: readonly LineCount[], count: 'faults' | 'accesses'): number {
	return lines.reduce((sum, line) => sum + line[count], 0);
}

function nameOf(site: Site): string {
	const name = site.function && cut(site.function, longestName);
	const code = name === undefined ? `The code of ${site.file}` : `The function ${name}`;
	const line = `Line ${site.line} of ${site.file}${name === undefined ? '' : `, in ${name},`}`;
	return site.line === undefined ? code : line;
}

/** The user can change their own lines, so the worst of those comes first, even if a library took more. */
function leader(lines: readonly LineCount[]): string {
	const [worst] = lines;
	const own = lines.find(({site, faults}) => site.line !== undefined && faults > 0) ?? worst;
	const total = grouped(sumOf(lines, 'faults'));
	const first = `${nameOf(own.site)} took ${counted(own.faults, 'fault')}, of ${total} in all.`;
	return own === worst ? first : `${first} ${nameOf(worst.site)} took ${grouped(worst.faults)}.`;
}

/** Where a site is, and its code. What has no text is told by its name. */
function describeSite({program}: LineProfile, site: Site): [where: string, code: string] {
	if (site.line !== undefined) {
		return [placeOf(site), textOf(program, site)?.trim() ?? `in ${site.function ?? program.name}`];
	}

	const code = site.function === undefined ? site.file : `${site.function}, in ${site.file}`;
	return [site.library ? 'library' : 'no line', code];
}

/** The lines of source with most faults, and the worst of the code that has no line, which could crowd them out. */
function worstOf(lines: readonly LineCount[]): Set<LineCount> {
	const faulting = lines.filter(({faults}) => faults > 0);
	const own = faulting.filter(({site}) => site.line !== undefined).slice(0, mostListed.lines);
	const room = Math.max(mostListed.others, mostListed.lines - own.length);
	return new Set([...own, ...faulting.filter(({site}) => site.line === undefined).slice(0, room)]);
}

/** The lines with most faults, or all that ran. Their text is cut to what the other columns leave of the paper. */
export function linesSection(profile: LineProfile, isWhole: boolean, paper: Paper): Section {
	const lines = profile.lines();
	const shown = isWhole ? new Set(lines) : worstOf(lines);
	const rest = lines.filter(line => !shown.has(line));
	const counts = (some: readonly LineCount[]): string[] =>
		[grouped(sumOf(some, 'faults')), grouped(sumOf(some, 'accesses'))];
	const heads = ['line', 'code', 'faults', 'accesses'];
	const rows = [
		...lines.filter(line => shown.has(line)).map(line => [...describeSite(profile, line.site), ...counts([line])]),
		...rest.length > 0 ? [['others', `${grouped(rest.length)} more, listed by --lines`, ...counts(rest)]] : [],
	];
	const taken = widthOn(paper, withColumns({heads, rows, labels: 1}, [0, 2, 3])) + paper.gap;
	const room = Math.max(leastCode, paper.width - taken);
	const fitted = rows.map(([where, code, ...numbers]) => [where, cut(code, room), ...numbers]);
	return {text: leader(lines), sheet: {heads, rows: fitted, labels: 2}};
}
