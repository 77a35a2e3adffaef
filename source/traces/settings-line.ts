import type {Given} from '../options/sweep.ts';
import {quote} from '../text/quoting.ts';
import type {Reading} from './formats/format.ts';
import {filledLines, readsAsTitle, tidy} from './lines.ts';
import {lineNumbers} from './surroundings.ts';

const numbersIn = (line: string): string[] => tidy(line.slice(0, 1000)).split(' ').filter(field => !/^[rw]$/i.test(field));

/** A course may give the frames, the pages and the length, each on a line. */
const mostSettingsLines = 4;

function standsAboveLonger(settings: string[][], below: string[][]): boolean {
	const width = Math.max(...settings.map(line => line.length));
	const isLonger = (line: string[]): boolean => width === 1
		? line.length > settings.length || line[0]?.length >= settings.at(-1)![0].length + 2 + settings.length
		: line.length > 2 * width;
	// The last line of a wrapped list may be short.
	return (below.length > 1 ? below.slice(0, -1) : below).every(line => isLonger(line));
}

/** How many lines at the top may be settings and not pages, and why. */
function suspicion(lines: string[][], {options, builder}: Reading): {count: number; reason: string} | undefined {
	const isSmall = (line: string[]): boolean => /^[1-9]\d{0,8}(?: \d{1,9}){0,3}$/.test(line.join(' '));
	for (let count = 1; count <= mostSettingsLines && count < lines.length && isSmall(lines[count - 1]); count++) {
		if (standsAboveLonger(lines.slice(0, count), lines.slice(count))) {
			return {count, reason: 'the lines below are longer'};
		}
	}

	const {frames, sweep} = options as Given;
	const first = lines.length > 1 && lines[0].length === 1 ? Number(lines[0][0]) : Number.NaN;
	if (first === frames && (sweep?.frames?.length ?? 1) === 1) {
		return {count: 1, reason: 'it equals the number of frames'};
	}

	return first === builder.added - 1 && first > 3 ? {count: 1, reason: 'it equals the number of references after it'} : undefined;
}

/** Called once the input has been read, with any such lines as pages. */
export function noteSettingsLine(reading: Reading): void {
	const filled = filledLines(reading.sample.head, 40);
	const lines = filled.slice(Math.max(0, filled.findIndex(({text}) => !readsAsTitle(text))));
	const hasMarks = /\b[rw]\b/i.test(lines.at(0)?.text.slice(0, 100) ?? '');
	const found = hasMarks ? undefined : suspicion(lines.map(({text}) => numbersIn(text)), reading);
	if (found) {
		const settings = lines.slice(0, found.count);
		const [first, last] = [settings[0].number, settings.at(-1)!.number];
		const text = quote(settings.map(({text}) => tidy(text)).join(' '));
		const skipping = {condition: 'If that is a setting', options: {skip: last}};
		reading.note(`Read ${text} in ${lineNumbers(first, last)} as part of the string, but ${found.reason}.`, skipping);
	}
}
