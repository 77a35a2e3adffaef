import type {Session} from '../session/session.ts';
import type {Point} from '../timeline/points.ts';
import type {Size} from './drawing/lines.tsx';
import {
	fit, isTile, range, styled, textOf, wrapLine, type Line,
} from './drawing/text.ts';
import type {Scene} from './scene.ts';
import {sceneIn} from './session-scene.ts';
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

/** The rows that a caption may take from the picture. */
function mostCaptionRows({showsCurve, runs}: Session, height: number): number {
	const usual = Math.max(height - 7, Math.floor(height / 2));
	return showsCurve ? height - 7 : Math.min(usual, height - 2 - runs.shown.length);
}

/**
A presented caption is never cut. One that is too long to stand under the picture has the window to itself, between the
header and the footer, and if need be for several presses of PgDn. Returns those screens, or none if it is short enough.
*/
export function captionParts(session: Session, {width, height}: Size): Line[][] {
	if (session.stop?.caption === undefined || session.zoomed) {
		return [];
	}

	const scene = sceneIn(session, session.timeline, {width, height});
	const lines = captionLines(session, scene, {width: width - 2, height: Number.POSITIVE_INFINITY});
	const rows = height - 2;
	const count = lines.length > mostCaptionRows(session, height) ? Math.ceil(lines.length / rows) : 0;
	return range(count).map(part => lines.slice(part * rows, (part + 1) * rows));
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
