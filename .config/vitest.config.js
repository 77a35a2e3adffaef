const config = {
	oxc: {jsx: {runtime: 'automatic'}},
	test: {
		include: ['test/**/*.test.{js,jsx}'],
		// Tests that start the built command wait on real processes. None of them measures time,
		// so these limits only end a test that has failed.
		testTimeout: 120_000,
		expect: {poll: {timeout: 60_000, interval: 20}},
	},
};

export default config;
