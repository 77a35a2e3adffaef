// A course's file may give the frames, the pages or the length beside the string. They read as pages, so get a note.
import type {Given} from '../options/sweep.ts';
import {quote} from '../text/quoting.ts';
import type {Reading} from './formats/format.ts';
import {
	filledLines, readsAsTitle, tidy, type NumberedLine,
} from './lines.ts';
import {lineNumbers} from './surroundings.ts';

/** The fields of a line, without its marks R and W. */
type Fields = string[];
type Suspicion = {count: number; reason: string};

const mostSettingsLines = 4;
const linesExamined = 40;
/** This many lines of one width are a column or a table, and not a string that was wrapped by chance. */
const leastEvenLines = 4;

function fieldsOf({text}: NumberedLine): Fields {
	return tidy(text.slice(0, 1000)).split(' ').filter(field => !/^[rw]$/i.test(field));
}

/** Settings are up to four numbers, and the first is not 0. */
const mayBeSettings = (line: Fields): boolean => /^[1-9]\d{0,8}(?: \d{1,9}){0,3}$/.test(line.join(' '));

function areLonger(below: Fields[], settings: Fields[]): boolean {
	const width = Math.max(...settings.map(line => line.length));
	// A run such as 5673568 is one field, so it is measured in characters.
	const leastRun = settings.at(-1)![0].length + 2 + settings.length;
	const isLonger = (line: Fields): boolean =>
		width === 1 ? line.length > settings.length || line[0]?.length >= leastRun : line.length > 2 * width;
	// The last line of a wrapped list may be short.
	const fullLines = below.length > 1 ? below.slice(0, -1) : below;
	return fullLines.every(line => isLonger(line));
}

function haveAnotherWidth(below: Fields[], settings: Fields[]): boolean {
	const width = below[0].length;
	const areEven = below.length >= leastEvenLines && below.every(line => line.length === width);
	return areEven && settings.every(line => line.length !== width);
}

function equalsFrames(line: Fields, {frames, sweep}: Given): boolean {
	return line.length === 1 && Number(line[0]) === frames && (sweep?.frames?.length ?? 1) === 1;
}

/** How many lines at the top may be settings and not pages, and why. */
function suspicionOf(lines: Fields[], {options, builder}: Reading): Suspicion | undefined {
	const most = Math.min(mostSettingsLines, lines.length - 1);
	for (let count = 1; count <= most && mayBeSettings(lines[count - 1]); count++) {
		const [settings, below] = [lines.slice(0, count), lines.slice(count)];
		if (areLonger(below, settings)) {
			return {count, reason: 'the lines below are longer'};
		}

		if (haveAnotherWidth(below, settings)) {
			return {count, reason: 'the lines below have another length'};
		}
	}

	if (equalsFrames(lines[0], options)) {
		return {count: 1, reason: 'it equals the number of frames'};
	}

	const after = builder.added - 1;
	const isLength = lines[0].length === 1 && Number(lines[0][0]) === after && after > 3;
	return isLength ? {count: 1, reason: 'it equals the number of references after it'} : undefined;
}

function describe(settings: NumberedLine[], reason: string): string {
	const text = quote(settings.map(({text}) => tidy(text)).join(' '));
	const where = lineNumbers(settings[0].number, settings.at(-1)!.number);
	return `Read ${text} in ${where} as part of the string, but ${reason}.`;
}

/** Called once the input has been read, with any such lines as pages. */
export function noteSettingsLine(reading: Reading): void {
	const filled = filledLines(reading.sample.head, linesExamined);
	const lines = filled.slice(Math.max(0, filled.findIndex(({text}) => !readsAsTitle(text))));
	if (lines.length < 2 || /\b[rw]\b/i.test(lines[0].text.slice(0, 100))) {
		return;
	}

	const fields = lines.map(line => fieldsOf(line));
	const suspicion = suspicionOf(fields, reading);
	if (suspicion) {
		const settings = lines.slice(0, suspicion.count);
		const skipping = {condition: 'If that is a setting', options: {skip: settings.at(-1)!.number}};
		reading.note(describe(settings, suspicion.reason), skipping);
	} else if (lines.length === 2 && fields[0].length > 2 && equalsFrames(fields[1], reading.options)) {
		const doubt = describe(lines.slice(1), 'it equals the number of frames');
		reading.note(`${doubt} If that is a setting, put # before it.`);
	}
}
