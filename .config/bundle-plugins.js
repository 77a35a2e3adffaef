// What it takes to bundle the program's libraries, and to make them quick. Ink and meow are pinned for these.
import fs from 'node:fs';
import {isBuiltin} from 'node:module';
import {fileURLToPath} from 'node:url';

/** Gives every importer but the stand-in itself a file of ours in place of a package. */
function standIn(name, path) {
	return {
		name: `stand in for ${name}`,
		setup(bundler) {
			const filter = new RegExp(`^${name}$`);
			bundler.onResolve({filter}, ({importer}) => importer === path ? undefined : {path});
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

/** Leaves out the code of every command but one. The catalog still has their names and options. */
export function onlyCommand(name) {
	return {
		name: `only ${name}`,
		setup(bundler) {
			bundler.onResolve({filter: /^\.\//}, ({path, importer}) => {
				const isOther = /commands[/\\]catalog\.ts$/.test(importer) && path !== `./${name}.ts`;
				return isOther ? {path, external: true} : undefined;
			});
		},
	};
}

/** As it loads, meow sets up a checker of package.json and Node's child processes. The program needs neither. */
const eagerInMeow = new Map([
	['var normalizeExports = requireNormalize();', ''],
	['getDefaultExportFromCjs(normalizeExports)', 'data => data'],
	['import { execFile } from \'node:child_process\';', ''],
	['promisify(execFile);', ''],
]);

const lazyMeow = {
	name: 'lazy meow',
	setup(bundler) {
		bundler.onLoad({filter: /meow[/\\]build[/\\]dependencies\.js$/}, ({path}) => {
			let contents = fs.readFileSync(path, 'utf8');
			for (const [eager, lazy] of eagerInMeow) {
				if (!contents.includes(eager)) {
					throw new Error(`This release of meow has no "${eager}".`);
				}

				contents = contents.replace(eager, lazy);
			}

			return {contents};
		});
	},
};

/** The source of a module that exports what one of Node's own does. The bundler drops each export that is not used. */
async function builtinModule(path) {
	const lazily = expression => `/* @__PURE__ */ (() => ${expression})()`;
	const whole = `require('${path}')`;
	const names = Object.keys(await import(path)).filter(name => name !== 'default');
	const named = names.map(name => `export const ${name} = ${lazily(`${whole}.${name}`)};`);
	return [`export default ${lazily(whole)};`, ...named].join('\n');
}

/** The bundle runs as a function, which cannot have import statements. So it requires Node's own modules. */
const requireBuiltins = {
	name: 'require builtins',
	setup(bundler) {
		bundler.onResolve({filter: /^[\w:/]+$/}, ({path, kind}) => {
			// A dynamic import keeps every export, so it gets its own copy, which is set up only if it is reached.
			const isImport = kind !== 'require-call' && isBuiltin(path);
			return isImport ? {path, namespace: 'builtin', suffix: `?${kind}`} : undefined;
		});
		bundler.onLoad({filter: /^/, namespace: 'builtin'}, async ({path}) => ({contents: await builtinModule(path)}));
	},
};

/** The packages that Ink spends most of a frame in, and the files that stand in for them. */
export const standIns = new Map([
	['@alcalzone/ansi-tokenize', fileURLToPath(new URL('../source/views/ink/ansi-tokenize.ts', import.meta.url))],
	['string-width', fileURLToPath(new URL('../source/views/ink/string-width.ts', import.meta.url))],
]);

const standInPlugins = [...standIns].map(([name, path]) => standIn(name, path));

export const plugins = [noDevtools, lazyMeow, requireBuiltins, ...standInPlugins];
