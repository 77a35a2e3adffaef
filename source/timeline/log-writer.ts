import {encodeEvent} from '../log/file/event-lines.ts';
import {logFormat, logVersion, type Header} from '../log/file/header.ts';
import {writeOptions} from '../options/parse.ts';
import {runOptionNames} from '../options/table.ts';
import type {Source} from '../log/source.ts';
import type {Run} from './run.ts';

/** The text of a run's log, a step at a time. */
export function * logText({trace, options, rule, saved}: Run, source: Source): Generator<string> {
	const {pages} = trace;
	const header: Header = {
		format: logFormat,
		version: logVersion,
		options: writeOptions(options, runOptionNames),
		rule,
		input: {
			readAs: trace.readAs, accesses: trace.length, pageSize: trace.pageSize, hex: pages.hex,
		},
		containers: [...source.state.shape.containers],
		pages: Array.from({length: pages.count}, (_, page) => pages.fullName(page)),
	};
	yield `${JSON.stringify(header)}\n`;

	let count = 0;
	while (!source.finished) {
		const events = source.record();
		count += events.length;
		yield events.map(event => encodeEvent(event, pages)).join('');
	}

	// A copy of a log that was cut off must not pass for a whole run, but its last step is whole.
	yield saved?.cutOff ? '{"type":"access"' : `${JSON.stringify({type: 'end', events: count})}\n`;
}
