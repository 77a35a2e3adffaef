// `npm run manual` runs this file with --update, which renews the manual's outputs, screens and pictures.
import fs from 'node:fs';
import path from 'node:path';
import {expect, test} from 'vitest';
import {keyMap} from '../../source/views/key-map.ts';
import {folderFor, renewed, root} from '../support/manual.js';

const inDocs = ending => fs.readdirSync(path.join(root, 'docs')).filter(name => name.endsWith(ending));
const pages = ['readme.md', ...inDocs('.md').map(name => `docs/${name}`)];
const read = page => fs.readFileSync(path.join(root, page), 'utf8');

test.each(pages)('%s shows what its commands print and draw (to renew it, run npm run manual)', async page => {
	const folder = folderFor(read(page));
	await expect(await renewed(read(page), folder)).toMatchFileSnapshot(path.join(root, page));
	for (const name of fs.readdirSync(path.join(folder, 'docs'))) {
		const picture = fs.readFileSync(path.join(folder, 'docs', name), 'utf8');
		await expect(picture).toMatchFileSnapshot(path.join(root, 'docs', name));
	}
});

test('one command in the manual makes each picture', () => {
	const made = pages.flatMap(page => read(page).match(/(?<=^pagestep .* -o docs\/)\S+/gm) ?? []);
	expect(made.toSorted()).toEqual(inDocs('.svg'));
});

test.each(pages)('the links in %s lead somewhere', page => {
	const isBroken = ([, file, anchor]) => {
		const target = file === '' ? page : path.join(path.dirname(page), file);
		const hasHeading = () => read(target).toLowerCase().includes(`# ${anchor.replaceAll('-', ' ')}\n`);
		return !fs.existsSync(path.join(root, target)) || (anchor !== undefined && !hasHeading());
	};

	const links = [...read(page).matchAll(/]\((?!http)([^#)]*)(?:#([^)]+))?\)/g)];
	expect(links.filter(link => isBroken(link)).map(([link]) => link)).toEqual([]);
});

test('the manual has every key', () => {
	const names = keyMap.flatMap(({keys}) => keys).flatMap(key => key.names);
	expect(names.filter(name => !read('docs/stepper.md').includes(`\`${name}\``))).toEqual([]);
});
