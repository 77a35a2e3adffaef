// Brings a frame down to what a terminal can show. Each sign is replaced by one other, so that nothing moves.
import type {Capabilities} from './capabilities.ts';

function replacements(table: Record<string, string>): Map<string, string> {
	return new Map(Object.entries(table).flatMap(([plain, signs]) => [...signs].map(sign => [sign, plain] as const)));
}

/** Signs that many fonts lack, or that East Asian terminals draw two cells wide. */
const rareSigns = {
	'>': '▶→',
	'<': '◀←',
	'^': '↑▲',
	v: '↓▼',
	'/': '↗↙',
	'\\': '↖↘',
	'*': '•◆',
	O: '●',
	'.': '·',
	':': '⋮',
	'~': '…',
	$: '¶',
	x: '≠',
	H: '✓',
};

const basicSigns = replacements({
	...rareSigns, '┌': '╭', '┐': '╮', '└': '╰', '┘': '╯', '─': '━', '▄': '▂▃▅▆', '█': '▇', _: '▁',
});

const asciiSigns = replacements({
	...rareSigns,
	'-': '─',
	'=': '━▅',
	'|': '│▌',
	_: '▁',
	',': '▂░',
	o: '▃▄',
	'%': '▆',
	'#': '▇█',
	'+': '╭╮╰╯┤├┬┴┼└',
});

/** For each of the views' colors, the nearest of the terminal's own eight. A tile never turns red or green. */
const basicColors = new Map(Object.entries({
	0: [16],
	1: [160],
	2: [28],
	3: [172, 130, 222, 229, 215, 178, 142],
	4: [32, 25, 60, 68, 99],
	5: [134, 183, 217, 168],
	6: [37, 116, 195, 73, 147],
	7: [231, 250, 244, 153],
}).flatMap(([basic, colors]) => colors.map(color => [String(color), basic] as const)));

/**
Without color, bold, dim and inverse carry the marks: whatever had a background is inverse.
A caption's card, color 60, is not, or the tiles on it could not be seen.
*/
function withColors(colors: Capabilities['colors'], frame: string): string {
	if (colors === 0) {
		return frame.replaceAll('\u001B[48;5;60m', '\u001B[27m')
			.replaceAll(/\u001B\[48;5;\d+m/g, '\u001B[7m')
			.replaceAll('\u001B[49m', '\u001B[27m')
			.replaceAll(/\u001B\[(?:[39]\d|38;5;\d+)m/g, '');
	}

	const basic = (_: string, layer: string, color: string): string => `\u001B[${layer}${basicColors.get(color) ?? 7}m`;
	return colors === 16 ? frame.replaceAll(/\u001B\[([34])8;5;(\d+)m/g, basic) : frame;
}

/** Users' own letters stay as they are. */
export function within({colors, signs}: Capabilities, frame: string): string {
	const text = withColors(colors, frame);
	const table = signs === 'ascii' ? asciiSigns : basicSigns;
	return signs === 'all' ? text : text.replaceAll(/[\u0080-\uFFFF]/g, sign => table.get(sign) ?? sign);
}
