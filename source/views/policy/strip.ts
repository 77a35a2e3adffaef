// A policy's lists or frames in a row: a queue with its ends, or ARC's four lists with p between them.
import {decimal} from '../../text/numbers.ts';
import type {Size} from '../drawing/lines.tsx';
import {
	firstThatFits, fit, joined, lineWidth, range, spread, styled, type Line,
} from '../drawing/text.ts';
import {valueCell, type Scene} from '../scene.ts';
import {tileWidth} from '../tiles.ts';
import {itemInRow, itemTile, markWord} from './entries.ts';
import {
	attributesOf, frameGroup, listGroups, listsOf, registersOf, type Entry, type Group, type Item,
} from './model.ts';

/** Lines of one width, which stand beside other such blocks. */
type Block = Line[];

const briefName = ({name}: Group): string => name.replace(/ queue$/, '');

function numbersOf(scene: Scene): Line[] {
	return registersOf(scene).filter(({spec}) => spec.unit === 'number').map(register => {
		const {name} = register.spec;
		return [styled('strong', name), ' = ', valueCell(register.get(), scene.changes.ofRegister(name), decimal)];
	});
}

/** Two pairs of lists and a number between them are drawn as ARC's paper does, with the newest pages in the middle. */
function isBalance(scene: Scene): boolean {
	return listsOf(scene).length === 4 && numbersOf(scene).length === 1;
}

/** The policy's numbers stand between the pairs of a balance, and otherwise after the lists. */
function withNumbers<Part>(scene: Scene, lists: readonly Part[], numbers: readonly Part[]): Part[] {
	return lists.toSpliced(isBalance(scene) ? 2 : lists.length, 0, ...numbers);
}

function groupsOf(scene: Scene, most: number): Group[] {
	if (listsOf(scene).length === 0) {
		return [frameGroup(scene, most)];
	}

	const isMirrored = (index: number): boolean => isBalance(scene) && index >= 2;
	const mirrored = (group: Group): Group => ({...group, items: group.items.toReversed()});
	return listGroups(scene, most).map((group, index) => isMirrored(index) ? mirrored(group) : group);
}

/** The drawing with the most pages that is no wider than this. */
function fullest(scene: Scene, width: number, draw: (groups: Group[]) => Line[]): Line[] {
	const longest = Math.max(scene.state.frames.count, ...listsOf(scene).map(({size}) => size));
	let most = Math.max(1, Math.min(longest, Math.floor(width / tileWidth(scene))));
	for (;;) {
		const lines = draw(groupsOf(scene, most));
		const widest = Math.max(...lines.map(line => lineWidth(line)));
		if (widest <= width || most <= 1) {
			return lines;
		}

		most = Math.max(1, Math.min(most - 1, Math.ceil(most * width / widest)));
	}
}

const bar = styled('dim', ' │ ');

const hasResidents = ({items}: Group): boolean => items.some(item => typeof item !== 'number' && item.mark !== 'ghost');

function groupInLine(scene: Scene, group: Group, withName: boolean): Line {
	const gap = attributesOf(scene).length > 0 ? '  ' : ' ';
	const items = joined(group.items.map(item => itemInRow(scene, item)), gap);
	const name = withName && group.name !== '' ? [styled('strong', briefName(group)), ' '] : [];
	return [...name, ...group.items.length === 0 ? [styled('dim', '-')] : items];
}

function inOneLine(scene: Scene, groups: readonly Group[], withLegend: boolean): Line {
	const [front, back] = listsOf(scene).at(0)?.spec.ends ?? [];
	const isLone = groups.length === 1 && front !== undefined;
	const parts = groups.map(group => groupInLine(scene, group, !isLone));
	const all = joined(withNumbers(scene, parts, numbersOf(scene)), bar);
	const ends = isLone && withLegend ? [styled('dim', `${front} `), ...all, styled('dim', ` ${back}`)] : all;
	const legend = attributesOf(scene).map(({name}) => name).join(',');
	return legend === '' || !withLegend ? ends : [styled('dim', `${legend}: `), ...ends];
}

/** An item as a column: its tile, a row for each attribute, and the word for what happens to it. */
function column(scene: Scene, item: Item): Block {
	const attributes = attributesOf(scene);
	const tile = itemTile(scene, item);
	const width = Math.max(lineWidth([tile]), ...typeof item === 'number' ? [] : attributes.map(({width}) => width));
	const hand = typeof item !== 'number' && item.hasHand ? styled('accent', '▲') : '';
	const under = (entry: Entry): Line[] =>
		[...range(attributes.length).map(at => [entry.values[at] ?? '']), [hand, markWord(entry)]];
	const cells = typeof item === 'number' ? [] : under(item);
	const needed = Math.max(width, ...cells.map(cell => lineWidth(cell)));
	return range(attributes.length + 2).map(row => fit(row === 0 ? [tile] : cells[row - 1] ?? [], needed, 'center'));
}

function beside(blocks: readonly Block[], separator: (row: number) => Line): Block {
	const rowOf = (row: number): Line =>
		blocks.flatMap((block, index) => [...index > 0 ? separator(row) : [], ...block[row]]);
	return range(blocks[0].length).map(row => rowOf(row));
}

function groupBlock(scene: Scene, group: Group, isLone: boolean): Block {
	const rows = attributesOf(scene).length + 2;
	const empty = range(rows).map(row => [styled('dim', row === 0 ? '-' : ' ')]);
	const body = group.items.length === 0 ? empty : beside(group.items.map(item => column(scene, item)), () => [' ']);
	const [front = '', back = ''] = listsOf(scene).at(0)?.spec.ends ?? [];
	const name = styled('strong', briefName(group));
	const width = Math.max(lineWidth(body[0]), isLone ? front.length + back.length + 2 : briefName(group).length);
	const head = isLone
		? spread([styled('dim', front)], [styled('dim', back)], width)
		: firstThatFits([[name, styled('dim', ` ${group.about}`)], [name]], width);
	return [head, ...body].map(line => fit(line, width));
}

function inColumns(scene: Scene, groups: readonly Group[]): Line[] {
	const attributes = attributesOf(scene);
	const height = attributes.length + 3;
	const blocks = groups.map(group => groupBlock(scene, group, groups.length === 1));
	const numbers = numbersOf(scene).map(line => range(height).map(row => fit(row === 1 ? line : [], lineWidth(line))));
	const all = beside(withNumbers(scene, blocks, numbers), () => [bar]);
	const names = ['', '', ...attributes.map(({name}) => name), ''];
	const nameWidth = Math.max(...names.map(name => name.length));
	const nameIn = (row: number): Line => nameWidth === 0 ? [] : [styled('dim', names[row].padEnd(nameWidth + 1))];
	const lines = all.map((line, row) => [...nameIn(row), ...line]);
	// The frames have no ends to name.
	return listsOf(scene).length === 0 ? lines.slice(1) : lines;
}

/** The rows that the strip takes with a row for each attribute. With fewer, it is one line. */
export function stripHeight(scene: Scene): number {
	return attributesOf(scene).length + (listsOf(scene).length === 0 ? 2 : 3);
}

export function stripLines(scene: Scene, {width, height}: Size): Line[] {
	if (height >= stripHeight(scene)) {
		return fullest(scene, width, groups => inColumns(scene, groups));
	}

	const whole = inOneLine(scene, groupsOf(scene, Math.floor(width / tileWidth(scene))), true);
	const [bare] = fullest(scene, width, groups => [inOneLine(scene, groups, false)]);
	if (lineWidth(bare) <= width) {
		return [firstThatFits([whole, bare], width)];
	}

	// The last to go are the lists of the pages that are in memory.
	return fullest(scene, width, groups => {
		const parts = groups.filter(group => hasResidents(group)).map(group => groupInLine(scene, group, true));
		return [joined(parts, bar)];
	});
}
