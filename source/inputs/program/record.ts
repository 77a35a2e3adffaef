// Traces a program, and gathers all that its saved file holds.
import path from 'node:path';
import {InputError} from '../../text/errors.ts';
import {printable} from '../../text/quoting.ts';
import type {Description} from '../../traces/program/description.ts';
import type {Ending} from '../../traces/program/program.ts';
import {programChunks} from '../../traces/program/write.ts';
import type {Feedback} from '../feedback.ts';
import {AddressSpace} from './address-space.ts';
import {readElf} from './elf.ts';
import {charge} from './sites.ts';
import {readSources} from './source-files.ts';
import {ValgrindLog, type StreamListener} from './valgrind-log.ts';
import {runUnderValgrind, type Exit} from './valgrind.ts';

export type Request = {
	valgrind: string;
	/** The program's name as it was typed, and its arguments. */
	command: readonly string[];
	/** What that name stands for. */
	file: string;
	mostAccesses: number;
	watcher: StreamListener & {onAccesses(count: number): void};
};

/** The contents of a saved program, not yet compressed, and the source files that went into them. */
export type Recording = {chunks: Uint8Array[]; files: string[]};

function endingOf(log: ValgrindLog, {status = 0, signal}: Exit, site: number | undefined): Ending {
	if (log.isFull || log.hasExecuted) {
		return {kind: log.isFull ? 'limit' : 'exec'};
	}

	return signal === undefined ? {kind: 'exit', status} : {kind: 'signal', signal, site};
}

function reasonFor(complaint: string | undefined): string {
	if (complaint?.includes('debuginfo')) {
		return 'It cannot read the debug information. Compile with -gdwarf-4, and without -gsplit-dwarf.';
	}

	return complaint === undefined ? 'Its own message is above.' : `It says: ${printable(complaint)}`;
}

function remarksOn(log: ValgrindLog, name: string, {program}: AddressSpace, file: string): string[] {
	const interpreter = program && program.file !== file ? printable(path.basename(program.file)) : undefined;
	return [
		interpreter !== undefined && `${name} is a script, so the trace is that of its interpreter, ${interpreter}.`,
		log.hasForked && `${name} started other processes. Only its own accesses are in the trace.`,
		log.hasThreads && `${name} has threads. Valgrind runs one at a time, and the trace has them in that order.`,
		log.complaint !== undefined && `Valgrind failed, so the trace may end early. ${reasonFor(log.complaint)}`,
	].filter(remark => remark !== false);
}

export async function record(request: Request, {note, progress}: Feedback): Promise<Recording> {
	const {valgrind, command, file, mostAccesses, watcher} = request;
	const name = printable(path.basename(command[0]));
	const space = new AddressSpace(readElf(file) && file);
	const log = new ValgrindLog(space, mostAccesses, watcher);
	const exit = await runUnderValgrind(valgrind, command, text => {
		log.read(text);
		watcher.onAccesses(log.encoder.accesses);
		return !log.isFull;
	});
	log.end();
	const {instructions, backtrace, encoder} = log;
	if (encoder.accesses === 0) {
		throw new InputError(`Valgrind could not run ${name}. ${reasonFor(log.complaint)}`);
	}

	for (const remark of remarksOn(log, name, space, file)) {
		note(remark);
	}

	progress.show('Finding the lines');
	const {sites, siteOf, main, names} = await charge([...instructions, ...backtrace], space.program, note);
	const {sources, files} = readSources(names, space.program?.file ?? file, note);
	const lastSites = siteOf.slice(instructions.length);
	const description: Description = {
		name: path.basename(command[0]),
		ending: endingOf(log, exit, lastSites.find(site => sites[site].line !== undefined)),
		main: main !== undefined && main < instructions.length ? main : undefined,
		regions: space.regions(),
		sites,
		sources,
		instructions: instructions.map(({address}, index) => [address.toString(16), siteOf[index]]),
	};
	return {chunks: programChunks(description, encoder), files};
}
