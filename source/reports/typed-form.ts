import type {Trace} from '../traces/trace.ts';
import {reference} from './outcome.ts';
import {address} from './sentences.ts';

/** One access as it would be typed: its address if it has one, else its page. */
export function typedAccess(trace: Trace, index: number): string {
	const {pages, accessed, writes, offsets, pageSize} = trace;
	const page = accessed[index];
	const process = pages.processes.count === 0 ? '' : `${pages.process(page)}:`;
	const label = offsets ? process + address(trace, (pages.number(page) * BigInt(pageSize!)) + BigInt(offsets[index])) : pages.label(page);
	return reference(label, writes[index] === 1);
}

/** A reference string that reads back as the trace, given its page size. */
export function typedForm(trace: Trace): string {
	const text = Array.from({length: trace.length}, (_, index) => typedAccess(trace, index)).join(' ');
	// Alone, `12` would read as two pages.
	return trace.length === 1 && text.length > 1 ? `${text}^1` : text;
}
