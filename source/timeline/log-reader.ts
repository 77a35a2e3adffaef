import {readEnding, type Unmade} from '../log/file/ending.ts';
import {Damage} from '../log/file/event-lines.ts';
import type {Header} from '../log/file/header.ts';
import {LineFile} from '../log/file/line-file.ts';
import {atLine, DamageAt, LogSource} from '../log/file/log-source.ts';
import {refuseContradictions} from '../machine/refusals.ts';
import {shapeOf} from '../machine/setup.ts';
import type {Registries} from '../options/values.ts';
import {InputError} from '../text/errors.ts';
import {grouped} from '../text/numbers.ts';
import {TraceBuilder} from '../traces/builder.ts';
import {unscheduled} from '../traces/processes.ts';
import type {Note, Trace} from '../traces/trace.ts';
import {
	asDamage, optionsOf, pagesOf, readHeader, scriptOf,
} from './log-header.ts';
import {RunIndex} from './run-index.ts';
import type {Run} from './run.ts';
import {calmSteps} from './step-record.ts';
import type {Task} from './task.ts';

const writeAgain = 'Write it again with pagestep log.';

function changed(): Error {
	return new InputError('The log was changed while it was open. Open it again when it is complete.');
}

/** Opens a saved log. One pass over it checks every line, rebuilds its trace and makes its checkpoints. */
export function * openLog(descriptor: number, registries: Registries, note: Note): Task<Run> {
	try {
		return yield * readLog(new LineFile(descriptor, changed), registries, note);
	} catch (error) {
		if (error instanceof DamageAt) {
			throw new InputError(`The log is damaged at line ${error.line}: ${error.message}. ${writeAgain}`);
		}

		throw error;
	}
}

function * readLog(file: LineFile, registries: Registries, note: Note): Task<Run> {
	const first = atLine(1, () => file.lineAt(0))!;
	const header = atLine(1, () => readHeader(first.text));
	const options = atLine(1, () => optionsOf(header, registries));
	const pages = atLine(1, () => pagesOf(header));
	const ids = new Map(header.pages.map((name, page) => [name, page]));
	const shape = atLine(1, () => asDamage(() => shapeOf(pages, options, header.containers)));
	const find = {page: (name: string) => ids.get(name), process: (name: string) => pages.processes.find(name)};
	const open = (): LogSource => new LogSource(file, {offset: first.next, line: 2, events: 0}, shape, find);

	const {readAs, accesses, pageSize, scheduled, loop} = header.input;
	const builder = new TraceBuilder({pageSize}, pages);
	const source = open();
	const seen = new Uint8Array(pages.count);
	source.onAccess = ({page, write, offset = 0}, outcome) => {
		if (outcome.type === 'fault' && outcome.compulsory !== (seen[page] === 0)) {
			throw new Damage('a fault is compulsory on a page\'s first access, and only then');
		}

		seen[page] ||= outcome.type === 'segfault' || options.frozen ? 0 : 1;
		builder.addPage(page, write, offset);
	};

	const calm = calmSteps(options, pages.processes.count);
	const index = new RunIndex(source, accesses, {keepsUses: true, calm});
	yield * index.cover();
	if (index.length === 0) {
		throw new InputError(`The log is cut off before its first access ends. ${writeAgain}`);
	}

	const made = builder.finish(readAs);
	const whole = yield * withUnmade(made, readEnding(file, source.place, find, source.state), header.input);
	if (whole === undefined) {
		const extent = `${grouped(index.length)} of ${grouped(accesses)} accesses`;
		note(`The log is cut off. Only its complete part is opened: ${extent}.`);
	}

	if (made.length > accesses || (whole?.length ?? accesses) !== accesses) {
		throw new DamageAt(1, `its header says ${accesses} accesses, but there are ${(whole ?? made).length}`);
	}

	const inOrder = scheduled && pages.processes.count > 0 ? unscheduled(whole ?? made) : whole ?? made;
	const trace = loop ? {...inOrder, loop} : inOrder;
	atLine(1, () => asDamage(() => refuseContradictions(trace, options)));
	const saved = {index, cutOff: whole === undefined, script: scriptOf(header)};
	return {
		trace, options, rule: header.rule, open, saved,
	};
}

/** The lines after the last step. It returns whether the log is whole. */
type Ending = Generator<Unmade, boolean>;

/**
The input as it was given: the accesses that were made, with those that a killed process never made back in their
places. Undefined if the log is cut off.
*/
function * withUnmade(made: Trace, ending: Ending, input: Header['input']): Task<Trace | undefined> {
	const {accesses, scheduled} = input;
	let next = ending.next();
	if (next.done) {
		return next.value ? made : undefined;
	}

	const builder = new TraceBuilder(made, made.pages);
	let copied = 0;
	const copyUntil = (length: number): void => {
		for (; builder.added < length && copied < made.length; copied++) {
			builder.addPage(made.accessed[copied], made.writes?.[copied] === 1, made.offsets?.[copied] ?? 0);
		}
	};

	for (; !next.done; next = ending.next()) {
		const {index, page, write, offset = 0} = next.value;
		// A scheduled process's unmade accesses are simply its last.
		copyUntil(scheduled ? made.length : index);
		builder.addPage(page, write, offset);
		yield builder.added / accesses;
	}

	copyUntil(Number.POSITIVE_INFINITY);
	return next.value ? builder.finish(made.readAs) : undefined;
}
