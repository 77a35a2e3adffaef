// A page is a tile, with one color wherever it appears. Frames, blocks and bits are never tiles.
import {none, type Page} from '../log/events.ts';
import {widthOf} from '../text/width.ts';
import {tileStyle, type Style} from './drawing/styles.ts';
import {
	spaces, styled, type Line, type Span,
} from './drawing/text.ts';
import type {Scene} from './scene.ts';

/** With processes, the color is the process's. */
export function colorOf({state: {processes}}: Scene, page: Page): number {
	return processes.owners ? processes.ownerOf(page) : page;
}

/** Every tile of a run is as wide. Long labels do without the larger margin. */
export function tileWidth({listing: {labelWidth}, roomy}: Scene): number {
	return labelWidth + (roomy && labelWidth <= 3 ? 4 : 2);
}

export function centered(text: string, width: number): string {
	const spare = width - widthOf(text);
	return spaces(Math.ceil(spare / 2)) + text + spaces(Math.floor(spare / 2));
}

/** A page's label where its tile would be, for a copy or a memory of the page. */
export function trace(scene: Scene, page: Page, style: Style = 'plain'): Span {
	return styled(style, centered(page === none ? '·' : scene.listing.label(page), tileWidth(scene)));
}

export function tile(scene: Scene, page: Page): Span {
	return trace(scene, page, page === none ? 'dim' : tileStyle(colorOf(scene, page)));
}

const label = String.raw`[\p{L}\p{M}\p{Nd}_]+(?::[\p{L}\p{M}\p{Nd}_]+)?`;
const afterPage = String.raw`(?<=\b[Pp]age |\b[Pp]ages (?:${label}(?:,| and| or| to) )*)`;
const mentions = new RegExp(String.raw`${afterPage}(${label})(?:'s\b)?`, 'gu');

/** A sentence in which each page that it names, as in "page 7" or "pages 1 and 2", is a tile. */
export function withTiles(scene: Scene, text: string): Line {
	const {pages} = scene.timeline.run.trace;
	const line: Line = [];
	let done = 0;
	for (const {0: written, 1: name, index} of text.matchAll(mentions)) {
		const page = pages.find(name);
		if (page !== undefined) {
			const words = pages.label(page) + written.slice(name.length);
			line.push(text.slice(done, index), styled(tileStyle(colorOf(scene, page)), ` ${words} `));
			done = index + written.length;
		}
	}

	return [...line, text.slice(done)];
}
