// The values of the options that say what a frozen machine's memory holds: bytes, and the tables themselves.
import {
	BadEntry, readEntries, sidesOf, type Item,
} from './entry-lists.ts';
import {frameIn} from './given-values.ts';
import type {Numeral} from './numerals.ts';
import type {ValueKind} from './values.ts';

/** The first bytes of a frame, as two hex digits each. */
export type FrameBytes = {frame: Numeral; bytes: string};

/** `path` is the indices that lead from the root to the table. The root's is empty. */
export type TableFrame = {path: number[]; frame: Numeral};

const wordOf = (item: Item): string => typeof item === 'string' ? item : '';

const bytesExample = '17=1b1d05';

export const frameBytes: ValueKind<FrameBytes[]> = {
	placeholder: 'ENTRIES',
	read: text => readEntries('memory-bytes', text, bytesExample, item => {
		const [frame, bytes] = sidesOf(wordOf(item), `${bytesExample}, a frame and its bytes`);
		if (/[^\da-f]/i.test(bytes) || bytes.length % 2 === 1) {
			throw new BadEntry('each byte must be two hex digits.');
		}

		return {frame: frameIn(frame), bytes: bytes.toLowerCase()};
	}),
	write: entries => entries.map(({frame, bytes}) => `${frame}=${bytes}`).join(' '),
	asData: entries => new Map(entries.map(({frame, bytes}) => [frame, bytes])),
};

const tablesExample = 'root=108 24=33';

const pathText = ({path}: TableFrame): string => path.join('.') || 'root';

export const tableFrames: ValueKind<TableFrame[]> = {
	placeholder: 'ENTRIES',
	read: text => readEntries('table-frames', text, tablesExample, item => {
		const [path, frame] = sidesOf(wordOf(item), tablesExample);
		if (!/^(?:root|\d{1,15}(?:\.\d{1,15})*)$/.test(path)) {
			throw new BadEntry('name a table as "root", or by the indices that lead to it, such as 24 or 1.0.511.');
		}

		return {path: path === 'root' ? [] : path.split('.').map(Number), frame: frameIn(frame)};
	}),
	write: entries => entries.map(entry => `${pathText(entry)}=${entry.frame}`).join(' '),
	asData: entries => new Map(entries.map(entry => [pathText(entry), entry.frame])),
};
