// Bundles source/ into dist/. Unbundled, Ink alone takes over a dozen times as long to load as Node takes to start.
import {execFileSync} from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import process from 'node:process';
import {fileURLToPath} from 'node:url';
import {build} from 'esbuild';
import {onlyCommand, plugins} from './bundle-plugins.js';
import {notices} from './notices.js';

const root = fileURLToPath(new URL('..', import.meta.url));
const inDist = name => path.join(root, 'dist', name);

const common = {
	absWorkingDir: root,
	// A part that is imported on demand is also set up on demand, so commands that draw nothing never start Ink.
	bundle: true,
	platform: 'node',
	target: 'node20.19',
	format: 'esm',
	// The bundler can drop the unused parts of this package only from its ES module.
	alias: {'random-js': 'random-js/dist/random-js.esm.js'},
	metafile: true,
	logLevel: 'warning',
};

const program = {
	...common,
	entryPoints: ['source/cli.ts'],
	outfile: inDist('bundle.js'),
	// The launcher calls the whole as a function. It is async for the top-level `await` in Ink's layout engine.
	banner: {js: '(async (require, importMeta) => {"use strict";'},
	footer: {js: '})'},
	define: {
		// React's development build keeps memory for every frame.
		'process.env.NODE_ENV': '"production"',
		'import.meta': 'importMeta',
		// The program uses no network. Given `fetch`, Yoga would load an HTTP client to read its own data URL.
		fetch: 'undefined',
	},
	// This leaves no raw strings, in which `escapeNonAscii` would change the text.
	supported: {'template-literal': false},
	minifyWhitespace: true,
	minifySyntax: true,
	lineLimit: 200,
	plugins,
};

/** V8 takes time to load even code that it does not run. So the commands that scripts call most have a bundle each. */
const commandsAlone = ['run', 'compare'];
const alone = name => ({...program, outfile: inDist(`${name}.js`), plugins: [onlyCommand(name), ...plugins]});
const programs = [program, ...commandsAlone.map(name => alone(name))];

const library = {
	...common,
	entryPoints: ['source/index.ts'],
	outfile: inDist('index.mjs'),
	// The bundled CommonJS packages require Node's own modules.
	banner: {js: 'const require = process.getBuiltinModule;'},
};

/** The bundler escapes strings but not regular expressions. V8 loads ASCII faster, and keeps it in half the memory. */
function escapeNonAscii(file) {
	const escaped = character => String.raw`\u${character.codePointAt(0).toString(16).padStart(4, '0')}`;
	fs.writeFileSync(file, fs.readFileSync(file, 'utf8').replaceAll(/[\u0080-\uFFFF]/g, match => escaped(match)));
}

/** What draws a PNG or a GIF. These lie beside the bundle, which reads them only when it needs them. */
const assets = [
	'node_modules/@resvg/resvg-wasm/index_bg.wasm',
	'node_modules/dejavu-fonts-ttf/ttf/DejaVuSansMono.ttf',
	'node_modules/dejavu-fonts-ttf/ttf/DejaVuSansMono-Bold.ttf',
];

fs.rmSync(inDist(''), {recursive: true, force: true});
const builds = await Promise.all([...programs, library].map(settings => build(settings)));
for (const {outfile} of programs) {
	escapeNonAscii(outfile);
}

const outputs = Object.assign({}, ...builds.map(({metafile}) => metafile.outputs));
fs.writeFileSync(inDist('third-party-notices.txt'), notices({outputs}, root, assets));
for (const asset of assets) {
	fs.copyFileSync(path.join(root, asset), inDist(path.basename(asset)));
}

fs.copyFileSync(path.join(root, 'source/library.d.ts'), inDist('index.d.mts'));

// As CommonJS, the launcher spares Node from loading its loader for modules.
fs.writeFileSync(inDist('package.json'), '{"type": "commonjs"}\n');
fs.copyFileSync(path.join(root, '.config/launcher.cjs'), inDist('cli.js'));
fs.chmodSync(inDist('cli.js'), 0o755);

// The first run of each bundle saves its bytecode, for the functions that were called.
for (const command of [['run'], ['compare', '-f', '1..9'], ['record', '-o', '-']]) {
	const words = [inDist('cli.js'), ...command, '7 0 1w 2 0 3', '-p', 'clock'];
	execFileSync(process.execPath, words, {stdio: ['ignore', 'ignore', 'inherit']});
}
