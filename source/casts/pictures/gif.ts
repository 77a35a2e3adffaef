// Writes an animated GIF. Each frame holds only the cells that changed, and is transparent elsewhere.
import gifenc from 'gifenc';
import type {Shots} from './film.ts';
import {
	glyphOf, type Cell, type Grid, type Look,
} from './grid.ts';
import type {Rasterizer} from './rasterizer.ts';
import {cellSize} from './shapes.ts';
import {margin, type Sheet} from './sheet.ts';
import {mixed, type Color} from './theme.ts';

/** In hundredths of a second. A frame's delay has 16 bits. */
const longestDelay = 60_000;
/** The "disposal method" that leaves a frame in place under the next. */
const keepFrame = 1;
/** The steps from a background to a foreground, which smooth the edges of letters. */
const finestRamp = 4;

type Change = {cell: Cell; row: number};

const colorsOf = ({foreground, background}: Look): string => `${foreground.join(',')} ${background.join(',')}`;

function isSame(cell: Cell, old: Cell | undefined): boolean {
	return old !== undefined && glyphOf(cell) === glyphOf(old) && colorsOf(cell.look) === colorsOf(old.look);
}

function changesOf(grid: Grid, before: Grid): Change[] {
	return grid.flatMap((cells, row) => {
		const old = new Map(before.at(row)?.map(cell => [cell.column, cell]));
		return cells.filter(cell => !isSame(cell, old.get(cell.column))).map(cell => ({cell, row}));
	});
}

/** `ramps` says where each pair of colors starts in `colors`. Each has `steps` more entries. */
type Palette = {colors: Color[]; ramps: Map<string, number>; steps: number};

/**
Quantizing would shift the colors a little from frame to frame, and so show the patches. This palette is exact.
Its first entry is the margin in the first frame, and is transparent in the others.
*/
function paletteOf(changes: readonly Change[], {theme}: Sheet): Palette {
	const looks = new Map(changes.map(({cell: {look}}) => [colorsOf(look), look]));
	const steps = Math.min(finestRamp, Math.floor(255 / looks.size) - 1);
	const colors = [theme.background];
	const ramps = new Map<string, number>();
	for (const [key, {foreground, background}] of looks) {
		ramps.set(key, colors.length);
		colors.push(...Array.from({length: steps + 1}, (_, step) => mixed(background, foreground, step / steps)));
	}

	return {colors, ramps, steps};
}

/** The palette's entry for each pixel of the picture. */
function pixelsOf(changes: readonly Change[], palette: Palette, sheet: Sheet, rasterizer: Rasterizer): Uint8Array {
	const {scale} = sheet;
	const stride = scale * sheet.width;
	const pixels = new Uint8Array(stride * scale * sheet.height);
	for (const {cell, row} of changes) {
		const mask = rasterizer.maskOf(cell);
		const ramp = palette.ramps.get(colorsOf(cell.look))!;
		const width = scale * cell.width * cellSize.width;
		const left = scale * (margin + (cell.column * cellSize.width));
		const top = scale * (margin + (row * cellSize.height));
		for (let index = 0; index < mask.length; index++) {
			const place = ((top + Math.floor(index / width)) * stride) + left + (index % width);
			pixels[place] = ramp + Math.round(mask[index] * palette.steps / 255);
		}
	}

	return pixels;
}

export async function animatedGif(shots: Shots, sheet: Sheet, rasterizer: Rasterizer): Promise<Uint8Array> {
	const {GIFEncoder: makeEncoder} = gifenc;
	const encoder = makeEncoder();
	let before: Grid = [];
	for await (const {frame, start, end} of shots) {
		const grid = sheet.gridOf(frame);
		for (let time = start; time < end; time += longestDelay) {
			const changes = changesOf(grid, before);
			const palette = paletteOf(changes, sheet);
			const pixels = pixelsOf(changes, palette, sheet, rasterizer);
			encoder.writeFrame(pixels, sheet.scale * sheet.width, sheet.scale * sheet.height, {
				palette: palette.colors,
				delay: 10 * Math.min(longestDelay, end - time),
				transparent: time > 0,
				dispose: keepFrame,
			});
			before = grid;
		}
	}

	encoder.finish();
	return encoder.bytesView();
}
