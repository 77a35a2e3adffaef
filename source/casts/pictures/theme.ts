// The colors of a picture. A terminal would choose these, and a picture has none.

/** Red, green and blue, each from 0 to 255. */
export type Color = readonly number[];

export type Theme = {foreground: Color; background: Color; basic: readonly Color[]};

function colorOf(digits: string): Color {
	return digits.match(/../g)!.map(pair => Number.parseInt(pair, 16));
}

export function hexOf(color: Color): string {
	return `#${color.map(part => part.toString(16).padStart(2, '0')).join('')}`;
}

/** `basic` is black, red, green, yellow, blue, magenta, cyan and white. Their bright forms are the same here. */
function themeOf(foreground: string, background: string, basic: string): Theme {
	const colors = basic.split(' ').map(digits => colorOf(digits));
	return {foreground: colorOf(foreground), background: colorOf(background), basic: colors};
}

export const darkTheme = themeOf('e8eaed', '14161b', '000000 ff6b68 5fd068 e5c04b 61afef d38aea 56c8d8 ffffff');
export const lightTheme = themeOf('1b1e23', 'ffffff', '000000 c81e28 17772f 8a6500 0b5fcc 8f3bb8 0b7285 ffffff');

/** One of xterm's 256 colors: the theme's own 16, a cube of 6 × 6 × 6, and 24 grays. */
export function numberedColor(number: number, {basic}: Theme): Color {
	if (number < 16) {
		return basic[number % 8];
	}

	if (number >= 232) {
		const gray = 8 + (10 * (number - 232));
		return [gray, gray, gray];
	}

	const levels = [0, 95, 135, 175, 215, 255];
	return [36, 6, 1].map(weight => levels[Math.floor((number - 16) / weight) % 6]);
}

/** The color that lies `share` of the way from one to the other. */
export function mixed(from: Color, to: Color, share: number): Color {
	return from.map((part, index) => Math.round(part + (share * (to[index] - part))));
}

/** Relative luminance and the contrast ratio are those of WCAG 2, which asks this ratio of text. */
const leastContrast = 4.5;

function luminance(color: Color): number {
	const linear = (share: number): number => share <= 0.040_45 ? share / 12.92 : ((share + 0.055) / 1.055) ** 2.4;
	const [red, green, blue] = color.map(part => linear(part / 255));
	return (0.2126 * red) + (0.7152 * green) + (0.0722 * blue);
}

function contrast(one: Color, other: Color): number {
	const [a, b] = [luminance(one) + 0.05, luminance(other) + 0.05];
	return Math.max(a / b, b / a);
}

/** The color itself if it can be read on that background. Otherwise it is made just dark or light enough. */
export function legible(color: Color, background: Color): Color {
	const [black, white] = [[0, 0, 0], [255, 255, 255]];
	const extreme = contrast(black, background) > contrast(white, background) ? black : white;
	let result = color;
	for (let share = 0.05; contrast(result, background) < leastContrast; share += 0.05) {
		result = mixed(color, extreme, Math.min(1, share));
	}

	return result;
}
