/** What a terminal can show. Views always draw in Unicode and 256 colors, and each frame is brought down to this. */
export type Capabilities = {colors: 256 | 16 | 0; signs: 'all' | 'basic' | 'ascii'};

/** What the user has asked for. */
type Wishes = {ascii: boolean; basicSigns: boolean};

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

/** Terminals that have 256 colors say so in `TERM` or `COLORTERM`. Windows Terminal sets neither. */
function colorCount(environment: Environment): Capabilities['colors'] {
	const {TERM: name = '', COLORTERM: promise, FORCE_COLOR: forced = '', WT_SESSION: windows} = environment;
	const hasMany = /256|direct|kitty|alacritty|foot|wezterm|ghostty/.test(name) || Boolean(promise ?? windows);
	return hasColor(environment) ? (hasMany || /^[23]$/.test(forced) ? 256 : 16) : 0;
}

export function signsWanted({ascii, basicSigns}: Wishes): Capabilities['signs'] {
	return ascii ? 'ascii' : (basicSigns ? 'basic' : 'all');
}

export function capabilitiesOf(environment: Environment, {ascii, basicSigns}: Wishes): Capabilities {
	// The fonts of the Linux console have lines and blocks, and little else.
	const wishes = {ascii: ascii || !hasUnicode(environment), basicSigns: basicSigns || environment.TERM === 'linux'};
	return {colors: colorCount(environment), signs: signsWanted(wishes)};
}
