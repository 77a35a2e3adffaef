import type {ReactNode} from 'react';
import {grouped} from '../../text/numbers.ts';
import {innerSize, Panel, type Place} from '../drawing/panel.tsx';
import {tableLines, type Table} from '../drawing/table.ts';
import {useScroll} from '../use-scroll.ts';

/** How many rows lie above and below those in sight, for a panel's border. */
function outOfSight(rows: number, top: number, visible: number): {above?: string; below?: string} {
	const below = rows - top - visible;
	return {above: top > 0 ? grouped(top) : undefined, below: below > 0 ? grouped(below) : undefined};
}

export function TablePanel({title, footnote, table, ...place}: Place & {readonly title: string; readonly footnote?: string; readonly table: Table}): ReactNode {
	const {width, height} = innerSize(place);
	const footer = table.footer && height - 1 - table.footer.rows >= Math.min(2, table.rows) ? table.footer.lines(width) : [];
	const visible = height - 1 - footer.length;
	const top = useScroll({
		rows: table.rows, visible, follow: table.current, active: place.focused,
	});
	const rows = tableLines(table, width, top, visible);
	const lines = [...Array.from({length: 1 + visible}, (_, row) => rows[row] ?? []), ...footer];
	return <Panel {...place} {...outOfSight(table.rows, top, visible)} title={title} footnote={footnote} lines={lines}/>;
}
