import {gridOf, type Grid, type Size} from './grid.ts';
import {cellSize, withStems} from './shapes.ts';
import type {Theme} from './theme.ts';

/** Around the screen, in the units of an SVG. */
export const margin = 10;

/** What every frame of a picture is drawn on. */
export class Sheet {
	/** In the units of an SVG, with the margins. */
	readonly width: number;
	readonly height: number;

	constructor(readonly size: Size, readonly theme: Theme, readonly title: string) {
		this.width = (size.columns * cellSize.width) + (2 * margin);
		this.height = (size.rows * cellSize.height) + (2 * margin);
	}

	/** Pixels to a unit, in a PNG or a GIF. Two are sharp on a slide, and a huge screen has enough with one. */
	get scale(): number {
		return Math.max(this.width, this.height) > 2048 ? 1 : 2;
	}

	gridOf(frame: string): Grid {
		return withStems(gridOf(frame, this.size, this.theme));
	}
}
