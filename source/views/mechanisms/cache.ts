import type {Slots} from '../../log/containers/slots.ts';
import {internal} from '../../log/containers/specs.ts';
import {counted} from '../../text/numbers.ts';
import type {Aside} from '../aside.ts';
import type {Size} from '../drawing/lines.tsx';
import {screenfulOf} from '../drawing/table.ts';
import {
	flow, joined, range, styled, type Line,
} from '../drawing/text.ts';
import type {Scene} from '../scene.ts';
import {tile, tileWidth} from '../tiles.ts';

function slotLine(scene: Scene, slots: Slots, slot: number): Line {
	const lookup = scene.movements.latest('cache');
	const vacated = scene.movements.all('vacate').filter(({table}) => table === internal.cache);
	const pushedOut = vacated.findLast(event => event.slot === slot);
	const isUsed = lookup?.slot === slot;
	return joined([
		[styled('dim', `slot ${slot}`)],
		[tile(scene, slots.pageIn(slot))],
		...isUsed ? [[lookup.hit ? styled('hit', 'hit') : styled('changed', 'miss')]] : [],
		...isUsed && pushedOut ? [[tile(scene, pushedOut.page), styled('changed', ' out')]] : [],
	], ' ');
}

function cacheLines(scene: Scene, slots: Slots, {width, height}: Size): Line[] {
	const isUpright = height > Math.min(slots.count, 2);
	const visible = isUpright ? height - 1 : Math.max(1, Math.floor(width / ((2 * tileWidth(scene)) + 20)));
	const top = screenfulOf(scene.movements.latest('cache')?.slot ?? 0, visible, slots.count);
	const lines = range(Math.min(visible, slots.count), top).map(slot => slotLine(scene, slots, slot));
	const misses = counted(scene.state.totals.cacheMisses, 'miss', 'misses');
	const title = [styled('strong', 'Cache'), styled('dim', ` · ${misses}`)];
	return isUpright ? [title, ...lines] : flow([[title[0]], ...lines], '  ', width);
}

/** The direct-mapped cache: which page each slot holds. */
export function cacheAside(scene: Scene): Aside[] {
	const slots = scene.state.slots.get(internal.cache);
	if (slots === undefined) {
		return [];
	}

	const size = {width: (2 * tileWidth(scene)) + 20, height: 1 + Math.min(slots.count, 4)};
	return [{
		id: 'cache', size, heights: [1, size.height], lines: room => cacheLines(scene, slots, room),
	}];
}
