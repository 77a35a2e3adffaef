import {expect, test} from 'vitest';
import {capabilitiesOf} from '../../source/terminal/capabilities.ts';

const noWishes = {ascii: false, basicSigns: false};

test.each([
	[{}, 'all'],
	[{LANG: 'C.UTF-8'}, 'all'],
	[{LANG: 'C', LC_CTYPE: 'en_GB.utf8'}, 'all'],
	[{TERM: 'linux'}, 'basic'],
	[{LANG: 'C'}, 'ascii'],
	[{LANG: 'C', TERM: 'linux'}, 'ascii'],
	[{LANG: 'POSIX', LC_ALL: ''}, 'ascii'],
	[{LANG: 'en_US.UTF-8', LC_ALL: 'C'}, 'ascii'],
	[{LANG: 'de_DE.ISO-8859-15@euro'}, 'ascii'],
])('under %j, the signs are %s', (environment, signs) => {
	expect(capabilitiesOf(environment, noWishes)).toEqual({colors: 16, signs});
});

test.each([
	[{basicSigns: true}, 'basic'],
	[{ascii: true}, 'ascii'],
	[{ascii: true, basicSigns: true}, 'ascii'],
])('asked for %j, the signs are %s', (wishes, signs) => {
	expect(capabilitiesOf({LANG: 'C.UTF-8'}, {...noWishes, ...wishes}).signs).toBe(signs);
});

test.each([
	[{TERM: 'xterm-256color'}, 256],
	[{TERM: 'vte-256color'}, 256],
	[{TERM: 'xterm', COLORTERM: 'truecolor'}, 256],
	[{FORCE_COLOR: '2'}, 256],
	[{TERM: 'xterm'}, 16],
	[{TERM: 'linux'}, 16],
	[{TERM: 'vt100', FORCE_COLOR: '1'}, 16],
	[{NO_COLOR: ''}, 16],
	[{TERM: 'vt100'}, 0],
	[{TERM: 'vt220-8bit'}, 0],
	[{TERM: 'xterm-mono'}, 0],
	[{TERM: 'linux-m'}, 0],
	[{FORCE_COLOR: 'false'}, 0],
	[{FORCE_COLOR: '0'}, 0],
	[{CLICOLOR: '0'}, 0],
	[{NO_COLOR: '1', FORCE_COLOR: '1', TERM: 'xterm-256color'}, 0],
])('under %j, there are %i colors', (environment, colors) => {
	expect(capabilitiesOf(environment, noWishes).colors).toBe(colors);
});
