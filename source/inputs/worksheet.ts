// The worksheet that the options ask for.
import fs from 'node:fs';
import path from 'node:path';
import {readsDirtyBit} from '../analysis/worksheet/policy-state.ts';
import {traceOf, type StringShape} from '../analysis/worksheet/strings.ts';
import type {Request} from '../analysis/worksheet/variants.ts';
import {policyOf} from '../machine/setup.ts';
import {reportFormat, reportTypes, withFormatOfOutput} from '../options/file-types.ts';
import {limits} from '../options/limits.ts';
import {withDefaults} from '../options/parse.ts';
import {varied, type Given} from '../options/sweep.ts';
import type {Options} from '../options/table.ts';
import type {Document} from '../reports/worksheet/report.ts';
import {InputError} from '../text/errors.ts';
import {counted} from '../text/numbers.ts';
import {simulation, type Run} from '../timeline/run.ts';
import type {Note} from '../traces/trace.ts';
import {variantsOf} from './runs.ts';
import {noteUnused} from './unused.ts';

/** The share of writes for a policy that goes by the dirty bit, which has little to show without any. */
const usualWrites = 0.3;

function refuseUnfit(options: Options): void {
	if (policyOf(options).options?.includes('seed')) {
		const problem = `${options.policy} picks its victims by chance, so a student cannot work them out.`;
		throw new InputError(`${problem} Take it out of --policy.`);
	}

	if (options.frames > limits.worksheetFrames) {
		const problem = `A worksheet has room for at most ${limits.worksheetFrames} frames, not ${options.frames}.`;
		throw new InputError(`${problem} Give fewer with --frames.`);
	}
}

/** A user's policy is handed every bit, which does not tell whether it reads them. */
function needsWrites(run: Run): boolean {
	const {state} = run.open();
	return readsDirtyBit(state) && state.userState === undefined;
}

function shapeFor(given: Given, samples: readonly Run[]): StringShape {
	const frames = Math.max(...samples.map(({options}) => options.frames));
	const {pages = frames + 3, writes = samples.some(run => needsWrites(run)) ? usualWrites : 0} = given;
	const {length = Math.min(Math.max(12, 4 * (frames + 1), 2 * pages), limits.worksheetAccesses)} = given;
	if (pages <= frames) {
		const problem = `With ${counted(pages, 'page')} and ${counted(frames, 'frame')}, every page fits in memory.`;
		throw new InputError(`${problem} Give --pages ${frames + 1} or more.`);
	}

	// Each page must come once. Then there must be room for two hits, and for a victim to come back.
	const shortest = pages + 3;
	if (length < shortest) {
		const problem = `--length ${length} is too short for hits and evictions among ${pages} pages.`;
		throw new InputError(`${problem} Give --length ${shortest} or more.`);
	}

	const repeats = samples.some(({options}) => options.frames === 1);
	return {
		length, pages, writes, repeats,
	};
}

/** Throws an `InputError` if the options alone show that there can be no such worksheet. */
export function worksheetRequest(words: readonly string[], given: Given, note: Note): Request {
	if (words.length > 0) {
		const advice = 'For an exercise on your own string, use pagestep run INPUT --blank.';
		throw new InputError(`worksheet makes its own strings, and takes no input. ${advice}`);
	}

	if (varied(given.sweep).includes('frames')) {
		throw new InputError('A worksheet has one number of frames, but --frames has several. Give one.');
	}

	const options = withDefaults(given);
	const parts = variantsOf({given, options}, given.sweep).map(variant => ({...options, ...variant}));
	for (const part of parts) {
		refuseUnfit(part);
	}

	const samples = parts.map(part => simulation(traceOf([{page: 0, write: false}]), part));
	const shape = shapeFor(given, samples);
	// The seed makes the strings, though no policy uses it.
	noteUnused({...given, seed: undefined}, samples, note);
	return {
		parts, shape, seed: options.seed, count: options.variants,
	};
}

function isSameFile(one: string, other: string): boolean {
	const resolved = (name: string): string => fs.existsSync(name) ? fs.realpathSync(name) : path.resolve(name);
	return resolved(one) === resolved(other);
}

function documentFor(contents: Document['contents'], given: Given): Document {
	const format = reportFormat(given);
	if (format === 'svg') {
		throw new InputError('A worksheet cannot be SVG. Give --format text, markdown, latex, json or csv.');
	}

	return {contents, format, output: given.output};
}

/** The key's file has the format that its name promises, or else that of the exercises. */
export function worksheetDocuments(given: Given): Document[] {
	const {keyFile, output = '-'} = given;
	if (keyFile === undefined) {
		return [documentFor('both', given)];
	}

	if (isSameFile(keyFile, output)) {
		throw new InputError('The key would overwrite the exercises. Give --key-file another name, or leave it out.');
	}

	const format = path.extname(keyFile).toLowerCase() === '.txt' ? 'text' : reportFormat(given);
	const key = {format, ...withFormatOfOutput({output: keyFile}, reportTypes)};
	return [documentFor('exercises', given), documentFor('key', key)];
}
