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

/** Ink imports the developer tools only under DEV=true, but a bundler must resolve the name. */
const noDevtools = {
	name: 'no devtools',
	setup(bundler) {
		bundler.onResolve({filter: /^react-devtools-core$/}, () => ({path: 'devtools', namespace: 'empty'}));
		bundler.onLoad({filter: /^/, namespace: 'empty'}, () => ({contents: 'export default {}'}));
	},
};

/** Importing one of Node's modules runs all its lazy getters, which loads much that is never used. Requiring it does not. */
const requireBuiltins = {
	name: 'require builtins',
	setup(bundler) {
		bundler.onResolve({filter: /^[a-z:/_]+$/}, ({path, kind}) => kind === 'import-statement' && isBuiltin(path) ? {path, namespace: 'builtin'} : undefined);
		bundler.onLoad({filter: /^/, namespace: 'builtin'}, async ({path}) => {
			const names = Object.keys(await import(path)).filter(name => name !== 'default');
			const exports = names.map(name => `export const ${name} = /* @__PURE__ */ (() => require('${path}').${name})();`);
			return {contents: [`export default /* @__PURE__ */ (() => require('${path}'))();`, ...exports].join('\n')};
		});
	},
};

/** On loading, meow sorts a table of licenses and loads `child_process`, for a `pkg` result that pagestep never reads. */
const leanMeow = {
	name: 'lean meow',
	setup(bundler) {
		bundler.onLoad({filter: /meow.build.dependencies\.js$/}, async ({path}) => {
			let contents = await readFile(path, 'utf8');
			for (const [from, to] of [['= requireNormalize();', '= () => {};'], ['promisify(execFile);', '']]) {
				if (!contents.includes(from)) {
					throw new Error('meow has changed: see whether it still needs the "lean meow" plugin');
				}

				contents = contents.replace(from, to);
			}

			return {contents};
		});
	},
};

export const plugins = [
	noDevtools,
	requireBuiltins,
	leanMeow,
	standIn('@alcalzone/ansi-tokenize', '../source/views/ink/ansi-tokenize.ts'),
	standIn('string-width', '../source/views/ink/string-width.ts'),
];
