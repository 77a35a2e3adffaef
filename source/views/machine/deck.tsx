import {Box} from 'ink';
import {Fragment, type ReactNode} from 'react';
import {none, type Page} from '../../log/events.ts';
import {grouped} from '../../text/numbers.ts';
import {Lines, type Size} from '../drawing/lines.tsx';
import {
	borderSize, innerSize, Panel, rule, type Border,
} from '../drawing/panel.tsx';
import {
	gap, rowsInSight, tableLines,
} from '../drawing/table.ts';
import {
	firstThatFits, range, styled, type Line,
} from '../drawing/text.ts';
import {wireLines} from '../drawing/wires.ts';
import type {Scene} from '../scene.ts';
import {useScroll} from '../use-scroll.ts';
import {isBypassing, wiresBetween, type Rows} from './arrows.ts';
import {arrange, type Arrangement} from './arrangement.ts';
import {fieldFootnote, fieldLines} from './field.ts';
import type {Unit, UnitId} from './units.ts';

/** A unit's contents, and the line on which each of the table's rows stands. */
type Drawn = {lines: Line[]; lineOf: Map<number, number>; exit?: number; more: string; footnotes?: Line[]};

/** A memory of more frames than this, which do not all fit, is drawn as a field above its current row. */
const mostFramesAsTable = 12;

function draw(scene: Scene, unit: Unit, {width, height}: Size, scrolledTo: number | undefined): Drawn {
	const {table, exit} = unit;
	const hasExit = exit !== undefined && height - 2 >= Math.min(table.rows, 4);
	const room = height - 1 - (hasExit ? 1 : 0);
	const isLarge = table.rows > Math.max(room, mostFramesAsTable);
	const isField = unit.id === 'frames' && isLarge && room >= 2 && scrolledTo === undefined;
	const field = isField ? fieldLines(scene, {width, height: room - 1}) : [];
	const pitch = !isField && scene.roomy && (2 * (table.mostRows ?? table.rows)) <= room ? 2 : 1;
	const visible = isField ? 1 : Math.floor(room / pitch);
	const scrolledRows = scrolledTo === undefined ? undefined : range(Math.min(visible, table.rows), scrolledTo);
	const rows = scrolledRows ?? rowsInSight(table, visible);
	const [head, ...body] = tableLines(table, width, rows);
	const lines = [...field, head, ...body.flatMap(line => pitch === 2 ? [[], line] : [line])];
	const hidden = isField ? 0 : table.rows - rows.filter(row => row !== gap).length;
	const exitLine = Math.min(height - 1, lines.length + 1);
	return {
		lines: range(height).map(at => hasExit && at === exitLine ? exit(width) : lines[at] ?? []),
		lineOf: new Map(rows.map((row, index) => [row, field.length + (pitch * (index + 1))])),
		exit: hasExit ? exitLine : undefined,
		more: table.mostRows === undefined ? (hidden > 0 ? `+${grouped(hidden)}` : '') : 'so far',
		footnotes: isField ? [[styled('dim', fieldFootnote(scene))]] : unit.footnotes,
	};
}

function bypassLine(width: number): Line {
	const stroke = (text: string): Line[number] => styled('hit', text);
	const words = ['hit: no page table', 'TLB hit', 'hit'].map(text => [stroke(text)]);
	return rule(firstThatFits(words, width - 4), [], width, stroke);
}

type Properties = Size & {
	readonly scene: Scene;
	readonly units: readonly Unit[];
	readonly focus: string | undefined;
	readonly border: Border;
};

/** The parts of the machine side by side, in the order that an access meets them, with arrows between them. */
export function Deck({scene, units, focus, border, width, height}: Properties): ReactNode {
	const {shown, widths, gaps, margin}: Arrangement = arrange(units, {width, border, focus});
	const ids = shown.map(({id}) => id);
	// The way round the page table takes a row, but none that the heads and four entries need.
	const hasSpareRow = height - borderSize(border).height > 5;
	const hasBypass = ids.includes('tlb') && ids.includes('page-table') && ids.includes('frames') && hasSpareRow;
	const panelHeight = height - (hasBypass ? 1 : 0);
	const innerOf = (index: number): Size => innerSize({width: widths[index], height: panelHeight, border});
	const focused = shown.find(({id}) => id === focus);
	const visible = innerOf(0).height - 1 - (focused?.exit ? 1 : 0);
	const follow = focused?.table.subjects.at(0) ?? 0;
	const scrolledTo = useScroll({
		rows: focused?.table.rows ?? 0, visible, follow, active: focused !== undefined,
	});
	const scrollOf = (unit: Unit): number | undefined => unit === focused ? scrolledTo : undefined;
	const drawn = shown.map((unit, index) => draw(scene, unit, innerOf(index), scrollOf(unit)));
	const {top} = borderSize(border);
	const fromTop = (line: number | undefined): number | undefined => line === undefined ? undefined : top + line;
	const rows: Rows = {
		of(id: UnitId, page: Page) {
			const index = ids.indexOf(id);
			const {table} = shown[index];
			const row = page === none ? table.subjects.at(0) ?? none : table.rowOf(page);
			return row === none ? undefined : fromTop(drawn[index].lineOf.get(row));
		},
		exit: fromTop(drawn[ids.indexOf('frames')]?.exit),
		bypass: hasBypass ? height - 1 : undefined,
	};
	const gapLines = (index: number): Line[] =>
		wireLines(wiresBetween(scene, [ids[index - 1], ids[index]], rows, gaps[index]), {width: gaps[index], height});
	const bypassed = isBypassing(scene) ? ids.indexOf('page-table') : -1;
	const below = (index: number): Line[] => index === bypassed ? [bypassLine(widths[index])] : [];
	return (
		<Box height={height} paddingLeft={margin}>
			{shown.map(({id, title, subtitle, exit}, index) => (
				<Fragment key={id}>
					{index > 0 && <Lines width={gaps[index]} height={height} lines={gapLines(index)}/>}
					<Box flexDirection='column' flexShrink={0}>
						<Panel
							{...drawn[index]}
							title={title}
							subtitle={subtitle}
							news={id === 'frames' && drawn[index].exit === undefined ? exit : undefined}
							width={widths[index]}
							height={panelHeight}
							border={border}
							focused={id === focus}
						/>
						<Lines width={widths[index]} height={height - panelHeight} lines={below(index)}/>
					</Box>
				</Fragment>
			))}
		</Box>
	);
}
