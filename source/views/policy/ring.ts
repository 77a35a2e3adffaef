import {none} from '../../log/events.ts';
import {BrailleCanvas, dotsPerCell} from '../../reports/charts/braille.ts';
import {Canvas} from '../drawing/canvas.ts';
import type {Size} from '../drawing/lines.tsx';
import type {Style} from '../drawing/styles.ts';
import {
	lineWidth, range, styled, type Line,
} from '../drawing/text.ts';
import {framesOf, type Scene} from '../scene.ts';
import {tileWidth} from '../tiles.ts';
import {itemTile, markTag, valuesOf} from './entries.ts';
import {
	attributesOf, frameGroup, handFrame, type Entry,
} from './model.ts';

const arrows = '↑↗→↘↓↙←↖';

/** A circle in a grid of characters, whose cells are about twice as high as wide. */
class Face {
	readonly across: number;

	constructor(readonly center: {x: number; y: number}, readonly radius: number) {
		this.across = Math.round(2.3 * radius) + 1;
	}

	/** The place at a share of a turn from the top, clockwise, and a share of the way out to the rim. */
	at(turn: number, reach = 1): [number, number] {
		const angle = 2 * Math.PI * turn;
		const {center, across, radius} = this;
		return [center.x + (reach * across * Math.sin(angle)), center.y - (reach * radius * Math.cos(angle))];
	}

	cellAt(turn: number, reach = 1): [number, number] {
		const [x, y] = this.at(turn, reach);
		return [Math.round(x), Math.round(y)];
	}
}

/** Draws through these places in braille, wherever the canvas is still free. */
function drawDots(canvas: Canvas, places: ReadonlyArray<[number, number]>, style: Style): void {
	const {width, height} = canvas.size;
	const dots = new BrailleCanvas(width, height);
	for (const [x, y] of places) {
		dots.set(Math.floor((x + 0.5) * dotsPerCell.across), Math.floor((y + 0.5) * dotsPerCell.down));
	}

	for (const [row, cells] of dots.cells().entries()) {
		for (const [column, cell] of cells.entries()) {
			if (cell !== ' ') {
				canvas.put(column, row, [styled(style, cell)]);
			}
		}
	}
}

function drawHandAndRim(canvas: Canvas, face: Face, turn: number, braille: boolean): void {
	canvas.put(...face.cellAt(0, 0), [styled('accent', '●')]);
	const arrow = [styled('accent', arrows[Math.round(8 * turn) % 8])];
	const reaches = [0.8, 0.7, 0.6, 0.5, 0.4, 0.3];
	const tip = reaches.find(reach => canvas.put(...face.cellAt(turn, reach), arrow)) ?? 0;
	if (braille) {
		drawDots(canvas, range(40).map(step => face.at(turn, tip * step / 40)), 'accent');
		drawDots(canvas, range(240).map(step => face.at(step / 240)), 'dim');
		return;
	}

	for (const step of range(4)) {
		canvas.put(...face.cellAt(turn, tip * step / 4), arrow);
	}

	for (const step of range(8 * face.radius)) {
		canvas.put(...face.cellAt(step / (8 * face.radius)), [styled('dim', '·')], 1);
	}
}

/** The frames as a clock's face, the first at the top, with its hand. There is none if they do not fit. */
export function ringLines(scene: Scene, {width, height}: Size): Line[] | undefined {
	const {first, count} = framesOf(scene.state, scene.process);
	const hand = handFrame(scene);
	const attributes = attributesOf(scene);
	// Beside its tile, a page needs room for its values and a word.
	const valuesWidth = attributes.reduce((sum, {width}) => sum + width + 1, 0);
	const reach = Math.ceil(tileWidth(scene) / 2) + valuesWidth + ' out'.length;
	const widestRadius = Math.floor(((width / 2) - reach - 1) / 2.1);
	const radius = Math.min(count > 6 ? 6 : 4, Math.floor((height - 1) / 2), widestRadius);
	if (hand === none || radius < 2 || count > 2 * radius) {
		return undefined;
	}

	const canvas = new Canvas({width, height: (2 * radius) + 1});
	const face = new Face({x: Math.floor(width / 2), y: radius}, radius);
	const turnOf = (frame: number): number => (frame - first) / count;
	const entries = frameGroup(scene, count).items as Entry[];
	const isFirstInFrame = (entry: Entry, index: number): boolean => entries[index - 1]?.frame !== entry.frame;
	const half = Math.floor(tileWidth(scene) / 2);
	// A page's tag and values stand outwards from its tile, away from the face.
	const put = (entry: Entry, values: Line, below: number): boolean => {
		const isLeft = turnOf(entry.frame) > 0.5;
		const [x, y] = face.cellAt(turnOf(entry.frame));
		const [tile, tag] = [itemTile(scene, entry), markTag(entry)];
		const line = isLeft ? [...values, ' ', tag, tile, ' '] : [' ', tile, tag, ' ', ...values];
		return canvas.put(isLeft ? x - half + tileWidth(scene) + 1 - lineWidth(line) : x - half - 1, y + below, line);
	};

	const onRim = entries.filter((entry, index) => isFirstInFrame(entry, index));
	if (!onRim.every(entry => put(entry, valuesOf(entry), 0))) {
		return undefined;
	}

	for (const entry of entries.filter(entry => !onRim.includes(entry))) {
		const [x, y] = face.cellAt(turnOf(entry.frame));
		const atEdge = y === 0 || y === 2 * radius;
		const arriving = [itemTile(scene, entry), markTag(entry), styled('accent', '→')];
		// At the top and the bottom of the face, the page that came in stands on the other side of the victim.
		const places = atEdge && turnOf(entry.frame) <= 0.5 ? [] : [y < radius ? -1 : 1, y < radius ? 1 : -1];
		if (!places.some(below => put(entry, [], below))) {
			canvas.put(x - half - 1 - lineWidth(arriving), y, arriving);
		}
	}

	const names = attributes.map(({name}) => name).join(',');
	const legend = [styled('dim', attributes.length === 1 && attributes[0].name === 'use' ? 'use bits' : names)];
	canvas.putAtAny([[0, 2 * radius], [0, 0], [width - lineWidth(legend), 2 * radius]], legend);
	drawHandAndRim(canvas, face, turnOf(hand), scene.braille);
	return canvas.lines();
}
