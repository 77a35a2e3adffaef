import os from 'node:os';

const config = {
	oxc: {jsx: {runtime: 'automatic'}},
	test: {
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
