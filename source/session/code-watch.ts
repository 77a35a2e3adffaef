// Watches on the code of a traced program: a line, a function or a library.
import {oneTarget, type Targets} from '../analysis/arrivals.ts';
import type {LineCursor} from '../analysis/line-cursor.ts';
import type {Place, SourceMap} from '../analysis/source-map.ts';
import {nearest} from '../text/nearest.ts';
import {counted} from '../text/numbers.ts';
import {quote} from '../text/quoting.ts';
import {cut} from '../text/width.ts';
import {listed} from '../text/wording.ts';

/** It stops wherever the program comes to one of the targets. */
export type CodeWatch = {label: string; targets: Targets};

type Site = Place['site'];
type Reading = CodeWatch | {error: string};

const longestLabel = 30;
const mostFilesNamed = 3;

export function noLines({program}: SourceMap): string {
	return `No source lines were found in ${program.name}. They need debug information: compile with -g.`;
}

function noSuchFile(files: readonly string[], written: string): string {
	const others = files.length > mostFilesNamed ? [counted(files.length - mostFilesNamed, 'other')] : [];
	const known = listed([...files.slice(0, mostFilesNamed), ...others]);
	return `No code of ${quote(written)} ran. The program's lines are in ${known}.`;
}

function noSuchLine({program: {sites, sources}}: SourceMap, file: string, line: number): string {
	const length = sources.get(file)?.length;
	if (line < 1 || line > (length ?? line)) {
		const lines = length === undefined ? 'Lines count from 1.' : `It has ${counted(length, 'line')}.`;
		return `${file} has no such line. ${lines}`;
	}

	const lines = sites.flatMap(site => site.file === file ? site.line ?? [] : []);
	const [near] = lines.toSorted((a, b) => (Math.abs(a - line) - Math.abs(b - line)) || (b - a));
	const why = 'it has no code, or never runs';
	return `Line ${line} of ${file} makes no access: ${why}. The nearest that does is line ${near}.`;
}

/** With no file named, it is the one that the source panel shows. A file may be named with more or fewer folders. */
function lineWatch({map, ownSite}: LineCursor, written: string | undefined, line: number): Reading {
	const lined = map.places.filter(({site}) => site.line !== undefined);
	const ownFirst = lined.toSorted((a, b) => Number(b.isOwn) - Number(a.isOwn));
	const files = [...new Set(ownFirst.map(({site}) => site.file))];
	if (files.length === 0) {
		return {error: noLines(map)};
	}

	const name = written ?? (ownSite ?? map.entry)?.file ?? files[0];
	const isMeant = (file: string): boolean => file.endsWith(`/${name}`) || name.endsWith(`/${file}`);
	const meant: Array<string | undefined> = files.includes(name) ? [name] : files.filter(file => isMeant(file));
	const [file, other] = meant;
	if (file === undefined) {
		return {error: noSuchFile(files, name)};
	}

	if (other !== undefined) {
		return {error: `Several files have that name. Add the folder, as in ${file}:${line} or ${other}:${line}.`};
	}

	return map.lineAt(file, line)
		? {label: `${file}:${line}`, targets: oneTarget(map, site => site.file === file && site.line === line)}
		: {error: noSuchLine(map, file, line)};
}

/** A function goes by its name with or without C++'s parameters, or the compiler's suffix as in `sort.part.0`. */
function namesOf({file, function: name, library}: Site): string[] {
	if (library) {
		return [file, file.replace(/\.so\b.*/, '')];
	}

	return name === undefined ? [] : [name.replace(/(?<=\w)[(.<].*/, ''), name];
}

function nameWatch(map: SourceMap, name: string): Reading {
	const {sites} = map.program;
	const isWanted = (site: Site): boolean => namesOf(site).includes(name);
	if (sites.some(site => isWanted(site))) {
		return {label: cut(name, longestLabel), targets: oneTarget(map, isWanted)};
	}

	const near = nearest(name, [...new Set(sites.flatMap(site => namesOf(site).slice(0, 1)))]);
	const library = sites.findLast(site => site.library && site.file.startsWith('libc.'));
	const inLibrary = library && `A library is watched as a whole, as in ${library.file}.`;
	const advice = near === undefined ? inLibrary ?? 'For a line, type line and its number.' : `Did you mean ${near}?`;
	return {error: `${quote(name)} is not a page, a kind of event, or a function that ran. ${advice}`};
}

/** Reads `matrix.c:14`, `line 14`, or the name of a function or a library. `load()` is the function, not the event. */
export function readCodeWatch(text: string, cursor: LineCursor): Reading {
	const place = /^(?:line ?|(?<file>.+):)(?<line>\d+)$/i.exec(text.replaceAll(/\s+/g, ' '))?.groups;
	const name = text.replace(/\(\)$/, '');
	return place ? lineWatch(cursor, place.file, Number(place.line)) : nameWatch(cursor.map, name);
}
