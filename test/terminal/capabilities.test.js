import {expect, test} from 'vitest';
import {capabilitiesOf} from '../../source/terminal/capabilities.ts';

test.each([
	[{}, true],
	[{LANG: 'C.UTF-8'}, true],
	[{LANG: 'C', LC_CTYPE: 'en_GB.utf8'}, true],
	[{LANG: 'C'}, false],
	[{LANG: 'POSIX', LC_ALL: ''}, false],
	[{LANG: 'en_US.UTF-8', LC_ALL: 'C'}, false],
	[{LANG: 'de_DE.ISO-8859-15@euro'}, false],
])('under %j, Unicode is %s', (environment, unicode) => {
	expect(capabilitiesOf(environment, false)).toEqual({color: true, unicode});
});

test.each([
	[{TERM: 'xterm-256color'}, true],
	[{TERM: 'linux'}, true],
	[{TERM: 'vte-256color'}, true],
	[{TERM: 'vt100', FORCE_COLOR: '1'}, true],
	[{NO_COLOR: ''}, true],
	[{TERM: 'vt100'}, false],
	[{TERM: 'vt220-8bit'}, false],
	[{TERM: 'xterm-mono'}, false],
	[{TERM: 'linux-m'}, false],
	[{FORCE_COLOR: 'false'}, false],
	[{FORCE_COLOR: '0'}, false],
	[{CLICOLOR: '0'}, false],
	[{NO_COLOR: '1', FORCE_COLOR: '1'}, false],
])('under %j, color is %s', (environment, color) => {
	expect(capabilitiesOf(environment, false)).toEqual({color, unicode: true});
});
