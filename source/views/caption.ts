import type {Session} from '../session/session.ts';
import type {Point} from '../timeline/points.ts';
import type {Size} from './drawing/lines.tsx';
import {
	fit, isTile, styled, textOf, wrapLine, type Line,
} from './drawing/text.ts';
import type {Scene} from './scene.ts';
import {withTiles} from './tiles.ts';

/** A caption's lines have a bar and a space before them, and a space after. */
const margins = 3;

function linesOf(scene: Scene, text: string | undefined, width: number): Line[] {
	return text === undefined ? [] : wrapLine(withTiles(scene, text), width - margins);
}

function onCard(line: Line, width: number): Line {
	return fit(['▌ ', ...line], width).map(span => isTile(span) ? span : styled('caption', textOf(span)));
}

/** A scenario's caption for this position, on a card that nothing else has. */
export function captionLines(session: Session, scene: Scene, {width, height}: Size): Line[] {
	const lines = linesOf(scene, scene.hidesFuture ? undefined : session.caption, width);
	const cutAt = lines.length > height ? height - 1 : undefined;
	return lines.slice(0, height).map((line, row) => onCard(row === cutAt ? [...line, ' …'] : line, width));
}

const tallest = new WeakMap<readonly Point[], {width: number; rows: number}>();

/** The rows of the longest caption, which are kept free at every step so that the picture stands still. */
export function captionRoom({script: {points, outdated}, presentation}: Session, scene: Scene, width: number): number {
	if (points === undefined || (outdated === true && !presentation) || scene.hidesFuture) {
		return 0;
	}

	if (tallest.get(points)?.width !== width) {
		const longest = points.map(({caption}) => caption).toSorted((a, b) => b.length - a.length).slice(0, 5);
		tallest.set(points, {width, rows: Math.max(0, ...longest.map(text => linesOf(scene, text, width).length))});
	}

	return tallest.get(points)!.rows;
}
