import {accesses} from '../../text/numbers.ts';
import {placeOf, type Program} from './program.ts';

const signalMeanings: Partial<Record<string, string>> = {
	SIGSEGV: 'a segmentation fault',
	SIGABRT: 'an abort',
	SIGFPE: 'an arithmetic error',
	SIGBUS: 'a bus error',
	SIGILL: 'an instruction that is illegal, or that Valgrind does not know',
};

/** What the user should know of how a program ended, unless it simply succeeded. `length` is that of its trace. */
export function endingNote({name, ending, sites}: Program, length: number): string | undefined {
	switch (ending.kind) {
		case 'exit': {
			return ending.status === 0 ? undefined : `${name} exited with status ${ending.status}. Its trace is whole.`;
		}

		case 'signal': {
			const meaning = signalMeanings[ending.signal];
			const cause = meaning === undefined ? ending.signal : `${ending.signal} (${meaning})`;
			const place = ending.site === undefined ? '' : ` at ${placeOf(sites[ending.site])}`;
			return `${name} was killed by ${cause}${place}. The trace has what it did before that.`;
		}

		case 'limit': {
			return `${name} was stopped at the limit of ${accesses(length)}. The trace has what it did until then.`;
		}

		case 'exec': {
			return `${name} called exec, and the trace ends there. To trace the program that it ran, name that one.`;
		}
	}
}
