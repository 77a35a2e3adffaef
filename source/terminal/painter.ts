const csi = '\u001B[';

/** `style` is the codes in force, ready to be sent. */
type Cell = {character: string; style: string};

const blank: Cell = {character: ' ', style: ''};

/** Characters that every terminal puts in one cell each. A row with any other is painted whole. */
const simple = /^[\u001B -\u02FF\u2010-\u2027\u2190-\u22FF\u2500-\u25FC\u2713\u2800-\u28FF]*$/;

/** Moving the cursor costs about as much as painting this many unchanged cells. */
const shortestLeap = 6;

/**
Turns whole frames into the little that a terminal needs: only what changed, by absolute position.
It never clears the screen, so nothing flickers, and a terminal that knows synchronized output shows each frame at once.
*/
export class Painter {
	private rows: string[] = [];

	/** The bytes that bring the screen to this frame. None, if it shows it already. */
	paint(frame: string, height: number): string {
		const lines = frame.split('\n');
		const rows = Array.from({length: height}, (_, row) => lines[row] ?? '');
		const changeOf = (text: string, row: number): string =>
			text === this.rows[row] ? '' : paintRow(row + 1, this.rows.at(row), text);
		const changes = rows.map((text, row) => changeOf(text, row)).join('');
		this.rows = rows;
		return changes === '' ? '' : `${csi}?2026h${changes}${csi}?2026l`;
	}

	/** Makes the next frame be painted whole, as after a resize or a suspension. */
	forget(): void {
		this.rows = [];
	}
}

function paintRow(row: number, old: string | undefined, text: string): string {
	// The row is erased first: erasing after a row that fills the width would take its last character too.
	const erase = `${csi}${row};1H${csi}K`;
	if (!simple.test(text)) {
		return erase + text;
	}

	const cells = cellsOf(text);
	const whole = erase + paintChanges(row, [], cells);
	const patch = old !== undefined && simple.test(old) ? paintChanges(row, cellsOf(old), cells) : whole;
	return patch.length < whole.length ? patch : whole;
}

/** The kind of style that a code sets or ends. Bold and dim are one kind, since one code ends both. */
function kindOf(code: string): string {
	return /^(?:1|2|22)$/.test(code) ? 'weight' : (/^2?7$/.test(code) ? 'inverse' : code[0]);
}

/** A color replaces the one before it, but bold and dim add up. */
function withCode(codes: readonly string[], code: string): string[] {
	const isEnd = /^(?:22|27|39|49)$/.test(code);
	const stays = (other: string): boolean => kindOf(other) !== kindOf(code) || (code.length === 1 && other !== code);
	return code === '0' ? [] : [...codes.filter(other => stays(other)), ...isEnd ? [] : [code]].toSorted();
}

function cellsOf(text: string): Cell[] {
	let codes: string[] = [];
	return text.split(/\u001B\[([\d;]+)m/).flatMap((part, index) => {
		if (index % 2 === 0) {
			const style = codes.join(';');
			return [...part].map(character => ({character, style}));
		}

		codes = withCode(codes, part);
		return [];
	});
}

/** Unchanged cells in a style of their own cost more to paint again than to leap over. */
function hasOtherStyle(cells: readonly Cell[], styles: readonly string[]): boolean {
	return cells.some(({style}) => !styles.includes(style));
}

function paintChanges(row: number, old: readonly Cell[], cells: readonly Cell[]): string {
	const at = (column: number): Cell => cells[column] ?? blank;
	// Emphasized words are painted whole, so that a cast or a log of the session can be searched for them.
	const isBold = (column: number): boolean => at(column).style.startsWith('1');
	const isWord = (column: number, next: number): boolean =>
		isBold(column) && at(next).style === at(column).style && !/[─-▟]/.test(at(next).character);
	let [bytes, style, cursor] = ['', '', Number.NEGATIVE_INFINITY];
	for (let column = 0; column < Math.max(old.length, cells.length); column++) {
		const before = old[column] ?? blank;
		if (column < cursor || (before.character === at(column).character && before.style === at(column).style)) {
			continue;
		}

		let [start, end] = [column, column];
		while (start > Math.max(0, cursor) && isWord(start, start - 1)) {
			start--;
		}

		while (isWord(end, end + 1)) {
			end++;
		}

		if (start - cursor >= shortestLeap || hasOtherStyle(cells.slice(cursor, start), [style, at(start).style])) {
			// Once the cursor is in the row, its column alone is shorter to send.
			bytes += cursor < 0 ? `${csi}${row};${start + 1}H` : `${csi}${start + 1}G`;
			cursor = start;
		}

		for (; cursor <= end; cursor++) {
			bytes += restyle(style, at(cursor).style) + at(cursor).character;
			style = at(cursor).style;
		}
	}

	return bytes + restyle(style, '');
}

const codesIn = (style: string): string[] => style.match(/[34]8;5;\d+|\d+/g) ?? [];

/** Only the new codes are sent, as from one tile to the next. A reset comes first if an old one would linger. */
function restyle(from: string, to: string): string {
	if (from === to || to === '') {
		return from === to ? '' : `${csi}m`;
	}

	const old = codesIn(from);
	const added = codesIn(to).filter(code => !old.includes(code));
	const result = added.reduce((codes, code) => withCode(codes, code), old);
	return `${csi}${result.join(';') === to ? added.join(';') : `0;${to}`}m`;
}
