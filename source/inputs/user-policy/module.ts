// Loads the file of a user's policy. Nothing else in pagestep runs code that it is given.
import fs from 'node:fs';
import {createRequire} from 'node:module';
import path from 'node:path';
import process from 'node:process';
import {types} from 'node:util';
import {exists, fileError, missingFile} from '../../files/files.ts';
import type {UserFunction} from '../../policies/user/decision.ts';
import {describe, thrownBy} from '../../policies/user/mistake.ts';
import {InputError} from '../../text/errors.ts';
import {printable} from '../../text/quoting.ts';

const example = 'Write: export default function chooseVictim(pages, state) {...}';
const isCommonJs = `is CommonJS, but must use import and export. ${example}`;

function sourceOf(file: string): string {
	if (!exists(file)) {
		throw missingFile(file);
	}

	try {
		return fs.readFileSync(file, 'utf8');
	} catch (error) {
		throw fileError(error, 'read', file);
	}
}

/** A module's `SyntaxError` does not say its line, but `node --check` prints it. */
function syntaxProblem(file: string, source: string): string | undefined {
	const check = ['--check', '--input-type=module'];
	// Every command loads this file, and few need that module.
	const {spawnSync} = process.getBuiltinModule('node:child_process');
	const {stderr} = spawnSync(process.execPath, check, {input: source, encoding: 'utf8'});
	const [, line, message] = /^\[stdin]:(\d+)$[^]*^SyntaxError: (.*)$/m.exec(stderr) ?? [];
	return line && thrownBy(new SyntaxError(message), ` at ${printable(path.normalize(file))}:${line}`).message;
}

/** Goes on from the file's name. */
function whyNotLoaded(error: unknown, file: string, source: string): string {
	const {code, message} = (error instanceof Error ? error : {}) as Partial<NodeJS.ErrnoException>;
	if (code === 'ERR_REQUIRE_ASYNC_MODULE') {
		return 'has an await outside any function. Take it out: a policy must load at once.';
	}

	if (/^(?:module|exports|require) is not defined/.test(message ?? '')) {
		return isCommonJs;
	}

	const problem = error instanceof SyntaxError ? syntaxProblem(file, source) : undefined;
	if (problem === undefined && /token 'export'|import statement outside/.test(message ?? '')) {
		return 'is read as CommonJS, because of its ending or a package.json near it. Make its name end in .mjs.';
	}

	return problem ?? thrownBy(error).message;
}

/** Node prints a warning of its own as a file fails to load as CommonJS, with advice that the error gives too. */
function requireQuietly(file: string): unknown {
	const listeners = process.listeners('warning');
	process.removeAllListeners('warning');
	try {
		return createRequire(import.meta.url)(path.resolve(file));
	} finally {
		for (const listener of listeners) {
			process.on('warning', listener);
		}
	}
}

/** The default export of an ES module. Unlike `import()`, `require` works in a bundle that starts from bytecode. */
export function loadFunction(file: string): UserFunction {
	const refusal = (problem: string): InputError => new InputError(`The policy ${printable(file)} ${problem}`);
	const source = sourceOf(file);
	if (!/\.[cm]?js$/i.test(file)) {
		throw refusal('is not a JavaScript file. Its name must end in .js or .mjs.');
	}

	let loaded: unknown;
	try {
		loaded = requireQuietly(file);
	} catch (error) {
		throw refusal(whyNotLoaded(error, file, source));
	}

	const isModule = types.isModuleNamespaceObject(loaded);
	if (!isModule && /\bexports\b/.test(source)) {
		throw refusal(isCommonJs);
	}

	const exported = isModule ? (loaded as {default?: unknown}).default : undefined;
	if (typeof exported !== 'function') {
		const problem = exported === undefined ? 'has no default export' : `exports ${describe(exported)}`;
		throw refusal(`${problem}. ${example}`);
	}

	return exported as UserFunction;
}
