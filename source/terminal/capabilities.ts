/** What a terminal can show. Views always draw in Unicode and color, and each frame is brought down to this. */
export type Capabilities = {color: boolean; unicode: boolean};

type Environment = Partial<Record<string, string>>;

/** DEC's terminals, and the names by which terminfo marks a monochrome one, such as `xterm-mono` and `linux-m`. */
const monochrome = /^(?:dumb|unknown|vt\d+(?!.*color).*|.*-(?:m\d?|mono|nc))$/i;

function hasColor(environment: Environment): boolean {
	const forced = environment.FORCE_COLOR;
	if (environment.NO_COLOR) {
		return false;
	}

	if (forced !== undefined) {
		return !/^(?:0|false|no|off)$/i.test(forced);
	}

	return !environment.NODE_DISABLE_COLORS && environment.CLICOLOR !== '0' && !monochrome.test(environment.TERM ?? '');
}

/** With no locale set, as is usual on Windows and in containers, the terminal nearly always speaks UTF-8. */
function hasUnicode(environment: Environment): boolean {
	const locale = ['LC_ALL', 'LC_CTYPE', 'LANG'].map(name => environment[name]).find(Boolean) ?? '';
	const charset = /\.([^@]+)/.exec(locale)?.[1];
	return charset === undefined ? locale !== 'C' && locale !== 'POSIX' : /^utf-?8$/i.test(charset);
}

export function capabilitiesOf(environment: Environment, ascii: boolean): Capabilities {
	return {color: hasColor(environment), unicode: !ascii && hasUnicode(environment)};
}

/** Each sign that the views draw, and the ASCII character for it. One for one, so that nothing moves. */
const asciiSigns = new Map(Object.entries({
	'-': '─',
	'=': '━▅',
	'|': '│',
	_: '▁',
	':': '▃',
	i: '▄',
	'%': '▆',
	'#': '▇█',
	'+': '╭╮╰╯◆┤┬└',
	'>': '▶→',
	'<': '◀←',
	'^': '↑▲',
	v: '↓',
	'/': '↗↙',
	'\\': '↖↘',
	'*': '•',
	O: '●',
	'.': '·▂░',
	'~': '…',
	$: '¶',
	x: '≠',
}).flatMap(([ascii, signs]) => [...signs].map(sign => [sign, ascii] as const)));

/** Bold, dim and inverse are not colors, and stay: they carry the marks. Users' own letters stay too. */
export function within({color, unicode}: Capabilities, frame: string): string {
	const text = color ? frame : frame.replaceAll(/\u001B\[(?:[349]\d|10\d)m/g, '');
	return unicode ? text : text.replaceAll(/[\u0080-\uFFFF]/g, sign => asciiSigns.get(sign) ?? sign);
}
