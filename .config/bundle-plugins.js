// What it takes to make the dependencies start and draw quickly. Ink and meow are pinned, as these lean on their insides.
import {readFile} from 'node:fs/promises';
import {isBuiltin} from 'node:module';
import {fileURLToPath} from 'node:url';

/** Gives every importer but the stand-in itself a file of ours in place of a package. */
function standIn(name, file) {
	const path = fileURLToPath(new URL(file, import.meta.url));
	return {
		name: `stand in for ${name}`,
		setup(bundler) {
			bundler.onResolve({filter: new RegExp(`^${name}$`)}, ({importer}) => importer === path ? undefined : {path});
		},
	};
}

/** Ink imports React's developer tools only under DEV=true, but a bundler would take them in. */
const noDevtools = {
	name: 'no devtools',
	setup(bundler) {
		bundler.onResolve({filter: /^\.\/devtools\.js$/}, () => ({path: 'devtools', namespace: 'empty'}));
		bundler.onLoad({filter: /^/, namespace: 'empty'}, () => ({contents: 'export default {}'}));
	},
};

/** The bundle runs as a function, so it requires Node's own modules instead of importing them, and only those that it uses. */
const requireBuiltins = {
	name: 'require builtins',
	setup(bundler) {
		bundler.onResolve({filter: /^[\w:/]+$/}, ({path, kind}) => kind !== 'require-call' && isBuiltin(path) ? {path, namespace: 'builtin'} : undefined);
		bundler.onLoad({filter: /^/, namespace: 'builtin'}, async ({path}) => {
			const names = Object.keys(await import(path)).filter(name => name !== 'default');
			const exports = names.map(name => `export const ${name} = /* @__PURE__ */ (() => require('${path}').${name})();`);
			return {contents: [`export default /* @__PURE__ */ (() => require('${path}'))();`, ...exports].join('\n')};
		});
	},
};

/** Replaces passages in a dependency's file, and fails the build if one is no longer there. */
function patch(filter, replacements) {
	return {
		name: `patch ${filter}`,
		setup(bundler) {
			bundler.onLoad({filter}, async ({path}) => {
				let contents = await readFile(path, 'utf8');
				for (const [from, to] of replacements) {
					if (!contents.includes(from)) {
						throw new Error(`${path} no longer holds "${from}". See whether it still needs this patch.`);
					}

					contents = contents.replace(from, to);
				}

				return {contents};
			});
		},
	};
}

const lazySegmenter = ['new Intl.Segmenter(', '((...options) => {let real; return {segment: text => (real ??= new Intl.Segmenter(...options)).segment(text)}})('];

export const plugins = [
	noDevtools,
	requireBuiltins,
	standIn('@alcalzone/ansi-tokenize', '../source/views/ink/ansi-tokenize.ts'),
	standIn('string-width', '../source/views/ink/string-width.ts'),
	// Meow would load and sort tables for reading package.json, which pagestep never asks it to do.
	patch(/meow.build.dependencies\.js$/, [
		['= requireNormalize();', '= () => {};'],
		['= requireLib$1();', '= {};'],
		['import { execFile } from \'node:child_process\';', ''],
		['promisify(execFile);', ''],
	]),
	// Importing the whole of node:fs would have every command load Node's streams.
	patch(/ink.build.reconciler\.js$/, [['await import(\'node:fs\')', 'require(\'node:fs\')']]),
	// Yoga would load an HTTP client to fetch the WebAssembly that it holds inline.
	patch(/yoga-wasm-base64-esm\.js$/, [['"function"!=typeof fetch', 'true']]),
	// The first segmenter loads Unicode's tables, and most screens need none.
	patch(/slice-ansi.tokenize-ansi\.js$/, [lazySegmenter]),
	patch(/ansi-tokenize.build.tokenize\.js$/, [lazySegmenter]),
];
