import {quote} from '../options/errors.ts';
import type {Given} from '../options/sweep.ts';
import type {Reading} from './formats/format.ts';
import {filledLines, readsAsTitle, tidy} from './lines.ts';

const numbersIn = (line: string): string[] => tidy(line.slice(0, 1000)).split(' ').filter(field => !/^[rw]$/i.test(field));

/** Why a first line of small numbers may be a course's settings, such as the count of frames, and not pages. */
function suspicion(first: string[], below: string[][], {options, builder}: Reading): string | undefined {
	const isLonger = (line: string[]): boolean => first.length === 1
		? line.length > 1 || line[0]?.length >= first[0].length + 3
		: line.length > 2 * first.length;
	// The last line of a wrapped list may be short.
	const full = below.length > 1 ? below.slice(0, -1) : below;
	if (full.every(line => isLonger(line))) {
		return 'it stands above longer lines';
	}

	if (first.length > 1) {
		return undefined;
	}

	const {frames, sweep} = options as Given;
	if (Number(first[0]) === frames && (sweep?.frames?.length ?? 1) === 1) {
		return 'it equals the number of frames';
	}

	const countsTheRest = first[0] === String(builder.added - 1) && builder.added > 4;
	return countsTheRest ? 'it equals the number of references after it' : undefined;
}

/** Called once the input has been read, with that line as pages. */
export function noteSettingsLine(reading: Reading): void {
	const lines = filledLines(reading.sample.head, 40);
	const at = lines.findIndex(({text}) => !readsAsTitle(text));
	const first = lines.at(at);
	if (at === -1 || at === lines.length - 1 || !/^[1-9]\d{0,8}(?: \d{1,9}){0,3}$/.test(tidy(first!.text))) {
		return;
	}

	const {text, number} = first!;
	const reason = suspicion(numbersIn(text), lines.slice(at + 1).map(line => numbersIn(line.text)), reading);
	if (reason !== undefined) {
		const skipping = {condition: 'If it is a setting', options: {skip: number}};
		reading.note(`Line ${number}, ${quote(tidy(text))}, was read as part of the string, but ${reason}.`, skipping);
	}
}
