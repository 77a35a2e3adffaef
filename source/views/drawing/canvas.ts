import type {Size} from './lines.tsx';
import {
	lineWidth, spaces, type Line,
} from './text.ts';

type Piece = {x: number; line: Line};

/** Pieces of text at fixed places. What is put first has the right of way. */
export class Canvas {
	private readonly rows: Piece[][];

	constructor(readonly size: Size) {
		this.rows = Array.from({length: size.height}, () => []);
	}

	/** Puts a piece unless it would leave the canvas or come within `clearance` of another. Returns whether it did. */
	put(x: number, y: number, line: Line, clearance = 0): boolean {
		const end = x + lineWidth(line);
		const isClearOf = (other: Piece): boolean =>
			end + clearance <= other.x || x >= other.x + lineWidth(other.line) + clearance;
		const isInside = x >= 0 && end <= this.size.width && y >= 0 && y < this.size.height;
		const isFree = isInside && this.rows[y].every(other => isClearOf(other));
		if (isFree) {
			this.rows[y].push({x, line});
		}

		return isFree;
	}

	/** Puts a piece at the first of these places that is free. */
	putAtAny(places: ReadonlyArray<readonly [number, number]>, line: Line): boolean {
		return places.some(([x, y]) => this.put(x, y, line));
	}

	lines(): Line[] {
		return this.rows.map(pieces => {
			const row: Line = [];
			let width = 0;
			for (const {x, line} of pieces.toSorted((a, b) => a.x - b.x)) {
				row.push(spaces(x - width), ...line);
				width = x + lineWidth(line);
			}

			return row;
		});
	}
}
