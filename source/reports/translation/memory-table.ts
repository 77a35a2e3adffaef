// The bytes that memory is given, from which an exercise reads each access's value.
import {none} from '../../log/events.ts';
import type {State} from '../../log/state.ts';
import {grouped} from '../../text/numbers.ts';
import type {Run} from '../../timeline/run.ts';
import {address} from '../sentences.ts';
import {abridged, type Section} from '../tables/fitting.ts';

const bytesPerRow = 8;
const mostRows = 16;

/** `frame` is a frame's number, and `offset` that of the row's first byte. */
type Row = {frame: number; offset: number; bytes: string[]};

const keyOf = (frame: number, offset: number): string => `${frame} ${Math.floor(offset / bytesPerRow)}`;

/** Only a frozen machine has bytes, so every page is in the frame that it starts in. */
function rowsRead({trace: {accessed, offsets}}: Run, {frames, frameNumbers}: State): Set<string> {
	const keys = new Set<string>();
	for (const [index, page] of accessed.entries()) {
		if (frames.frameOf(page) !== none) {
			keys.add(keyOf(frameNumbers.numberOf(frames.frameOf(page)), offsets![index]));
		}
	}

	return keys;
}

export function memorySection({run, state, whole}: {run: Run; state: State; whole: boolean}): Section[] {
	const {trace, options: {memoryBytes = []}} = run;
	const all = memoryBytes.toSorted((a, b) => Number(a.frame) - Number(b.frame)).flatMap(({frame, bytes}) => {
		const lines = bytes.match(new RegExp(`.{1,${2 * bytesPerRow}}`, 'g')) ?? [];
		return lines.map((line, row): Row =>
			({frame: Number(frame), offset: row * bytesPerRow, bytes: line.match(/../g)!}));
	});
	if (all.length === 0) {
		return [];
	}

	const read = rowsRead(run, state);
	const shown = whole ? all : abridged(all, mostRows, ({frame, offset}) => read.has(keyOf(frame, offset)));
	const length = shown.reduce((most, {bytes}) => Math.max(most, bytes.length), 0);
	const places = Array.from({length}, (_, place) => place);
	const heads = ['physical', ...places.map(place => `+${place.toString(trace.pages.hex ? 16 : 10)}`)];
	const rows = shown.map(({frame, offset, bytes}) =>
		[address(trace, BigInt(frame), offset), ...places.map(place => bytes.at(place) ?? '')]);
	const share = `These are ${shown.length} of its ${grouped(all.length)} rows`;
	const omission = shown.length < all.length ? ` ${share}, with all that are read. --steps prints them all.` : '';
	return [{text: `The bytes of memory, in hex.${omission}`, sheet: {heads, rows, labels: 0}}];
}
