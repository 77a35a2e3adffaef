import type {Trace} from '../traces/trace.ts';
import {reference} from './outcome.ts';
import {address} from './sentences.ts';

/** One access as it would be typed: its address if it has one, else its page. */
function typedAccess(trace: Trace, index: number, withProcess = true): string {
	const {pages, accessed, writes, offsets} = trace;
	const page = accessed[index];
	const process = pages.processes.count === 0 || !withProcess ? '' : `${pages.process(page)}:`;
	const label = offsets ? process + address(trace, pages.number(page), offsets[index]) : process + pages.label(page).replace(/^.*:/, '');
	return reference(label, writes[index] === 1);
}

/** A reference string that reads back as the trace, given its page size; or as the string of one of its scheduled processes. */
export function typedForm(trace: Trace, process?: number): string {
	const [start, end] = process === undefined ? [0, trace.length] : trace.starts!.slice(process, process + 2);
	const text = Array.from({length: end - start}, (_, index) => typedAccess(trace, start + index, process === undefined)).join(' ');
	// Alone, `12` would read as two pages.
	return end - start === 1 && text.length > 1 ? `${text}^1` : text;
}
