// Bundles source/ into dist/. Unbundled, Ink alone takes over a dozen times as long to load as Node takes to start.
import {chmod, rm} from 'node:fs/promises';
import path from 'node:path';
import {fileURLToPath} from 'node:url';
import {build} from 'esbuild';
import {plugins} from './bundle-plugins.js';

const root = fileURLToPath(new URL('..', import.meta.url));

await rm(path.join(root, 'dist'), {recursive: true, force: true});
await build({
	absWorkingDir: root,
	entryPoints: ['source/cli.ts'],
	outdir: 'dist',
	bundle: true,
	// Commands that draw nothing then never load Ink.
	splitting: true,
	format: 'esm',
	platform: 'node',
	target: 'node20.19',
	minifyWhitespace: true,
	minifySyntax: true,
	// React's development build keeps memory for every frame.
	define: {'process.env.NODE_ENV': '"production"', 'process.env.DEV': '"false"'},
	// Some dependencies are CommonJS, and require Node's own modules.
	banner: {js: 'import {createRequire as makeRequire} from "node:module"; const require = makeRequire(import.meta.url);'},
	plugins,
	logLevel: 'warning',
});
await chmod(path.join(root, 'dist/cli.js'), 0o755);
