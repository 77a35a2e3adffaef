/** What a terminal can show. Views always draw in Unicode and color, and each frame is brought down to this. */
export type Capabilities = {color: boolean; unicode: boolean};

type Environment = Partial<Record<string, string>>;

export function capabilitiesOf(environment: Environment, ascii: boolean): Capabilities {
	const locale = ['LC_ALL', 'LC_CTYPE', 'LANG'].map(name => environment[name]).find(Boolean) ?? '';
	const charset = /\.([^@]+)/.exec(locale)?.[1];
	return {
		color: !environment.NO_COLOR && environment.FORCE_COLOR !== '0',
		unicode: !ascii && (charset === undefined || /^utf-?8$/i.test(charset)),
	};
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
