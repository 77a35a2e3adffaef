import os from 'node:os';
import {standIns} from './bundle-plugins.js';

/** Ink draws in the tests as it does in the build, which is several times as fast. */
const inkAsBuilt = {
	name: 'Ink as it is built',
	enforce: 'pre',
	resolveId: (name, importer) => importer?.includes('/node_modules/ink/') ? standIns.get(name) : undefined,
};

const config = {
	oxc: {jsx: {runtime: 'automatic', development: false}},
	plugins: [inkAsBuilt],
	// Ink names source maps that it does not ship, and Vite would warn of each.
	logLevel: 'error',
	test: {
		env: {NODE_ENV: 'production'},
		server: {deps: {inline: [/node_modules\/ink(?:-[\w-]+)?\//]}},
		include: ['test/**/*.test.{js,jsx}'],
		// By default one core is left free, which on a machine with two is half.
		maxWorkers: os.availableParallelism(),
		// A worker loads the source once for all its files, so a test must undo whatever it replaces.
		isolate: false,
		restoreMocks: true,
		unstubGlobals: true,
		// Tests that start the built command wait on real processes. None of them measures time,
		// so these limits only end a test that has failed.
		testTimeout: 120_000,
		expect: {poll: {timeout: 60_000, interval: 20}},
	},
};

export default config;
