/** Clears the player's screen, hides its cursor and turns off wrapping, as taking over a real terminal does. */
const opening = '\u001B[2J\u001B[?25l\u001B[?7l';

/**
Writes asciicast v2: a line of JSON for the header, and one for each event.
It has no date, so one input always gives the same bytes.
*/
export class Cast {
	private size: string;
	private isOpen = false;

	constructor(
		private readonly screen: {columns: number; rows: number},
		title: string | undefined,
		private readonly write: (line: string) => void,
	) {
		this.size = `${screen.columns}x${screen.rows}`;
		write(`${JSON.stringify({
			version: 2, width: screen.columns, height: screen.rows, title, env: {TERM: 'xterm-256color'},
		})}\n`);
	}

	/** What the painter sent at this moment, and the marker to put there if any. */
	frame(seconds: number, bytes: string, marker: string | undefined): void {
		const size = `${this.screen.columns}x${this.screen.rows}`;
		if (size !== this.size) {
			this.size = size;
			this.write(eventLine(seconds, 'r', size));
		}

		if (bytes !== '') {
			this.write(eventLine(seconds, 'o', this.isOpen ? bytes : opening + bytes));
			this.isOpen = true;
		}

		if (marker !== undefined) {
			this.write(eventLine(seconds, 'm', marker));
		}
	}

	/** The last line. It holds the last frame until then, and gives the viewer the cursor and wrapping back. */
	closing(seconds: number): string {
		return eventLine(seconds, 'o', `\u001B[${this.screen.rows};1H\u001B[?7h\u001B[?25h`);
	}
}

function eventLine(seconds: number, code: 'o' | 'm' | 'r', data: string): string {
	return `${JSON.stringify([Number(seconds.toFixed(3)), code, data])}\n`;
}
