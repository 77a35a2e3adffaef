// Draws an address as a row of fields, with the numbers of their highest and lowest bits above:
//
//    31       12 11        0
//   +-----------+-----------+
//   |   page    |  offset   |
//   |  20 bits  |  12 bits  |
//   +-----------+-----------+
import {sum} from '../../text/lists.ts';
import {counted} from '../../text/numbers.ts';

export type Field = {name: string; bits: number};

const cellWidth = 11;

function centered(text: string): string {
	return text.padStart(Math.floor((cellWidth + text.length) / 2)).padEnd(cellWidth);
}

/** `below` is how many bits lie to the right of the row. */
function rowOf(fields: Field[], below: number): string[] {
	const ranges = fields.map(({bits}, index) => {
		const lowest = below + sum(fields.slice(index + 1).map(field => field.bits));
		const highest = String(lowest + bits - 1);
		return bits === 1 ? centered(highest) : highest + String(lowest).padStart(cellWidth - highest.length);
	});
	const border = `+${fields.map(() => '-'.repeat(cellWidth)).join('+')}+`;
	const line = (texts: string[]): string => `|${texts.map(text => centered(text)).join('|')}|`;
	return [
		` ${ranges.join(' ')}`.trimEnd(),
		border,
		line(fields.map(({name}) => name)),
		line(fields.map(({bits}) => counted(bits, 'bit'))),
		border,
	];
}

/** The fields go from the highest bit down. One of no bits is left out, and those that do not fit go in a new row. */
export function fieldLines(fields: Field[], width: number): string[] {
	const left = fields.filter(({bits}) => bits > 0);
	const perRow = Math.max(1, Math.floor((width - 1) / (cellWidth + 1)));
	const lines: string[] = [];
	while (left.length > 0) {
		const row = left.splice(0, perRow);
		lines.push(...rowOf(row, sum(left.map(({bits}) => bits))));
	}

	return lines;
}
