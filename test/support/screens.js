// Reads a screen as a user does, whatever its spacing.

/** The text in one line, without the margins of tiles or the bar beside a caption. */
export function prose(screen) {
	return screen.replaceAll(/[\s▌]+/g, ' ').replaceAll(/ (?=[.,:;?)](?: |$))/g, '').trim();
}

/** The lines that match, with runs of spaces as one. */
export function rowsOf(screen, pattern) {
	return screen.split('\n').filter(line => pattern.test(line)).map(line => line.trim().replaceAll(/ +/g, ' '));
}

/** The rows inside the box with this title, with runs of spaces as one. Empty rows are left out. */
export function boxOf(screen, title) {
	const lines = screen.split('\n');
	const top = lines.findIndex(line => line.includes(`╭─ ${title} `));
	if (top === -1) {
		throw new Error(`No box has the title "${title}":\n${screen}`);
	}

	const left = lines[top].indexOf(`╭─ ${title} `);
	const right = lines[top].indexOf('╮', left);
	const bottom = lines.findIndex((line, row) => row > top && line[left] === '╰');
	return rowsOf(lines.slice(top + 1, bottom).map(line => line.slice(left + 1, right)).join('\n'), /\S/);
}

/** The tiles in a frame that still has its colors, each with its label and place. A tile is black text on a tint. */
export function tilesIn(frame) {
	return frame.split('\n').flatMap((line, row) => {
		const tiles = [];
		let [column, ink] = [0, ''];
		for (const [, code = '', text] of line.matchAll(/(?:\u001B\[([\d;]+)m)?([^\u001B]*)/g)) {
			ink = code.startsWith('3') ? code : ink;
			for (const {0: label, index} of ink === '38;5;16' ? text.matchAll(/\S+/g) : []) {
				tiles.push({label, row, column: column + index});
			}

			column += text.length;
		}

		return tiles;
	});
}
