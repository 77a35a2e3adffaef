import type {Session} from '../session/session.ts';
import type {Size} from './drawing/lines.tsx';
import {
	fit, styled, wrapLine, type Line,
} from './drawing/text.ts';
import type {Scene} from './scene.ts';
import {withTiles} from './tiles.ts';

function linesOf(scene: Scene, text: string | undefined, width: number): Line[] {
	const lines = text === undefined ? [] : wrapLine(withTiles(scene, text, 'caption'), width - 2);
	return lines.map(line => [styled('aside', '▌'), ' ', ...line]);
}

/**
A scenario's caption for this step, with a bar beside it that nothing else has.
A caption tells of a whole step of the run that it was written for, so a what-if or a step by event hides it.
*/
export function captionLines({script}: Session, scene: Scene, {width, height}: Size): Line[] {
	const isShown = !script.outdated && !scene.byEvent && !scene.hidesFuture;
	const lines = linesOf(scene, isShown ? script.notes?.[scene.timeline.step] : undefined, width);
	const cutShort = (line: Line): Line => fit([...line, ' …'], width);
	return lines.slice(0, height).map((line, row) => row === height - 1 && lines.length > height ? cutShort(line) : line);
}

const tallest = new WeakMap<NonNullable<Session['script']['notes']>, {width: number; rows: number}>();

/** The rows of the longest caption, which are kept free at every step so that the picture stands still. */
export function captionRoom({script: {notes, outdated}}: Session, scene: Scene, width: number): number {
	if (notes === undefined || outdated === true || scene.hidesFuture) {
		return 0;
	}

	if (tallest.get(notes)?.width !== width) {
		const longest = Object.values(notes).toSorted((a, b) => b!.length - a!.length).slice(0, 5);
		tallest.set(notes, {width, rows: Math.max(0, ...longest.map(text => linesOf(scene, text, width).length))});
	}

	return tallest.get(notes)!.rows;
}
