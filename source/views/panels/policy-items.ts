import type {PageList} from '../../log/containers/page-lists.ts';
import type {Register} from '../../log/containers/register.ts';
import {none, type Page} from '../../log/events.ts';
import {columnValue} from '../../reports/sentences.ts';
import {decimal, grouped} from '../../text/numbers.ts';
import {
	joined, lineWidth, styled, type Line, type Span,
} from '../drawing/text.ts';
import {pageCell, valueCell, type Scene} from '../scene.ts';

/** What the policy knows of each page: the bits that it goes by, and its own columns. */
function facts(scene: Scene): Array<{name: string; cell(page: Page): Span}> {
	const {state, changes} = scene;
	return state.shape.containers.flatMap(spec => {
		if ((spec.kind !== 'bit' && spec.kind !== 'column') || spec.internal) {
			return [];
		}

		const values = spec.kind === 'bit' ? state[spec.name] : state.columns.get(spec.name)!;
		const format = (value: number): string => spec.kind === 'bit' ? String(value) : columnValue(spec, value);
		return [{name: spec.name, cell: (page: Page) => valueCell(scene, values.get(page), changes.ofPage(page, spec.name), format)}];
	});
}

/** How to read the items, such as `page(use, dirty)`. Empty if they are bare pages. */
export function itemLegend(scene: Scene): string {
	const names = facts(scene).map(({name}) => name);
	return names.length === 0 ? '' : `page(${names.join(', ')})`;
}

/** A hand that points at a page starts at the front of the policy's list. */
function pointedAt({policy}: Scene, register: Register): Page {
	return register.get() === 0 ? policy.lists.at(0)?.list.front ?? none : register.get() - 1;
}

/** A page with what the policy knows of it: `3`, or `3(1,0)`. In a `family` of the machine's own lists it is bare. */
export function pageItem(scene: Scene, page: Page, family?: string): Line {
	if (page === none) {
		return [styled('dim', '·')];
	}

	const {changes, listing, state, policy} = scene;
	const frame = state.frames.frameOf(page);
	const moved = changes.ofPage(page, family ?? 'place') ?? (policy.lists.length === 0 && family === undefined ? changes.ofFrame(frame) : undefined);
	const label = styled(moved ? 'changed' : (frame === none ? 'dim' : 'strong'), listing.label(page));
	const cells = frame === none || family !== undefined ? [] : facts(scene).map(fact => [fact.cell(page)]);
	const hand = family === undefined && policy.registers.some(register => register.spec.unit === 'page' && pointedAt(scene, register) === page) ? styled('accent', '▶') : '';
	return cells.length === 0 ? [hand, label] : [hand, label, styled('dim', '('), ...joined(cells, styled('dim', ',')), styled('dim', ')')];
}

/** A list's pages from front to back. If they do not fit, both ends and the count of those between. */
export function listItems(scene: Scene, list: PageList, width: number): Line {
	if (list.size === 0) {
		return [styled('dim', '-')];
	}

	const ends: Line[][] = [[], []];
	const next = [list.front, list.back];
	const line = (): Line => {
		const hidden = list.size - ends[0].length - ends[1].length;
		return joined([...ends[0], ...hidden > 0 ? [[styled('dim', `…${grouped(hidden)} more…`)]] : [], ...ends[1].toReversed()], ' ');
	};

	let best: Line = [styled('dim', `(${grouped(list.size)})`)];
	for (let taken = 0, used = -1; taken < list.size && used <= width; taken++) {
		const end = taken % 2;
		ends[end].push(pageItem(scene, next[end], list.spec.internal ? list.spec.name : undefined));
		used += lineWidth(ends[end].at(-1)!) + 1;
		next[end] = end === 0 ? list.after(next[end]) : list.before(next[end]);
		const candidate = line();
		best = lineWidth(candidate) <= width ? candidate : best;
	}

	return best;
}

/** The register that points at a frame, if the policy has one. */
export function handOf({policy}: Scene): Register | undefined {
	return policy.registers.find(({spec}) => spec.unit === 'frame');
}

/** Up to `count` frames' pages, in the order of the frames, around the hand or else the present frame. */
export function frameItems(scene: Scene, count: number): Line[] {
	const {state: {frames}, policy: {frames: own}} = scene;
	const hand = handOf(scene)?.get();
	const shown = Math.max(1, Math.min(count, own.count));
	const first = own.first + Math.min(Math.floor(Math.max(0, (hand ?? scene.changes.frame) - own.first) / shown) * shown, own.count - shown);
	const items = Array.from({length: shown}, (_, index): Line => [
		hand === undefined ? '' : styled('accent', first + index === hand ? '▶' : ' '),
		...pageItem(scene, frames.pageIn(first + index)),
	]);
	const ellipsis = [styled('dim', '…')];
	return [...first > own.first ? [ellipsis] : [], ...items, ...first + shown < own.first + own.count ? [ellipsis] : []];
}

export function registerItem(scene: Scene, register: Register): Line {
	const {name, unit} = register.spec;
	if (unit === 'page') {
		return [styled('accent', name), ' at ', pageCell(scene, pointedAt(scene, register))];
	}

	return [styled('accent', name), unit === 'frame' ? ' at frame ' : ' = ', valueCell(scene, register.get(), scene.changes.ofRegister(name), decimal)];
}
