import {useInput} from 'ink';
import {useContext, useState, type ReactNode} from 'react';
import type {Signs} from '../../session/host.ts';
import {widthOf, wrap} from '../../text/width.ts';
import {Lines, type Size} from '../drawing/lines.tsx';
import {
	fit, range, styled, type Line,
} from '../drawing/text.ts';
import {keyMap, keyName, type Hint} from '../key-map.ts';
import {SignsContext, withArrowKeys} from '../signs.ts';
import {Dialog, dialogFrame} from './dialog.tsx';

type KeyTable = {entries: Array<{does: string; keys: string}>; keysWidth: number; columnWidth: number};

/** What decides the words of help. */
type Context = {signs: Signs; hasProgram: boolean};

function keyTable({signs, hasProgram}: Context): KeyTable {
	const entries = keyMap.flatMap(({does: usual, doesInProgram = usual, keys}) => {
		const does = hasProgram ? doesInProgram : usual;
		const names = keys.map(({names}) => names.join(' ')).join(', ');
		return does === undefined ? [] : [{does, keys: withArrowKeys(names, signs)}];
	});
	const keysWidth = Math.max(...entries.map(({keys}) => widthOf(keys))) + 2;
	return {entries, keysWidth, columnWidth: keysWidth + Math.max(...entries.map(({does}) => widthOf(does))) + 2};
}

/** In a narrow window, long keys stand above their meaning. */
function entryLines({entries, keysWidth, columnWidth}: KeyTable, width: number): Line[] {
	const indent = width < columnWidth ? 9 : keysWidth;
	return entries.flatMap(({keys, does}) => {
		const meaning = wrap(does, width - indent - 1);
		const names = [styled('accent', keys)];
		const first = widthOf(keys) < indent ? [...fit(names, indent), meaning.shift()!] : names;
		return [first, ...meaning.map(text => [' '.repeat(indent), text])].map(line => [' ', ...line]);
	});
}

/** In as many columns as it takes and the window holds. */
function helpLines({width, height}: Size, context: Context): Line[] {
	const table = keyTable(context);
	const lines = entryLines(table, width);
	const columns = Math.max(1, Math.min(Math.floor(width / table.columnWidth), Math.ceil(lines.length / height)));
	const rows = Math.ceil(lines.length / columns);
	const cellAt = (row: number, column: number): Line => fit(lines[(column * rows) + row] ?? [], table.columnWidth);
	return columns === 1 ? lines : range(rows).map(row => range(columns).flatMap(column => cellAt(row, column)));
}

export function helpHeight({width, height}: Size, context: Context): number {
	return helpLines({width, height: height - dialogFrame}, context).length + dialogFrame;
}

/** The rows that a key scrolls by, where `page` rows are in sight. */
function rowsScrolled(key: string, page: number): number | undefined {
	const keys = [['↓ j J', 1], ['↑ k K', -1], ['PgDn Space', page], ['PgUp', -page]] as const;
	return keys.find(([names]) => names.split(' ').includes(key))?.[1];
}

type Properties = Size & {readonly hasProgram: boolean; readonly onClose: () => void; readonly onQuit: () => void};

export function Help({width, height, hasProgram, onClose, onQuit}: Properties): ReactNode {
	const visible = height - dialogFrame;
	const lines = helpLines({width, height: visible}, {signs: useContext(SignsContext), hasProgram});
	const [scrolled, setScrolled] = useState(0);
	const last = Math.max(0, lines.length - visible);
	const top = Math.min(scrolled, last);
	useInput((input, key) => {
		const name = keyName(input, key);
		const by = rowsScrolled(name, visible);
		if (by !== undefined) {
			setScrolled(Math.max(0, Math.min(top + by, last)));
		} else if (!key.meta) {
			// The stepper takes Esc and the Alt keys.
			(name === 'q' ? onQuit : onClose)();
		}
	});

	const more = [top > 0 ? `↑ ${top}` : '', top < last ? `↓ ${last - top}` : ''].join(' ').trim();
	const hints: Hint[] = [...last > 0 ? [['↑↓', 'scroll'] as const] : [], ['Esc', 'close'], ['q', 'quit']];
	return (
		<Dialog title='Keys' aside={more} hints={hints} width={width} height={height}>
			<Lines width={width} height={visible} lines={lines.slice(top)}/>
		</Dialog>
	);
}
