import type {CommandSpec, Invocation} from '../options/command.ts';
import {commandSpecs, stepperSpec} from '../options/command-specs.ts';

/** Each is loaded only when it is asked for. */
export type Command = CommandSpec & {load(): Promise<{main(invocation: Invocation): Promise<void>}>};

type Name = keyof typeof commandSpecs;

const loaders: Record<Name, Command['load']> = {
	run: async () => import('./run.ts'),
	compare: async () => import('./compare.ts'),
	exec: async () => import('./exec.ts'),
	generate: async () => import('./generate.ts'),
	check: async () => import('./check.ts'),
	quiz: async () => import('./quiz.ts'),
	worksheet: async () => import('./worksheet.ts'),
	calc: async () => import('./calc.ts'),
	lessons: async () => import('./lessons.ts'),
	present: async () => import('./present.ts'),
	record: async () => import('./record.ts'),
	picture: async () => import('./picture.ts'),
	log: async () => import('./log.ts'),
};

const names = Object.keys(commandSpecs) as Name[];
const commands = new Map<string, Command>(names.map(name => [name, {...commandSpecs[name], load: loaders[name]}]));
const stepper: Command = {...stepperSpec, load: async () => import('./step.ts')};

export const catalog = {stepper, commands};
