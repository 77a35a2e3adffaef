// Gathers the notices of the bundled libraries, whose licenses ask that every copy of their code carries them.
import fs from 'node:fs';
import path from 'node:path';

const read = file => fs.readFileSync(file, 'utf8').replaceAll('\r\n', '\n').trim();

const libraryFolder = /^.*node_modules\/(?:@[^/]+\/)?[^/]+/;
const licenseFile = /^(?:licen[cs]es?|copying|notice)(?:-\w+)?(?:\.md|\.txt)?$/i;
const comment = /^\/\*[^]*?\*\/|(?:^\/\/.*\n)+/gm;
const copyright = /copyright (?:\(c\)|©|\d{4})/i;
const mitTerms = read(new URL('mit-terms.txt', import.meta.url));

/** Code under the MIT license that a library holds in compiled form, and gives no notice for. */
const compiledIn = {
	'yoga-layout': [
		'The runtime of Emscripten: Copyright (c) 2010-2014 Emscripten authors',
		'The C library musl: Copyright (c) 2005-2020 Rich Felker, et al.',
	],
};

/** The notices of libraries that have no license file and are not under the MIT license. */
const written = {
	'@resvg/resvg-wasm': read(new URL('resvg-notice.txt', import.meta.url)),
};

/** License files beside the bundled files count too: there meow lists the libraries that it has bundled itself. */
function licenseTexts(folder, files) {
	const folders = new Set([folder, ...files.map(file => path.dirname(file))]);
	const paths = [...folders].flatMap(each => fs.readdirSync(each).map(name => path.join(each, name)));
	return paths.filter(file => licenseFile.test(path.basename(file))).map(file => read(file));
}

/** A file may have an author or terms of its own, which it states in a comment that the bundler drops. */
function copyrightComments(files) {
	const comments = files.flatMap(file => read(file).match(comment) ?? []);
	return comments.filter(text => copyright.test(text)).map(text => text.trim());
}

/** The notice of a library that has no license file, from what its package.json declares. */
function declaredLicense({name, license, author}) {
	if (license !== 'MIT' || !author) {
		throw new Error(`${name} has no license file, and .config/notices.js cannot write its notice.`);
	}

	return `Copyright (c) ${author.name ?? author}\n\n${mitTerms}`;
}

function noticeOf(folder, files) {
	const manifest = JSON.parse(read(path.join(folder, 'package.json')));
	const licenses = licenseTexts(folder, files);
	const texts = new Set([
		...licenses.length > 0 ? licenses : [written[manifest.name] ?? declaredLicense(manifest)],
		...copyrightComments(files),
		...(compiledIn[manifest.name] ?? []).map(holder => `${holder}\n\n${mitTerms}`),
	]);
	const rule = '='.repeat(80);
	return [`${rule}\n${manifest.name} ${manifest.version}\n${rule}`, ...texts].join('\n\n');
}

/** The text of the notices for esbuild's metafile and for the `assets` that are copied. Paths start from `root`. */
export function notices(metafile, root, assets = []) {
	const inputs = Object.values(metafile.outputs).flatMap(output => Object.entries(output.inputs));
	const filesByLibrary = new Map(assets.map(file => [libraryFolder.exec(file)[0], []]));
	for (const [file, {bytesInOutput}] of inputs) {
		const folder = libraryFolder.exec(file)?.[0];
		if (folder && bytesInOutput > 0) {
			filesByLibrary.set(folder, [...filesByLibrary.get(folder) ?? [], path.resolve(root, file)]);
		}
	}

	const sections = [...filesByLibrary].map(([folder, files]) => noticeOf(path.resolve(root, folder), files));
	const introduction = 'The files in this folder include code and fonts from these libraries, under these terms.';
	return `${[introduction, ...new Set(sections.toSorted())].join('\n\n')}\n`;
}
