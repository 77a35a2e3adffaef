/** A number is a series. `frame` is the axes, and `flag` a point that the chart draws attention to. */
export type Ink = number | 'frame' | 'flag' | 'cursor' | 'hit' | 'mixed' | 'fault';

/** A run of characters in one ink. */
export type Stroke = {text: string; ink?: Ink};

/** Makes one stroke of neighbors in the same ink. */
export function merged(strokes: readonly Stroke[]): Stroke[] {
	const runs: Stroke[] = [];
	for (const {text, ink} of strokes) {
		const last = runs.at(-1);
		if (last && last.ink === ink) {
			last.text += text;
		} else {
			runs.push({text, ink});
		}
	}

	return runs;
}

export type Dots = 'braille' | 'ascii';

/** How a chart goes on a terminal. */
export type Canvas = {width: number; height: number; dots?: Dots; draw(line: readonly Stroke[]): string};

export type Cell = {column: number; row: number};

/** A rectangle of characters, each one column wide, to write on in any order. */
export class CharacterGrid {
	private readonly cells: Array<Array<Stroke | undefined>>;

	constructor(readonly columns: number, readonly rows: number) {
		this.cells = Array.from({length: rows}, () => Array.from({length: columns}, () => undefined));
	}

	/** Whether so many cells, from this one to the right, are inside the grid and not yet written on. */
	isFree({column, row}: Cell, length = 1): boolean {
		const isInside = row >= 0 && row < this.rows && column >= 0 && column + length <= this.columns;
		return isInside && this.cells[row].slice(column, column + length).every(cell => cell === undefined);
	}

	/** What would pass the right edge is left out. */
	write({column, row}: Cell, text: string, ink?: Ink): void {
		for (const [offset, character] of [...text].slice(0, this.columns - column).entries()) {
			this.cells[row][column + offset] = {text: character, ink};
		}
	}

	/** A row at its full width. */
	line(row: number): Stroke[] {
		return merged(this.cells[row].map(cell => cell ?? {text: ' '}));
	}
}
