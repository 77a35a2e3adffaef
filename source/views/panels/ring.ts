import type {Size} from '../drawing/lines.tsx';
import {
	lineWidth, spaces, styled, type Line,
} from '../drawing/text.ts';
import type {Scene} from '../scene.ts';
import {pageItem} from './policy-items.ts';

const arrows = ['↑', '↗', '→', '↘', '↓', '↙', '←', '↖'];

/** Pieces of lines at fixed places. What is put first has the right of way. */
class Canvas {
	private readonly rows: Array<Array<{x: number; line: Line}>>;

	constructor(private readonly size: Size) {
		this.rows = Array.from({length: size.height}, () => []);
	}

	/** Puts a piece unless it would leave the canvas or come within `clearance` of another, and says whether it did. */
	put(x: number, y: number, line: Line, clearance = 0): boolean {
		const end = x + lineWidth(line);
		const free = x >= 0 && end <= this.size.width && this.rows[y].every(other => end + clearance <= other.x || x >= other.x + lineWidth(other.line) + clearance);
		if (free) {
			this.rows[y].push({x, line});
		}

		return free;
	}

	lines(): Line[] {
		return this.rows.map(pieces => {
			const row: Line = [];
			for (const {x, line} of pieces.toSorted((a, b) => a.x - b.x)) {
				row.push(spaces(x - lineWidth(row)), ...line);
			}

			return row;
		});
	}
}

/** The frames as a clock's face, the first at the top, with its hand. There is none if they do not fit. */
export function ring(scene: Scene, hand: number, {width, height}: Size): Line[] | undefined {
	const {frames} = scene.policy;
	const radius = Math.min(frames.count > 6 ? 5 : 4, Math.floor((height - 1) / 2));
	// Room for a frame's number, its page, and two bits of which one is shown changing.
	const itemWidth = scene.listing.labelWidth + 9;
	const across = Math.min(Math.round(2.4 * radius), Math.floor((width - itemWidth) / 2));
	if (radius < 3 || across < 7 || frames.count > (2 * radius) + 2) {
		return undefined;
	}

	const canvas = new Canvas({width, height: (2 * radius) + 1});
	const at = (turn: number, reach = 1): [number, number] => [
		Math.floor(width / 2) + Math.round(reach * across * Math.sin(2 * Math.PI * turn)),
		radius - Math.round(reach * radius * Math.cos(2 * Math.PI * turn)),
	];
	for (let frame = frames.first; frame < frames.first + frames.count; frame++) {
		const [x, y] = at((frame - frames.first) / frames.count);
		const item = [frame === hand ? styled('current', `▶${frame}`) : styled('dim', ` ${frame}`), styled('dim', ': '), ...pageItem(scene, scene.state.frames.pageIn(frame))];
		if (!canvas.put(x - Math.floor(itemWidth / 2) + 1, y, item)) {
			return undefined;
		}
	}

	const turn = (hand - frames.first) / frames.count;
	canvas.put(...at(0, 0), [styled('accent', '●')]);
	for (const reach of [0.2, 0.4, 0.6]) {
		canvas.put(...at(turn, reach), [styled('accent', arrows[Math.round(8 * turn) % 8])]);
	}

	// The rim: a dot on each side of each row, and three along the top and the bottom.
	for (const dot of [0, 0.5, 0.06, 0.44, ...Array.from({length: (2 * radius) - 1}, (_, row) => Math.acos(1 - ((row + 1) / radius)) / (2 * Math.PI))]) {
		canvas.put(...at(dot), [styled('dim', '·')], 1);
		canvas.put(...at(-dot), [styled('dim', '·')], 1);
	}

	return canvas.lines();
}
