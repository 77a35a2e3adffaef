import {InputError} from '../text/errors.ts';
import {printable, quote} from '../text/quoting.ts';

/** A key of a tour. While `typing`, more of the same word follows. A wait has `seconds` and no bytes. */
export type Press = {bytes: string; label: string | undefined; typing?: boolean; seconds?: number};

const longestLabel = 16;
const csi = '\u001B[';

/** Each key's names, what a terminal sends for it, and how it is shown. */
const namedKeys = new Map(([
	['right', `${csi}C`, '→'],
	['left', `${csi}D`, '←'],
	['down', `${csi}B`, '↓'],
	['up', `${csi}A`, '↑'],
	['pgdn pagedown', `${csi}6~`, 'PgDn'],
	['pgup pageup', `${csi}5~`, 'PgUp'],
	['home', `${csi}H`, 'Home'],
	['end', `${csi}F`, 'End'],
	['enter return', '\r', 'Enter'],
	['space', ' ', 'Space'],
	['tab', '\t', 'Tab'],
	['shift-tab', `${csi}Z`, 'Shift-Tab'],
	['esc escape', '\u001B', 'Esc'],
	['backspace', '\b', 'Backspace'],
	['delete', `${csi}3~`, 'Delete'],
	['ctrl-a', '\u0001', 'Ctrl-A'],
	['ctrl-e', '\u0005', 'Ctrl-E'],
	['ctrl-k', '\v', 'Ctrl-K'],
	['ctrl-u', '\u0015', 'Ctrl-U'],
	['ctrl-w', '\u0017', 'Ctrl-W'],
	['alt-b', '\u001Bb', 'Alt-B'],
	['alt-f', '\u001Bf', 'Alt-F'],
] as const).flatMap(([names, bytes, label]) => names.split(' ').map(name => [name, {bytes, label}] as const)));

/** Reads `--keys`. A word is a key's name, `wait:SECONDS`, `type:TEXT`, or a count and a key such as `5000g`. */
export function readKeyScript(script: string): Press[] {
	return script.split(/\s+/).filter(Boolean).flatMap((word): Press[] => {
		const named = namedKeys.get(word.toLowerCase());
		const wait = /^wait(?::(\d{1,3}(?:\.\d+)?))?$/.exec(word);
		if (named ?? wait) {
			return [named ?? {bytes: '', label: undefined, seconds: Number(wait![1] ?? 2)}];
		}

		const text = /^type:(.+)$/.exec(word)?.[1] ?? /^(?:\d*(.)\1*|\/\S+)$/u.exec(word)?.[0];
		if (text === undefined || printable(text) !== text) {
			const names = 'The names are right, left, down, up, enter, space, tab, esc and so on';
			throw new InputError(`--keys has ${quote(word)}, which is not a key. ${names}; for text, write type:TEXT.`);
		}

		const characters = [...text];
		return characters.map((bytes, index) => {
			const typedSoFar = characters.slice(Math.max(0, index + 1 - longestLabel), index + 1).join('');
			return {bytes, label: typedSoFar, typing: index < characters.length - 1};
		});
	});
}
