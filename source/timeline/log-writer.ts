import type {Event} from '../log/events.ts';
import {encodeEvent} from '../log/file/event-lines.ts';
import {withFrameNumbers} from '../log/file/frame-numbers.ts';
import {logFormat, logVersion, type Header} from '../log/file/header.ts';
import {keptOptions, writeOptions} from '../options/parse.ts';
import type {Source} from '../log/source.ts';
import type {State} from '../log/state.ts';
import type {Trace} from '../traces/trace.ts';
import {captionsByAccess, isPlain} from './points.ts';
import type {Run, Script} from './run.ts';

/** The bytes of a header must not depend on how an object came to be built. */
function withKeysInOrder<T extends Record<string, unknown>>(value: T): T {
	return Object.fromEntries(Object.entries(value).toSorted(([a], [b]) => a < b ? -1 : 1)) as T;
}

/** The accesses that killed processes never made. With them, a what-if on the log has the whole input. */
function * unmadeLines(trace: Trace, {totals, processes}: State): Generator<string> {
	const {pages, accessed, writes, offsets, length} = trace;
	const made = processes.owners ? [...processes.accounts.accesses] : [totals.accesses];
	for (let index = 0; totals.accesses < length && index < length; index++) {
		if (made[processes.ownerOf(accessed[index])]-- <= 0) {
			const line = encodeEvent({
				type: 'access', page: accessed[index], write: writes?.[index] === 1, offset: offsets?.[index],
			}, pages);
			yield line.replace('"access"', `"unmade","index":${index}`);
		}
	}
}

/** Every reader of the format knows `notes`, so the captions are there even when `points` has them too. */
function pointKeys({points, outdated}: Script): Pick<Header, 'notes' | 'points'> {
	if (points === undefined || outdated === true) {
		return {};
	}

	const notes = captionsByAccess(points);
	const fitInNotes = points.every(point => isPlain(point)) && Object.keys(notes).length === points.length;
	return {notes, points: fitInNotes ? undefined : points.map(({line, ...point}) => point)};
}

function headerOf({trace, options, rule}: Run, {shape}: State, script: Script): Header {
	const {pages, readAs, length, pageSize, starts, loop} = trace;
	return {
		format: logFormat,
		version: logVersion,
		options: writeOptions(options, keptOptions(options)),
		rule,
		input: {
			readAs, accesses: length, pageSize, hex: pages.hex, scheduled: starts && true, loop,
		},
		title: script.title,
		...pointKeys(script),
		containers: shape.containers.map(spec => withKeysInOrder(spec)),
		pages: Array.from({length: pages.count}, (_, page) => pages.fullName(page)),
	};
}

/** The text of a run's log, a step at a time. */
export function * logText(run: Run, source: Source, script: Script = {}): Generator<string> {
	const {trace, saved} = run;
	const {pages} = trace;
	yield `${JSON.stringify(headerOf(run, source.state, script))}\n`;

	const lineOf = (event: Event): string => encodeEvent(withFrameNumbers(event, source.state), pages);
	let count = source.prelude.length;
	yield source.prelude.map(event => lineOf(event)).join('');
	while (!source.finished) {
		const events = source.record();
		count += events.length;
		yield events.map(event => lineOf(event)).join('');
	}

	yield * unmadeLines(trace, source.state);
	// A copy of a log that was cut off must not pass for a whole run, but its last step is whole.
	yield saved?.cutOff ? '{"type":"access"' : `${JSON.stringify({type: 'end', events: count})}\n`;
}
