const csi = '\u001B[';

/**
Turns whole frames into the little that a terminal needs: only the rows that changed, each by its absolute position.
It never clears the screen, so nothing flickers, and a terminal that knows synchronized output shows each frame at once.
*/
export class Painter {
	private rows: string[] = [];

	/** The bytes that bring the screen to this frame. None, if it shows it already. */
	paint(frame: string, height: number): string {
		const lines = frame.split('\n');
		const rows = Array.from({length: height}, (_, row) => lines[row] ?? '');
		// The row is erased first: erasing after a row that fills the width would take its last character too.
		const changes = rows.map((text, row) => text === this.rows[row] ? '' : `${csi}${row + 1};1H${csi}K${skipSpaces(text)}`).join('');
		this.rows = rows;
		return changes === '' ? '' : `${csi}?2026h${changes}${csi}?2026l`;
	}

	/** Makes the next frame be painted whole, as after a resize or a suspension. */
	forget(): void {
		this.rows = [];
	}
}

/** On an erased row, moving the cursor is shorter than a run of spaces. */
function skipSpaces(text: string): string {
	return text.replaceAll(/ {8,}/g, spaces => `${csi}${spaces.length}C`);
}
