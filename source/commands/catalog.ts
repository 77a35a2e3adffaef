import type {OptionGroup, Options} from '../options/table.ts';
import type {Registries} from '../options/values.ts';
import {policies} from '../policies/registry.ts';
import {formats} from '../traces/formats/registry.ts';

export const registries: Registries = {policies, inputFormats: formats};

/** What was typed after a command's name: the words that are not flags, and only the options that were given. */
export type Invocation = {words: string[]; given: Partial<Options>};

export type Command = {
	summary: string;
	usage: string;
	groups: readonly OptionGroup[];
	examples: readonly string[];
	load(): Promise<{main(invocation: Invocation): Promise<void>}>;
};

const simulating = ['memory', 'convention', 'time', 'input'] as const;

/** What `pagestep` does with no command's name. */
export const stepper: Command = {
	summary: 'Step through page faults, forwards and backwards.',
	usage: '[INPUT] [options]',
	groups: [...simulating, 'stepper', 'report', 'output'],
	examples: ['7 0 1 2 0 3 -p clock', '"1w 2 3w 4 1 2w" -p enhanced-clock -f 2', 'program.trace.gz -f 64 --at 5000', 'run.jsonl'],
	load: async () => import('./step.ts'),
};

/** Each is loaded only when it is asked for. */
export const commands = new Map<string, Command>([
	['run', {
		summary: 'Print the textbook table and the totals.',
		usage: 'run INPUT [options]',
		groups: [...simulating, 'report', 'output'],
		examples: ['run 7 0 1 2 0 3 0 4 -p fifo', 'run 112 58 114 200 --page-size 128 --steps --json'],
		load: async () => import('./run.ts'),
	}],
	['log', {
		summary: 'Write every event as JSON Lines, for replay or for scripts.',
		usage: 'log INPUT [options]',
		groups: [...simulating, 'output'],
		examples: ['log 7 0 1 2 0 3 -p clock -o run.jsonl'],
		load: async () => import('./log.ts'),
	}],
]);
