// Views always draw in 256 colors. The terminal layer brings each frame down to 16 colors or none.

/** The SGR codes that turn a style on, and those that turn it off. */
type Codes = {on: string[]; off: string[]};

const bold: Codes = {on: ['1'], off: ['22']};
const ink = (color: number): Codes => ({on: [color < 8 ? `3${color}` : `38;5;${color}`], off: ['39']});
const paper = (color: number): Codes => ({on: [`48;5;${color}`], off: ['49']});
const inverse: Codes = {on: ['7'], off: ['27']};

/** Red and green are the terminal's own, and are kept for faults and hits. The rest read on dark and light themes. */
const colors = {
	red: 1, green: 2, blue: 32, amber: 172, purple: 134, teal: 37, slate: 60, black: 16, white: 231,
};

/** Light tints, on which black text reads in any theme. Neighbors differ most, since pages take them in turn. */
const tints = [153, 222, 183, 116, 217, 229, 147, 215, 195, 250];
/** For each tint, a darker one that shows as text on a light background too. */
const shades = [68, 178, 134, 37, 168, 142, 99, 172, 73, 244];

const badge = (color: number): Codes[] => [bold, ink(colors.white), paper(color)];

const named = {
	plain: [],
	dim: [{on: ['2'], off: ['22']}],
	strong: [bold],
	accent: [bold, ink(colors.blue)],
	hit: [ink(colors.green)],
	fault: [bold, ink(colors.red)],
	/** What has just changed, and the way out of memory. */
	changed: [bold, ink(colors.amber)],
	/** The way into memory, and other arrows. */
	wire: [ink(colors.blue)],
	outWire: [ink(colors.amber)],
	aside: [ink(colors.purple)],
	teal: [ink(colors.teal)],
	caption: [ink(colors.white), paper(colors.slate)],
	cursor: [inverse],
	current: [bold, inverse],
	good: badge(28),
	bad: badge(160),
	middling: badge(130),
	neutral: badge(25),
} satisfies Record<string, Codes[]>;

export type Style = keyof typeof named | `tile ${number}` | `shade ${number}`;

export const isTileStyle = (style: Style): boolean => style.startsWith('tile');
export const tileStyle = (index: number): Style => `tile ${index % tints.length}`;
export const shadeStyle = (index: number): Style => `shade ${index % tints.length}`;

const sgr = (codes: readonly string[]): string => codes.map(code => `\u001B[${code}m`).join('');

const wrappers = new Map([
	...Object.entries<Codes[]>(named),
	...tints.map((tint, index) => [tileStyle(index), [ink(colors.black), paper(tint)]] as const),
	...shades.map((shade, index) => [shadeStyle(index), [ink(shade)]] as const),
].map(([style, parts]) => [style, [sgr(parts.flatMap(({on}) => on)), sgr(parts.flatMap(({off}) => off))]]));

export function painted(style: Style, text: string): string {
	const [on, off] = wrappers.get(style)!;
	return text === '' ? '' : on + text + off;
}
