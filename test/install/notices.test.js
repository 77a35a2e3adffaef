import fs from 'node:fs';
import path from 'node:path';
import {expect, test} from 'vitest';
import {notices} from '../../.config/notices.js';
import {cli} from '../support/command.js';
import {scratchFolder} from '../support/logs.js';

const readBuilt = name => fs.readFileSync(path.join(path.dirname(cli), name), 'utf8');

/** The text under each library's heading. */
function byLibrary(text) {
	const sections = text.split(/^={80}\n(?=\S+ \d\S*\n={80}$)/m).slice(1);
	return Object.fromEntries(sections.map(section => [section.split(' ')[0], section]));
}

const shipped = byLibrary(readBuilt('third-party-notices.txt'));

test('every library that the bundle names has a notice with its terms', () => {
	// The bundler labels the code of a module with its path.
	const paths = readBuilt('bundle.js').replaceAll('\\\n', '').matchAll(/node_modules\/((?:@[\w-]+\/)?[\w.-]+)\//g);
	const libraries = new Set([...paths].map(([, name]) => name));
	expect(libraries.size).toBeGreaterThan(30);
	const terms = /permission (?:is hereby granted|to use)|mozilla public license/i;
	expect([...libraries].filter(name => !terms.test(shipped[name]))).toEqual([]);
});

test.each([
	['@resvg/resvg-wasm', 'Its source code is at'],
	['dejavu-fonts-ttf', 'Bitstream Vera'],
	['gifenc', 'Matt DesLauriers'],
	['ink', 'Vadym Demedes'],
	['meow', 'Name: yargs-parser'],
	['random-js', 'Cameron Knight'],
	['seedrandom', 'Johannes Baagøe'],
	['seedrandom', 'David Bau'],
	['yoga-layout', 'Meta Platforms'],
	['yoga-layout', 'Emscripten authors'],
])('the notice of %s holds "%s"', (library, text) => {
	expect(shipped[library]).toContain(text);
});

test('a library whose terms cannot be found stops the build, unless none of it is bundled', () => {
	const root = scratchFolder();
	const folder = path.join(root, 'node_modules/bare');
	fs.mkdirSync(folder, {recursive: true});
	fs.writeFileSync(path.join(folder, 'package.json'), '{"name": "bare", "version": "1.0.0", "license": "ISC"}');
	fs.writeFileSync(path.join(folder, 'index.js'), '');
	const metafile = bytesInOutput => ({outputs: {bundle: {inputs: {'node_modules/bare/index.js': {bytesInOutput}}}}});
	expect(() => notices(metafile(1), root)).toThrow('bare has no license file');
	expect(notices(metafile(0), root)).not.toContain('bare');
});
