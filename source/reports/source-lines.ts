// The lines of a traced program, with the faults of each.
import type {LineCount, LineProfile} from '../analysis/line-profile.ts';
import {counted, grouped} from '../text/numbers.ts';
import {cut} from '../text/width.ts';
import {
	placeOf, textOf, type Program, type Site,
} from '../traces/program/program.ts';
import {csvRow} from './tables/csv.ts';
import {
	widthOn, withColumns, type Paper, type Section,
} from './tables/fitting.ts';

/** Without `--lines`, a report lists so many. */
const mostListed = 10;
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

function leader([{site, faults}, ...others]: readonly LineCount[]): string {
	const total = others.reduce((sum, line) => sum + line.faults, faults);
	const name = site.function && cut(site.function, longestName);
	const code = name === undefined ? `The code of ${site.file}` : `The function ${name}`;
	const line = `Line ${site.line} of ${site.file}${name === undefined ? '' : `, in ${name},`}`;
	return `${site.line === undefined ? code : line} took ${counted(faults, 'fault')}, of ${grouped(total)} in all.`;
}

/** Where a site is, and its code. What has no text is told by its name. */
function describeSite(program: Program, site: Site): [where: string, code: string] {
	if (site.line !== undefined) {
		return [placeOf(site), textOf(program, site)?.trim() ?? `in ${site.function ?? program.name}`];
	}

	const code = site.function === undefined ? site.file : `${site.function}, in ${site.file}`;
	return [site.library ? 'library' : 'no line', code];
}

/** The lines with most faults, or all that ran. Their text is cut to what the other columns leave of the paper. */
export function linesSections(profile: LineProfile, isWhole: boolean, paper: Paper): Section[] {
	const lines = profile.lines();
	const shown = isWhole ? lines : lines.filter(({faults}) => faults > 0).slice(0, mostListed);
	if (shown.length === 0) {
		return [];
	}

	const heads = ['line', 'code', 'faults', 'accesses'];
	const rows = shown.map(({site, accesses, faults}) =>
		[...describeSite(profile.program, site), grouped(faults), grouped(accesses)]);
	const others = widthOn(paper, withColumns({heads, rows, labels: 1}, [0, 2, 3])) + paper.gap;
	const room = Math.max(leastCode, paper.width - others);
	const fitted = rows.map(([where, code, ...counts]) => [where, cut(code, room), ...counts]);
	const rest = `These have the most faults. To list all ${grouped(lines.length)}, give --lines.`;
	return [
		{text: leader(lines), sheet: {heads, rows: fitted, labels: 2}},
		...shown.length < lines.length ? [{text: rest}] : [],
	];
}
