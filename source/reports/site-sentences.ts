// Words for the code that makes an access in a traced program.
import {LineCursor} from '../analysis/line-cursor.ts';
import type {EventOf} from '../log/events.ts';
import {cut} from '../text/width.ts';
import {capitalized} from '../text/wording.ts';
import type {Timeline} from '../timeline/timeline.ts';
import {
	placeOf, type Program, type Region, type Site,
} from '../traces/program/program.ts';

const longestName = 30;

/** A function's name, without the parameters that C++ adds to it. */
export function functionName({function: name}: Site): string | undefined {
	return name && cut(name.replace(/(?<=\w)\(.*/, ''), longestName);
}

/** `matrix.c:16`, a function that has no lines, or a library. */
export function siteName(program: Program, site: Site): string {
	const object = site.file === program.name ? `unnamed code of ${site.file}` : site.file;
	return site.line === undefined ? functionName(site) ?? object : placeOf(site);
}

function subjectOf(program: Program, site: Site): string {
	const name = functionName(site);
	if (site.line !== undefined) {
		return name === undefined ? placeOf(site) : `${placeOf(site)}, in ${name},`;
	}

	const unnamed = site.library ? `The library ${site.file}` : capitalized(siteName(program, site));
	return name === undefined ? unnamed : `The function ${name}`;
}

function objectOf({name, kind}: Region, {file}: Site): string {
	if (kind === 'library') {
		return name === file ? 'its own pages' : name;
	}

	return kind === 'code' || kind === 'data' ? `the program's ${name}` : `the ${name}`;
}

/** Which code makes the cursor's access, and to which region. Only a traced program has such a sentence. */
export function siteSentence(timeline: Timeline): string | undefined {
	const site = LineCursor.of(timeline)?.site;
	if (site === undefined) {
		return undefined;
	}

	const {program, pages, pageSize} = timeline.run.trace;
	const {page, offset = 0, write} = timeline.events[0] as EventOf<'access'>;
	const address = (pages.number(page) * BigInt(pageSize!)) + BigInt(offset);
	const region = program!.regions.find(({start, end}) => start <= address && address < end);
	const object = region ? objectOf(region, site) : 'memory';
	return `${subjectOf(program!, site)} ${write ? 'writes to' : 'reads from'} ${object}.`;
}
