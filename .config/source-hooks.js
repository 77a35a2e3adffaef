// Node's module hooks for the tests. With them Node itself runs the source, much as the build would have it.
import fs from 'node:fs';
import {fileURLToPath, pathToFileURL} from 'node:url';
import {transform} from 'esbuild';
import {standIns} from './bundle-plugins.js';

const inProject = name => new URL(`../${name}`, import.meta.url);

const settings = {
	format: 'esm',
	target: 'node20.19',
	jsx: 'automatic',
	sourcemap: 'inline',
	sourcesContent: false,
	tsconfigRaw: fs.readFileSync(inProject('tsconfig.json'), 'utf8'),
	// The program finds its lessons from the place of the bundle.
	define: {'import.meta.url': JSON.stringify(inProject('dist/bundle.js'))},
};

/** Ink draws with the build's stand-ins, which is several times as fast. */
export async function resolve(name, context, nextResolve) {
	const standIn = context.parentURL?.includes('/node_modules/ink/') ? standIns.get(name) : undefined;
	return nextResolve(standIn ? pathToFileURL(standIn).href : name, context);
}

/** JSON that is imported as Node requires, `with {type: 'json'}`, is left to Node. */
export async function load(url, context, nextLoad) {
	const [, loader] = /\.(tsx?|jsx|json)$/.exec(new URL(url).pathname) ?? [];
	if (loader === undefined || context.importAttributes?.type === 'json') {
		return nextLoad(url, context);
	}

	const sourcefile = fileURLToPath(url);
	const {code} = await transform(fs.readFileSync(sourcefile, 'utf8'), {...settings, loader, sourcefile});
	return {format: 'module', source: code, shortCircuit: true};
}
