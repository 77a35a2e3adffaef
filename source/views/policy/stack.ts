import type {Size} from '../drawing/lines.tsx';
import {
	firstThatFits, fit, lineWidth, styled, type Line,
} from '../drawing/text.ts';
import type {Scene} from '../scene.ts';
import {itemInLine} from './entries.ts';
import {listGroups, listsOf} from './model.ts';

/** A stack stands upright, with its latest page on top. There is none if the policy has no stack, or it is too tall. */
export function stackLines(scene: Scene, {width, height}: Size): Line[] | undefined {
	const lists = listsOf(scene);
	// A victim takes a row of its own.
	if (lists.length !== 1 || lists[0].name !== 'stack' || scene.state.frames.count + 1 > height) {
		return undefined;
	}

	const [bottom, top] = lists[0].spec.ends;
	const items = listGroups(scene, height)[0].items.toReversed().slice(0, height);
	const lines = items.map(item => itemInLine(scene, item));
	const usualWidth = scene.listing.labelWidth + (scene.roomy ? 8 : 6);
	const itemWidth = Math.max(usualWidth, ...lines.map(line => lineWidth(line)));
	const labelled = lines.map((line, row) => {
		const end = row === 0 ? top : (row === lines.length - 1 ? bottom : '');
		return firstThatFits([[...fit(line, itemWidth + 2), styled('dim', end)], line], width);
	});
	const isAiry = scene.roomy && (2 * scene.state.frames.count) + 1 <= height;
	return items.length === 0 ? [[styled('dim', 'empty')]] : labelled.flatMap(line => isAiry ? [line, []] : [line]);
}
