// The package's main file also loads `crypto`, which a seeded generator does not need.
declare module 'seedrandom/lib/alea.js' {
	import type seedrandom from 'seedrandom';

	const alea: typeof seedrandom.alea;
	export default alea;
}

// The package has no types. These are the parts that pagestep uses.
declare module 'gifenc' {
	/** `delay` is in milliseconds. With `transparent`, the palette's first entry lets the frame before show. */
	type Frame = {palette: ReadonlyArray<readonly number[]>; delay: number; transparent: boolean; dispose: number};

	type Encoder = {
		writeFrame(pixels: Uint8Array, width: number, height: number, frame: Frame): void;
		finish(): void;
		bytesView(): Uint8Array;
	};

	const gifenc: {GIFEncoder: () => Encoder};
	export default gifenc;
}
