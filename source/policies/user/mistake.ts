import path from 'node:path';
import {fileURLToPath} from 'node:url';
import {printable, prose, quote} from '../../text/quoting.ts';

/** What a user's policy did wrong. The message goes on from the policy's name, as in "returned nothing." */
export class Mistake extends Error {}

const longestMessage = 200;

/** Names a value in a few words, without running any code of its own. */
export function describe(value: unknown): string {
	if (typeof value === 'string') {
		return `the text ${quote(value)}`;
	}

	if (typeof value === 'number') {
		return `the number ${value}`;
	}

	if (value === undefined || value === null || typeof value === 'boolean') {
		return String(value);
	}

	const kind = typeof value === 'object' ? classOf(value) : typeof value;
	return `${/^[aeiou]/i.test(kind) ? 'an' : 'a'} ${kind}`;
}

function classOf(value: unknown): string {
	const prototype = Object.getPrototypeOf(value) as {constructor?: {name?: string}} | undefined;
	const name = prototype?.constructor?.name ?? '';
	return ['', 'Object', 'Array'].includes(name) ? (Array.isArray(value) ? 'array' : 'object') : printable(name);
}

/** A file's name, from the current folder if it is inside that. */
function shortPath(file: string): string {
	const absolute = file.startsWith('file:') ? fileURLToPath(file) : file;
	const relative = path.relative('', absolute);
	return printable(relative.startsWith('..') ? absolute : relative);
}

const stackFrame = /^\s+at (?:[^(\n]*\()?((?:file:|\/|[A-Z]:\\).*):(\d+):\d+\)?$/gm;

/** Where an error was thrown, as in " at mine.js:3". It is empty unless that is in a file other than pagestep's own. */
export function placeOf({stack}: Error): string {
	const [, file, line] = [...String(stack).matchAll(stackFrame)].at(0) ?? [];
	return file === undefined || shortPath(file) === shortPath(import.meta.url) ? '' : ` at ${shortPath(file)}:${line}`;
}

/** Says what was thrown and where. The error stays as the `cause`, for a caller of the library. */
export function thrownBy(error: unknown, place = error instanceof Error ? placeOf(error) : ''): Mistake {
	if (!(error instanceof Error)) {
		return new Mistake(`threw ${describe(error)}.`, {cause: error});
	}

	const message = prose(`${error.name}: ${error.message}`.split('\n')[0].slice(0, longestMessage));
	return new Mistake(`failed${place}: ${message.replace(/\.$/, '')}.`, {cause: error});
}
