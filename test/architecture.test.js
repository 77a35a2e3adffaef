// The linter holds each folder to its imports. These are the rules of the layout that it cannot see.
import fs from 'node:fs';
import path from 'node:path';
import {fileURLToPath} from 'node:url';
import {expect, test} from 'vitest';

const source = fileURLToPath(new URL('../source', import.meta.url));
const files = fs.readdirSync(source, {recursive: true}).filter(file => /\.tsx?$/.test(file));
const read = file => fs.readFileSync(path.join(source, file), 'utf8');

/** The files that a file imports: for their types too, and on demand too. */
function importsOf(file) {
	const paths = [...read(file).matchAll(/(?:from |import\()'(\.[^']*\.tsx?)'/g)];
	return paths.map(([, relative]) => path.join(path.dirname(file), relative));
}

test('no file imports itself by way of others', () => {
	const visited = new Set();
	const circles = [];
	const visit = (file, trail) => {
		if (trail.includes(file)) {
			circles.push([...trail.slice(trail.indexOf(file)), file].join(' > '));
		} else if (!visited.has(file)) {
			visited.add(file);
			for (const imported of importsOf(file)) {
				visit(imported, [...trail, file]);
			}
		}
	};

	for (const file of files) {
		visit(file, []);
	}

	expect(visited.size).toBeGreaterThan(100);
	expect(circles).toEqual([]);
});

test('no file hands on what another folder exports', () => {
	const handsOn = file => /^export (?:type )?(?:\*|{[^}]*}) from '\.\./m.test(read(file));
	expect(files.filter(file => handsOn(file))).toEqual([]);
});
