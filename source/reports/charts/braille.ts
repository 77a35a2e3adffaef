/** A braille character is a grid of dots, so many across and down. */
export const dotsPerCell = {across: 2, down: 4} as const;

/** Unicode's Braille Patterns start here, and each dot adds its bit. */
const blankPattern = 0x28_00;

/** The bit of each dot of a cell, by row and column. The last row was added to braille later, hence its place. */
const dotBits = [
	[0x01, 0x08],
	[0x02, 0x10],
	[0x04, 0x20],
	[0x40, 0x80],
];

/** A picture in dots, shown as `columns` by `rows` characters. Dot (0, 0) is at the top left. */
export class BrailleCanvas {
	/** In dots. */
	readonly width: number;
	readonly height: number;
	private readonly patterns: Uint8Array;

	constructor(readonly columns: number, readonly rows: number) {
		this.width = columns * dotsPerCell.across;
		this.height = rows * dotsPerCell.down;
		this.patterns = new Uint8Array(columns * rows);
	}

	/** Takes whole numbers. A dot outside the canvas is left out. */
	set(x: number, y: number): void {
		if (x >= 0 && x < this.width && y >= 0 && y < this.height) {
			const column = Math.floor(x / dotsPerCell.across);
			const row = Math.floor(y / dotsPerCell.down);
			this.patterns[(row * this.columns) + column] |= dotBits[y % dotsPerCell.down][x % dotsPerCell.across];
		}
	}

	/** A cell with no dots is a space, since some fonts show the blank pattern as eight rings. */
	cell(column: number, row: number): string {
		const pattern = this.patterns[(row * this.columns) + column];
		return pattern === 0 ? ' ' : String.fromCodePoint(blankPattern + pattern);
	}

	/** The cells of each row, from the top. */
	cells(): string[][] {
		const cellsOf = (row: number): string[] => Array.from({length: this.columns}, (_, at) => this.cell(at, row));
		return Array.from({length: this.rows}, (_, row) => cellsOf(row));
	}
}
