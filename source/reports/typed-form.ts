import {endsLikeMark} from '../traces/references/words.ts';
import type {Trace} from '../traces/trace.ts';
import {address} from './sentences.ts';

type Access = {page: number; write: boolean; offset: number};

const takesSuffix = /(?:^|:)(?:\d+|\p{L})$/u;

/** An access as it is typed: `3w`, `aw`, `name(w)`, `0x1f(w)`. */
export function reference(label: string, write: boolean): string {
	if (!write) {
		return label;
	}

	return takesSuffix.test(label) ? `${label}w` : `${label}(w)`;
}

/** One access as it would be typed: its address if it has one, else its page. */
export function typedAccess(trace: Trace, {page, write, offset}: Access, withProcess = true): string {
	const {pages, offsets} = trace;
	const process = pages.processes.count === 0 || !withProcess ? '' : `${pages.process(page)}:`;
	const target = offsets ? address(trace, pages.number(page), offset) : pages.label(page).replace(/^.*:/, '');
	return !write && endsLikeMark(target) ? `${process}${target}(r)` : reference(process + target, write);
}

function accessAt({accessed, writes, offsets}: Trace, index: number): Access {
	return {page: accessed[index], write: writes?.[index] === 1, offset: offsets?.[index] ?? 0};
}

/** A reference string that reads back as the trace, given its page size; or as one scheduled process's part of it. */
export function typedForm(trace: Trace, process?: number): string {
	const [start, end] = process === undefined ? [0, trace.length] : trace.starts!.slice(process, process + 2);
	const typed = (index: number): string => typedAccess(trace, accessAt(trace, index), process === undefined);
	const text = Array.from({length: end - start}, (_, index) => typed(start + index)).join(' ');
	// Alone, `12` would read as two pages.
	return end - start === 1 && text.length > 1 ? `${text}^1` : text;
}
