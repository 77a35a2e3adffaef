#!/usr/bin/env node
// This becomes dist/cli.js. Compiling the bundle takes longer than a short run, so V8's bytecode is kept beside it.
const fs = require('node:fs');
const path = require('node:path');
const process = require('node:process');
const {pathToFileURL} = require('node:url');
const {Script} = require('node:vm');

const bundle = path.join(__dirname, 'bundle.js');
const cache = path.join(__dirname, 'bundle.cache');

const cachedData = fs.existsSync(cache) ? fs.readFileSync(cache) : undefined;
const script = new Script(fs.readFileSync(bundle, 'utf8'), {filename: bundle, cachedData});

// Bytecode suits one version of Node only. It is saved on the way out, when all that ran has been compiled.
if (cachedData === undefined || script.cachedDataRejected) {
	process.once('exit', () => {
		try {
			fs.writeFileSync(`${cache}.${process.pid}`, script.createCachedData());
			fs.renameSync(`${cache}.${process.pid}`, cache);
		} catch {
			// Where the package is read-only, it only starts more slowly.
		}
	});
}

script.runInThisContext()(require, {url: pathToFileURL(bundle).href});
