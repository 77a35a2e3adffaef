// Bundles source/ into dist/. Unbundled, Ink alone takes over a dozen times as long to load as Node takes to start.
import {execFileSync} from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import process from 'node:process';
import {fileURLToPath} from 'node:url';
import {build} from 'esbuild';
import {plugins} from './bundle-plugins.js';
import {notices} from './notices.js';

const root = fileURLToPath(new URL('..', import.meta.url));
const inDist = name => path.join(root, 'dist', name);

fs.rmSync(inDist(''), {recursive: true, force: true});
const {metafile} = await build({
	absWorkingDir: root,
	entryPoints: ['source/cli.ts'],
	outfile: inDist('bundle.js'),
	// A part that is imported on demand is also set up on demand, so commands that draw nothing never start Ink.
	bundle: true,
	platform: 'node',
	target: 'node20.19',
	// Only this format allows the `await` at the top of Ink's layout engine. The launcher calls the whole as a function.
	format: 'esm',
	banner: {js: '(async (require, importMeta) => {"use strict";'},
	footer: {js: '})'},
	// React's development build keeps memory for every frame.
	define: {'process.env.NODE_ENV': '"production"', 'import.meta': 'importMeta'},
	minifyWhitespace: true,
	minifySyntax: true,
	lineLimit: 200,
	plugins,
	metafile: true,
	logLevel: 'warning',
});

fs.writeFileSync(inDist('third-party-notices.txt'), notices(metafile, root));

// As CommonJS, the launcher spares Node from loading its loader for modules.
fs.writeFileSync(inDist('package.json'), '{"type": "commonjs"}\n');
fs.copyFileSync(path.join(root, '.config/launcher.cjs'), inDist('cli.js'));
fs.chmodSync(inDist('cli.js'), 0o755);

// The first run saves the bytecode.
execFileSync(process.execPath, [inDist('cli.js'), 'run', '7 0 1w 2 0 3', '-p', 'clock'], {stdio: ['ignore', 'ignore', 'inherit']});
