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

/** An item in a row of them. Its word is a tag on the tile, so that it cannot be taken for its neighbor's. */
export function itemInRow(scene: Scene, item: Item): Line {
	if (typeof item === 'number' || textOf(markWord(item)) === '') {
		return itemInLine(scene, item);
	}

	const [hand, page, ...values] = itemInLine(scene, {...item, mark: undefined});
	return [hand, page, styled(badgeStyles[item.mark!], textOf(markWord(item))), ...values];
}

/** An item on one line: the hand, the tile, what the policy knows of the page, and the word for what happens to it. */
export function itemInLine(scene: Scene, item: Item, withHand = true): Line {
	if (typeof item === 'number') {
		return [itemTile(scene, item)];
	}

	const listed = joined(item.values.map(value => [value]), styled('dim', ','));
	const values = listed.length > 0 ? [' ', ...listed] : [];
	const word = markWord(item);
	const hand = item.hasHand && withHand ? styled('accent', '▶') : '';
	return [hand, itemTile(scene, item), ...values, ...word === '' ? [] : [' ', word]];
}
