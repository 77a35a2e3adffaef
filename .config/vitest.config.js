import os from 'node:os';

const hooks = new URL('register-hooks.js', import.meta.url);

const v8Flags = [
	// Most code is hot for only a moment, so V8 should wait longer before it compiles, and inline nothing.
	'--interrupt-budget=600000',
	'--no-turbo-inlining',
	// With every core busy, threads that collect garbage are not free. More room means fewer collections.
	'--single-threaded-gc',
	'--max-semi-space-size=64',
];

const config = {
	test: {
		// Vitest's own module runner makes each use of an import a call of a getter, which slows the hot loops.
		experimental: {viteModuleRunner: false, nodeLoader: false},
		execArgv: ['--import', hooks.href, '--enable-source-maps', ...v8Flags],
		env: {NODE_ENV: 'production'},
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
