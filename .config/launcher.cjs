#!/usr/bin/env node
/*
This becomes dist/cli.js. Compiling the bundle takes longer than a short run, so V8's bytecode is kept beside it.

V8 trusts the bytecode that it is given. Of the source it checks only the length, and it crashes on bytecode that is
damaged or that another release of Node made (nodejs/node#62781). So the cache file starts with a checksum, which
covers the Node that made it, the bundle and the bytecode.
*/
const {Buffer} = require('node:buffer');
const fs = require('node:fs');
const path = require('node:path');
const process = require('node:process');
const {pathToFileURL} = require('node:url');
const {Script} = require('node:vm');
const {crc32} = require('node:zlib');

const name = ['run', 'compare'].includes(process.argv[2]) ? process.argv[2] : 'bundle';
const bundleFile = path.join(__dirname, `${name}.js`);
const cacheFile = path.join(__dirname, `${name}.cache`);
const bundle = fs.readFileSync(bundleFile);
const checksumLength = 4;

function checksumOf(bytecode) {
	// The size of the executable tells apart two builds of one version, such as a distribution's and the official one.
	const {size} = fs.statSync(process.execPath);
	const node = [process.version, process.versions.v8, process.arch, process.platform, size].join(' ');
	const checksum = Buffer.alloc(checksumLength);
	checksum.writeUInt32BE(crc32(bytecode, crc32(bundle, crc32(node))));
	return checksum;
}

/** The saved bytecode, or nothing if it is missing, unreadable, stale or damaged. */
function loadBytecode() {
	try {
		const contents = fs.readFileSync(cacheFile);
		const bytecode = contents.subarray(checksumLength);
		return checksumOf(bytecode).equals(contents.subarray(0, checksumLength)) ? bytecode : undefined;
	} catch {
		return undefined;
	}
}

/** No temporary file is needed: a write that is cut short, or that races with another, fails the checksum. */
function saveBytecode(script) {
	try {
		const descriptor = fs.openSync(cacheFile, 'w');
		const bytecode = script.createCachedData();
		fs.writeFileSync(descriptor, Buffer.concat([checksumOf(bytecode), bytecode]));
		fs.closeSync(descriptor);
	} catch {
		// Where the package is read-only, it only starts more slowly.
	}
}

const cachedData = loadBytecode();
const script = new Script(bundle.toString(), {filename: bundleFile, cachedData});
if (cachedData === undefined || script.cachedDataRejected) {
	// On the way out, every function that ran has been compiled.
	process.once('exit', () => saveBytecode(script));
}

script.runInThisContext()(require, {url: pathToFileURL(bundleFile).href});
