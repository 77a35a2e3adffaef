// Turns SVG into pixels, with resvg and the one font that comes with pagestep. So the bytes are the same everywhere.
import {Buffer} from 'node:buffer';
import fs from 'node:fs';
import {initWasm, Resvg} from '@resvg/resvg-wasm';
import {glyphOf, type Cell} from './grid.ts';
import {cellSize, shapesOf} from './shapes.ts';
import type {Sheet} from './sheet.ts';
import {fontAttributes, rowElements} from './svg-row.ts';
import {stillSvg} from './svg.ts';

/** The build puts these files beside the bundle. */
const readAsset = (name: string): Uint8Array => fs.readFileSync(new URL(name, import.meta.url));

await initWasm(readAsset('index_bg.wasm'));
const fontBuffers = ['DejaVuSansMono.ttf', 'DejaVuSansMono-Bold.ttf'].map(name => readAsset(name));

type Image = ReturnType<InstanceType<typeof Resvg>['render']>;

/** What WebAssembly allocates is not collected as garbage, so the image lasts only while `read` runs. */
function render(svg: string, scale: number, read: (image: Image) => Uint8Array): Uint8Array {
	const renderer = new Resvg(svg, {font: {fontBuffers}, fitTo: {mode: 'zoom', value: scale}});
	const image = renderer.render();
	const bytes = read(image);
	image.free();
	renderer.free();
	return bytes;
}

/** No font has this character, so it is drawn as the box that stands for any missing one. */
const unassigned = '\u0378';

export class Rasterizer {
	/** The characters so far that the font does not have. */
	readonly missing = new Set<string>();
	private readonly masks = new Map<string, Uint8Array>();

	constructor(private readonly sheet: Sheet) {}

	png(frame: string): Uint8Array {
		for (const cell of this.sheet.gridOf(frame).flat()) {
			this.checkFont(cell);
		}

		return render(stillSvg(frame, this.sheet), this.sheet.scale, image => image.asPng());
	}

	/** How much of each of a cell's pixels is covered, from 0 to 255, row by row. */
	maskOf(cell: Cell): Uint8Array {
		this.checkFont(cell);
		return this.cachedMask(cell);
	}

	private checkFont(cell: Cell): void {
		if (/^[ -~]$/.test(cell.text) || shapesOf(cell.text)) {
			return;
		}

		const box = this.cachedMask({...cell, text: unassigned});
		const isBox = (text: string): boolean => Buffer.compare(this.cachedMask({...cell, text}), box) === 0;
		if ([...cell.text].some(character => isBox(character))) {
			this.missing.add(cell.text);
		}
	}

	private cachedMask(cell: Cell): Uint8Array {
		const key = glyphOf(cell);
		const mask = this.masks.get(key) ?? this.drawMask(cell);
		this.masks.set(key, mask);
		return mask;
	}

	private drawMask(cell: Cell): Uint8Array {
		const {theme, scale} = this.sheet;
		// The theme's own background is not drawn, so a pixel's opacity tells how much of it is covered.
		const elements = rowElements([{...cell, column: 0, look: {...cell.look, background: theme.background}}], theme);
		const size = `width="${cell.width * cellSize.width}" height="${cellSize.height}"`;
		const svg = `<svg xmlns="http://www.w3.org/2000/svg" ${size} ${fontAttributes}>${elements}</svg>`;
		return render(svg, scale, ({pixels}) => pixels.filter((_, index) => index % 4 === 3));
	}
}
