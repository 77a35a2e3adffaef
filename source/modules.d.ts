// The package's main file also loads `crypto`, which a seeded generator does not need.
declare module 'seedrandom/lib/alea.js' {
	import type seedrandom from 'seedrandom';

	const alea: typeof seedrandom.alea;
	export default alea;
}
