import {reference} from '../analysis/outcome.ts';
import type {Trace} from '../traces/trace.ts';
import {address} from './sentences.ts';

/** One access as it would be typed: its address if it has one, else its page. */
export function typedAccess(trace: Trace, {page, write, offset}: {page: number; write: boolean; offset: number}, withProcess = true): string {
	const {pages, offsets} = trace;
	const process = pages.processes.count === 0 || !withProcess ? '' : `${pages.process(page)}:`;
	const label = offsets ? process + address(trace, pages.number(page), offset) : process + pages.label(page).replace(/^.*:/, '');
	return reference(label, write);
}

/** A reference string that reads back as the trace, given its page size; or as the string of one of its scheduled processes. */
export function typedForm(trace: Trace, process?: number): string {
	const [start, end] = process === undefined ? [0, trace.length] : trace.starts!.slice(process, process + 2);
	const typed = (index: number): string => typedAccess(trace, {page: trace.accessed[index], write: trace.writes[index] === 1, offset: trace.offsets?.[index] ?? 0}, process === undefined);
	const text = Array.from({length: end - start}, (_, index) => typed(start + index)).join(' ');
	// Alone, `12` would read as two pages.
	return end - start === 1 && text.length > 1 ? `${text}^1` : text;
}
