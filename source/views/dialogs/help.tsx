import {useInput} from 'ink';
import {useState, type ReactNode} from 'react';
import {widthOf, wrap} from '../../text/width.ts';
import {withArrowKeys} from '../arrow-keys.ts';
import {Lines, type Size} from '../drawing/lines.tsx';
import {
	fit, joined, styled, type Line,
} from '../drawing/text.ts';
import {keyMap, keyName} from '../key-map.ts';
import {Dialog, dialogFrame} from './dialog.tsx';

function keyTable(): {entries: Array<{does: string; keys: string}>; keysWidth: number; columnWidth: number} {
	const entries = keyMap.map(({does, keys}) => ({does, keys: withArrowKeys(keys.map(({names}) => names.join(' ')).join(', '))}));
	const keysWidth = Math.max(...entries.map(({keys}) => widthOf(keys))) + 2;
	return {entries, keysWidth, columnWidth: keysWidth + Math.max(...entries.map(({does}) => widthOf(does))) + 2};
}

/** In a narrow window, long keys stand above their meaning. */
function entryLines(width: number): Line[] {
	const {entries, keysWidth, columnWidth} = keyTable();
	const indent = width < columnWidth ? 9 : keysWidth;
	return entries.flatMap(({keys, does}) => {
		const meaning = wrap(does, width - indent - 1);
		const first = widthOf(keys) < indent ? [...fit([styled('accent', keys)], indent), meaning.shift()!] : [styled('accent', keys)];
		return [first, ...meaning.map(text => [' '.repeat(indent), text])].map(line => [' ', ...line]);
	});
}

/** In as many columns as it takes and the window holds. */
function helpLines({width, height}: Size): Line[] {
	const {columnWidth} = keyTable();
	const lines = entryLines(width);
	const columns = Math.max(1, Math.min(Math.floor(width / columnWidth), Math.ceil(lines.length / height)));
	const rows = Math.ceil(lines.length / columns);
	return columns === 1 ? lines : Array.from({length: rows}, (_, row) => joined(Array.from({length: columns}, (_, column) => fit(lines[(column * rows) + row] ?? [], columnWidth)), ''));
}

export function helpHeight({width, height}: Size): number {
	return helpLines({width, height: height - dialogFrame}).length + dialogFrame;
}

export function Help({width, height, onClose, onQuit}: Size & {readonly onClose: () => void; readonly onQuit: () => void}): ReactNode {
	const visible = height - dialogFrame;
	const lines = helpLines({width, height: visible});
	const [scrolled, setScrolled] = useState(0);
	const last = Math.max(0, lines.length - visible);
	const top = Math.min(scrolled, last);
	useInput((input, key) => {
		const name = keyName(input, key);
		const by = new Map([['↓', 1], ['j', 1], ['J', 1], ['↑', -1], ['k', -1], ['K', -1], ['PgDn', visible], ['Space', visible], ['PgUp', -visible]]).get(name);
		if (by !== undefined) {
			setScrolled(Math.max(0, Math.min(top + by, last)));
		} else if (!key.meta) {
			// The stepper takes Esc and the Alt keys.
			(name === 'q' ? onQuit : onClose)();
		}
	});

	const more = [top > 0 ? `↑ ${top}` : '', top < last ? `↓ ${last - top}` : ''].join(' ').trim();
	return (
		<Dialog title='Keys' aside={more} hints={[...last > 0 ? [['↑↓', 'scroll'] as const] : [], ['Esc', 'close'], ['q', 'quit']]} width={width} height={height}>
			<Lines width={width} height={visible} lines={lines.slice(top)}/>
		</Dialog>
	);
}
