import {grouped} from '../../text/numbers.ts';
import type {Style} from '../drawing/styles.ts';
import {
	joined, styled, textOf, type Line, type Span,
} from '../drawing/text.ts';
import type {Scene} from '../scene.ts';
import {tile, trace} from '../tiles.ts';
import type {Entry, Item, Mark} from './model.ts';

const markStyles: Record<Mark, Style> = {
	out: 'changed', in: 'accent', hit: 'hit', tie: 'aside', locked: 'aside', ghost: 'dim',
};

/** A ghost's list says what it is, so it needs no word. */
export function markWord({mark}: Entry): Span {
	return mark === undefined || mark === 'ghost' ? '' : styled(markStyles[mark], mark === 'locked' ? 'lock' : mark);
}

export function itemTile(scene: Scene, item: Item): Span {
	if (typeof item === 'number') {
		return styled('dim', `…${grouped(item)}…`);
	}

	return item.mark === 'ghost' ? trace(scene, item.page, 'dim') : tile(scene, item.page);
}

const badgeStyles: Record<Mark, Style> = {
	out: 'middling', in: 'neutral', hit: 'good', tie: 'aside', locked: 'aside', ghost: 'dim',
};

/** The word for what happens to a page, as a tag to stand against its tile. It cannot be taken for a neighbor's. */
export function markTag(entry: Entry): Span {
	return entry.mark === undefined ? '' : styled(badgeStyles[entry.mark], textOf(markWord(entry)));
}

export function valuesOf({values}: Entry): Line {
	return joined(values.map(value => [value]), styled('dim', ','));
}

/** An item in a row of them. */
export function itemInRow(scene: Scene, item: Item): Line {
	if (typeof item === 'number') {
		return itemInLine(scene, item);
	}

	const [hand, page, ...values] = itemInLine(scene, {...item, mark: undefined});
	return [hand, page, markTag(item), ...values];
}

/** An item on one line: the hand, the tile, what the policy knows of the page, and the word for what happens to it. */
export function itemInLine(scene: Scene, item: Item): Line {
	if (typeof item === 'number') {
		return [itemTile(scene, item)];
	}

	const values = item.values.length > 0 ? [' ', ...valuesOf(item)] : [];
	const word = markWord(item);
	const hand = item.hasHand ? styled('accent', '▶') : '';
	return [hand, itemTile(scene, item), ...values, ...word === '' ? [] : [' ', word]];
}
