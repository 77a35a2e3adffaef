// The two lines of JSON with which a saved program begins. docs/programs.md describes the file.
import * as v from 'valibot';
import {limits} from '../../options/limits.ts';
import {InputError} from '../../text/errors.ts';
import {tooManyAccesses} from '../builder.ts';
import {regionKinds} from './program.ts';

export const programVersion = 1;

const index = v.pipe(v.number(), v.safeInteger(), v.minValue(0));
const count = v.pipe(index, v.minValue(1));
const name = v.pipe(v.string(), v.maxLength(limits.programNameLength));
const address = v.pipe(v.string(), v.regex(/^[\da-f]{1,16}$/));

const site = v.object({
	file: name, line: v.optional(count), function: v.optional(name), library: v.optional(v.boolean()),
});

const region = v.object({
	name, kind: v.picklist(regionKinds), start: address, end: address,
});

const ending = v.variant('kind', [
	v.object({kind: v.literal('exit'), status: index}),
	v.object({kind: v.literal('signal'), signal: v.pipe(v.string(), v.regex(/^\w{1,16}$/)), site: v.optional(index)}),
	v.object({kind: v.literal('limit')}),
	v.object({kind: v.literal('exec')}),
]);

const headerSchema = v.object({version: v.literal(programVersion), accesses: count});

const descriptionSchema = v.object({
	name,
	ending,
	/** The index of the instruction with which `main` begins. */
	main: v.optional(index),
	regions: v.array(region),
	sites: v.array(site),
	sources: v.array(v.object({name, text: v.string()})),
	/** The address and the site of each instruction that ran. */
	instructions: v.array(v.strictTuple([address, index])),
});

/** All that a saved program holds besides its accesses. */
export type Description = v.InferOutput<typeof descriptionSchema>;

export function badProgram(fault: string): InputError {
	return new InputError(`The saved program is ${fault}. Download it again, or remake it with pagestep exec --save.`);
}

function parseLine(line: string, number: number): unknown {
	try {
		return JSON.parse(line);
	} catch {
		throw badProgram(`damaged: line ${number} is not JSON`);
	}
}

function checked<Schema extends v.GenericSchema>(schema: Schema, record: unknown): v.InferOutput<Schema> {
	const result = v.safeParse(schema, record, {abortEarly: true});
	if (!result.success) {
		const key = result.issues[0].path?.[0].key;
		throw badProgram(typeof key === 'string' ? `damaged: its "${key}" is missing or not valid` : 'damaged');
	}

	return result.output;
}

/** Reads the first line, and returns how many accesses it promises. */
export function readHeader(line: string): number {
	const record = parseLine(line, 1);
	const {version} = checked(v.object({version: count}), record);
	if (version > programVersion) {
		const problem = `The saved program is version ${version}`;
		const wayOut = 'Install a newer pagestep.';
		throw new InputError(`${problem}, and this pagestep reads up to version ${programVersion}. ${wayOut}`);
	}

	const {accesses} = checked(headerSchema, record);
	if (accesses > limits.accesses) {
		throw tooManyAccesses();
	}

	return accesses;
}

function areInOrder(regions: Description['regions']): boolean {
	const bounds = regions.flatMap(({start, end}) => [BigInt(`0x${start}`), BigInt(`0x${end}`)]);
	return bounds.every((bound, place) => place === 0 || bounds[place - 1] <= bound);
}

export function readDescription(line: string): Description {
	const description = checked(descriptionSchema, parseLine(line, 2));
	const {instructions, sites, ending, regions, sources, main = 0} = description;
	const soundness = {
		instructions: instructions.length <= limits.instructions && instructions.every(([, at]) => at < sites.length),
		main: main < instructions.length,
		ending: ending.kind !== 'signal' || (ending.site ?? 0) < sites.length,
		regions: areInOrder(regions),
		sources: sources.reduce((sum, {text}) => sum + text.length, 0) <= limits.programSourceBytes,
	};
	const [key] = Object.entries(soundness).find(([, isSound]) => !isSound) ?? [];
	if (key !== undefined) {
		throw badProgram(`damaged: its "${key}" is not valid`);
	}

	return description;
}
