import {none} from '../../log/events.ts';
import {grouped} from '../../text/numbers.ts';
import type {Size} from '../drawing/lines.tsx';
import {tileStyle} from '../drawing/styles.ts';
import {
	range, styled, type Line, type Span,
} from '../drawing/text.ts';
import type {Scene} from '../scene.ts';
import {centered, colorOf} from '../tiles.ts';
import {frameConcerning, pageDrawnIn} from './whereabouts.ts';

/** The widest tiles with which every frame fits. In a larger memory, each tile stands for several frames. */
function tileSizeFor({state: {frames}, listing}: Scene, {width, height}: Size): number {
	const sizes = [listing.labelWidth + 2, 3, 2];
	return sizes.find(size => frames.count <= Math.floor(width / size) * height) ?? 1;
}

/** Memory at a glance: a small tile for each frame, in order. With processes, a tile has its process's letter. */
export function fieldLines(scene: Scene, size: Size): Line[] {
	const {state: {frames, processes}, listing, changes, timeline: {run: {trace: {pages}}}} = scene;
	const tileSize = tileSizeFor(scene, size);
	const columns = Math.floor(size.width / tileSize);
	const framesPerTile = Math.ceil(frames.count / (columns * size.height));
	const count = Math.ceil(frames.count / framesPerTile);
	const current = frameConcerning(scene, changes.page);
	const tileAt = (index: number): Span => {
		const isCurrent = current !== none && Math.floor(current / framesPerTile) === index;
		const page = pageDrawnIn(scene, isCurrent ? current : index * framesPerTile);
		if (page === none) {
			return styled('dim', centered('·', tileSize));
		}

		const initial = processes.owners ? pages.process(page)![0] : ' ';
		const text = tileSize > listing.labelWidth + 1 ? listing.label(page) : (isCurrent ? '●' : initial);
		return styled(tileStyle(colorOf(scene, page)), centered(text, tileSize));
	};

	const framesIn = (row: number): number[] => range(Math.min(columns, count - (row * columns)), row * columns);
	const rowAt = (row: number): Line => framesIn(row).map(at => tileAt(at));
	return range(Math.ceil(count / columns)).map(row => rowAt(row));
}

export function fieldFootnote({state: {totals, frames}}: Scene): string {
	return `${grouped(totals.resident)} of ${grouped(frames.count)} in use`;
}
