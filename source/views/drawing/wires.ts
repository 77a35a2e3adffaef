import {Canvas} from './canvas.ts';
import type {Size} from './lines.tsx';
import type {Style} from './styles.ts';
import {
	lineWidth, range, styled, type Line,
} from './text.ts';

/** An arrow across the gap between two panels, from a row of one to a row of the other. */
export type Wire = {
	left: number;
	right: number;
	/** The end that it points to. One that only passes by has no head. */
	points: 'left' | 'right' | undefined;
	style: Style;
	label?: string;
	/** What travels along it. */
	load?: Line;
};

const [left, right, up, down] = [1, 2, 4, 8];

/** The sign that joins each set of directions. */
const joints = ' ───│╯╰┴│╮╭┬│┤├┼';

type Cell = {directions: number; style: Style};

/** The column in which each wire turns. Two wires must not run along one row at the same place. */
function lanesOf(wires: readonly Wire[], width: number): number[] {
	if (wires.length < 2) {
		return [Math.floor((width - 1) / 2)];
	}

	const [near, far] = [Math.min(2, width - 3), Math.max(2, width - 3)];
	const [first, second] = wires;
	const goDown = first.right + second.right > first.left + second.left;
	// Of two wires that go the same way, the outer one turns later, so that they do not cross.
	const isFirstOuter = (first.left < second.left) === goDown;
	// Where one starts on the row that the other ends on, it must leave that row before the other joins it.
	const turnsLater = first.right === second.left || (first.left !== second.right && isFirstOuter);
	const lanes = near === far ? [near - 1, far] : [near, far];
	return turnsLater ? lanes.toReversed() : lanes;
}

type Point = [x: number, y: number];

/** The corners of a wire that turns once, from one panel's edge to the other's. */
function cornersOf({left, right}: Wire, lane: number, width: number): Point[] {
	return [[-1, left], [lane, left], [lane, right], [width, right]];
}

/** Two wires that trade rows would share a stretch. So this one goes by a third row, and crosses the other once. */
function detourOf({left, right}: Wire, {width, height}: Size): Point[] {
	const [upper, lower] = [Math.min(left, right), Math.max(left, right)];
	const outside = lower + 1 < height ? lower + 1 : upper - 1;
	const row = lower - upper > 1 ? Math.floor((upper + lower) / 2) : outside;
	return [[-1, left], [1, left], [1, row], [width - 2, row], [width - 2, right], [width, right]];
}

/** Each cell along the corners, with a direction in which the wire leaves it. */
function * cellsAlong(corners: readonly Point[]): Generator<[...Point, directions: number]> {
	let [x, y] = corners[0];
	for (const [toX, toY] of corners.slice(1)) {
		const [across, downwards] = [Math.sign(toX - x), Math.sign(toY - y)];
		const forwards = across === 0 ? [up, down] : [left, right];
		const [back, on] = across + downwards > 0 ? forwards : forwards.toReversed();
		while (x !== toX || y !== toY) {
			yield [x, y, on];
			x += across;
			y += downwards;
			yield [x, y, back];
		}
	}
}

/** Whether each of two wires starts on the row where the other ends. */
function tradeRows(wires: readonly Wire[]): boolean {
	const [first, second] = wires;
	return wires.length > 1 && first.left === second.right && first.right === second.left && first.left !== first.right;
}

/** The places for a word by a wire, the best first: on a level stretch of it, beside its turn, then above or below. */
function placesBy({left: from, right: to}: Wire, lane: number, length: number, width: number): Array<[number, number]> {
	const middle = Math.floor((width - length) / 2);
	const rows = range(Math.abs(to - from) + 1, Math.min(from, to));
	const inner = [...rows.slice(1, -1), from, to];
	const beside = inner.flatMap((y): Array<[number, number]> => [[lane + 1, y], [lane - length, y]]);
	const around = [rows[0] - 1, rows.at(-1)! + 1];
	const outside = around.flatMap((y): Array<[number, number]> => [[middle, y], [0, y], [width - length, y]]);
	return from === to ? outside : [...beside, ...outside];
}

/** The gap between two panels, with its wires. There are at most two. */
export function wireLines(wires: readonly Wire[], {width, height}: Size): Line[] {
	const canvas = new Canvas({width, height});
	const cells = new Map<number, Cell>();
	const isCrossing = tradeRows(wires) && width >= 5;
	const lanes = isCrossing ? [Math.floor(width / 2), width - 2] : lanesOf(wires, width);
	for (const [index, wire] of wires.entries()) {
		const {points, style, load} = wire;
		if (points !== undefined) {
			canvas.put(points === 'left' ? 0 : width - 1, wire[points], [styled(style, points === 'left' ? '◀' : '▶')]);
		}

		if (load) {
			canvas.put(Math.floor((width - lineWidth(load)) / 2), Math.round((wire.left + wire.right) / 2), load);
		}

		const takesDetour = isCrossing && index === 1;
		const corners = takesDetour ? detourOf(wire, {width, height}) : cornersOf(wire, lanes[index], width);
		for (const [x, y, directions] of [...cellsAlong(corners)].filter(([x]) => x >= 0 && x < width)) {
			const cell = cells.get((y * width) + x);
			cells.set((y * width) + x, {directions: directions | (cell?.directions ?? 0), style: cell?.style ?? style});
		}
	}

	for (const [place, {directions, style}] of cells) {
		canvas.put(place % width, Math.floor(place / width), [styled(style, joints[directions])]);
	}

	for (const [index, wire] of wires.entries()) {
		if (wire.label !== undefined) {
			const places = placesBy(wire, lanes[index], wire.label.length, width);
			canvas.putAtAny(places, [styled(wire.style, wire.label)]);
		}
	}

	return canvas.lines();
}
