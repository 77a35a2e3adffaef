const csi = '\u001B[';

/** `style` is the codes in force, ready to be sent. */
type Cell = {character: string; style: string};

/** A row has no `cells` if the terminal might put its characters in other columns than expected. */
type Row = {text: string; cells: Cell[] | undefined};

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
	private rows: Row[] = [];

	/** The bytes that bring the screen to this frame. None, if it shows it already. */
	paint(frame: string, height: number): string {
		const lines = frame.split('\n');
		let changes = '';
		this.rows = Array.from({length: height}, (_, index) => {
			const [old, text] = [this.rows.at(index), lines[index] ?? ''];
			if (old?.text === text) {
				return old;
			}

			const row = {text, cells: simple.test(text) ? cellsOf(text) : undefined};
			changes += paintRow(index + 1, old?.cells, row);
			return row;
		});
		return changes === '' ? '' : `${csi}?2026h${changes}${csi}?2026l`;
	}

	/** Makes the next frame be painted whole, as after a resize or a suspension. */
	forget(): void {
		this.rows = [];
	}
}

function paintRow(row: number, old: Cell[] | undefined, {text, cells}: Row): string {
	// The row is erased first: erasing after a row that fills the width would take its last character too.
	const erase = `${csi}${row};1H${csi}K`;
	if (!cells) {
		return erase + text;
	}

	const whole = erase + paintChanges(row, [], cells);
	const patch = old ? paintChanges(row, old, cells) : whole;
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

const codesIn = (style: string): string[] => style.match(/[34]8;5;\d+|\d+/g) ?? [];

/** A screen has few styles and changes between them hundreds of times, so each answer is worked out only once. */
function memoized(answer: (from: string, to: string) => string): typeof answer {
	const answers = new Map<string, string>();
	return (from, to) => {
		const key = `${from} ${to}`;
		if (!answers.has(key)) {
			answers.set(key, answer(from, to));
		}

		return answers.get(key)!;
	};
}

const styleAfter = memoized((style, code) => withCode(codesIn(style), code).join(';'));

function cellsOf(text: string): Cell[] {
	const cells: Cell[] = [];
	let style = '';
	for (const [index, part] of text.split(/\u001B\[([\d;]+)m/).entries()) {
		if (index % 2 === 1) {
			style = styleAfter(style, part);
			continue;
		}

		for (const character of part) {
			cells.push({character, style});
		}
	}

	return cells;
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

/** Only the new codes are sent, as from one tile to the next. A reset comes first if an old one would linger. */
const codesBetween = memoized((from, to) => {
	const old = codesIn(from);
	const added = codesIn(to).filter(code => !old.includes(code));
	const result = added.reduce((codes, code) => withCode(codes, code), old);
	return result.join(';') === to ? added.join(';') : `0;${to}`;
});

function restyle(from: string, to: string): string {
	return from === to ? '' : `${csi}${to === '' ? '' : codesBetween(from, to)}m`;
}
