// What to draw of a policy. It is made from the recorded containers alone, so it fits any policy, and a saved log.
import type {Departure} from '../../analysis/movements.ts';
import type {PageList} from '../../log/containers/page-lists.ts';
import type {Register} from '../../log/containers/register.ts';
import {none, type Frame, type Page} from '../../log/events.ts';
import type {State} from '../../log/state.ts';
import {Changes, type Change} from '../changes.ts';
import {screenfulOf} from '../drawing/table.ts';
import {range, type Span} from '../drawing/text.ts';
import {formatterFor, markedChange, valueWidth} from '../machine/columns.ts';
import {frameConcerning} from '../machine/whereabouts.ts';
import {framesOf, valueCell, type Scene} from '../scene.ts';

/** A word for what the step does with a page. A `ghost` is only remembered, and is not in memory. */
export type Mark = 'out' | 'in' | 'hit' | 'tie' | 'locked' | 'ghost';

export type Entry = {page: Page; frame: Frame; values: Span[]; mark?: Mark; hasHand: boolean};

/** An entry, or the count of those that are left out at that place. */
export type Item = Entry | number;

export type Group = {name: string; about: string; items: Item[]};

/** Something that the policy knows of each page: a bit that it goes by, or a column of its own. */
export type Attribute = {name: string; width: number; cell(state: State, page: Page, change?: Change): Span};

export function ownInstance<T>({process}: Scene, instances: readonly T[]): T {
	return instances.at(process) ?? instances[0];
}

export function registersOf(scene: Scene, state = scene.state): Register[] {
	const registers = [...state.registers.values()].map(instances => ownInstance(scene, instances));
	return registers.filter(({spec}) => !spec.internal);
}

export function listsOf(scene: Scene): PageList[] {
	const shown = [...scene.state.lists.values()].filter(({spec}) => !spec.internal);
	return shown.flatMap(({instances}) => ownInstance(scene, instances));
}

export function attributesOf(scene: Scene): Attribute[] {
	return scene.state.shape.containers.filter(spec => !spec.internal).flatMap((spec): Attribute[] => {
		const {name} = spec;
		if (spec.kind === 'bit') {
			const cell: Attribute['cell'] = (state, page, change = markedChange(scene, page, name)) =>
				valueCell(state[spec.name].get(page), change);
			return [{name, width: '0→1'.length, cell}];
		}

		const column = scene.state.columns.get(name);
		if (spec.kind !== 'column' || column === undefined) {
			return [];
		}

		// Only a short value has room to show what it was before.
		const width = valueWidth(scene, column);
		const cell: Attribute['cell'] = (_, page, change = markedChange(scene, page, name)) =>
			valueCell(column.get(page), width <= 2 ? change : undefined, formatterFor(scene, column, page));
		return [{name, width: width <= 2 ? (2 * width) + 1 : width, cell}];
	});
}

/** The victims of this step that the policy in view chose. More than a few would crowd out the pages that stay. */
function victimsOf(scene: Scene): Departure[] {
	const {first, count} = framesOf(scene.state, scene.process);
	return scene.movements.departures.filter(({frame}) => frame >= first && frame < first + count).slice(0, 4);
}

function markOf({movements, state, facts}: Scene, page: Page): Mark | undefined {
	// A victim is marked until it has left the policy's list, where it may come back as a ghost.
	const departure = movements.departureOf(page);
	const isLeaving = departure && (state.present.get(page) === 1 || departure.moves.length === 0);
	const choice = movements.departures.at(0)?.choice;
	const marks: Array<[Mark, unknown]> = [
		['out', isLeaving && !movements.latest('load', page)],
		['ghost', state.frames.frameOf(page) === none],
		['in', movements.latest('load', page)],
		['hit', movements.latest('hit', page)],
		// Of a list of ties that is cut short, marks would suggest that the others do not tie.
		['tie', choice?.tied?.includes(page) && !choice.moreTied],
		['locked', facts.permissions.locked?.[page]],
	];
	return marks.find(([, holds]) => holds)?.[0];
}

function entryOf(scene: Scene, page: Page, frame = scene.state.frames.frameOf(page)): Entry {
	if (page === none) {
		return {
			page, frame, values: [], hasHand: false,
		};
	}

	const mark = markOf(scene, page);
	const values = mark === 'ghost' ? [] : attributesOf(scene).map(({cell}) => cell(scene.state, page));
	return {
		page, frame, values, mark, hasHand: false,
	};
}

/** A victim with the values that chose it, which are gone by the end of the step. */
function victimEntry(scene: Scene, {page, frame, chosenAt}: Departure): Entry {
	// A hand that has gone all the way round has cleared the victim's own bit on its way.
	const earlier = new Changes({events: scene.timeline.events, applied: chosenAt}, false);
	const changeIn = (name: string): Change | undefined => scene.byEvent ? undefined : earlier.ofPage(page, name);
	const valuesIn = (state: State): Span[] =>
		attributesOf(scene).map(({cell, name}) => cell(state, page, changeIn(name)));
	const values = scene.timeline.peek(chosenAt, valuesIn);
	return {
		page, frame, values, mark: 'out', hasHand: false,
	};
}

/** A list's pages from front to back. Of a long one it takes both ends, and counts those between. */
function endsOf(list: PageList, most: number): Array<Page | {hidden: number}> {
	const walk = (start: Page, count: number, next: (page: Page) => Page): Page[] => {
		const pages = [start];
		while (pages.length < count) {
			pages.push(next(pages.at(-1)!));
		}

		return pages.slice(0, count);
	};

	if (list.size <= most) {
		return walk(list.front, list.size, page => list.after(page));
	}

	const front = walk(list.front, Math.ceil(most / 2), page => list.after(page));
	const back = walk(list.back, Math.floor(most / 2), page => list.before(page));
	return [...front, {hidden: list.size - most}, ...back.toReversed()];
}

/** A hand that points at a page starts at the front of the policy's list. */
function pageUnderHand(scene: Scene): Page {
	const hand = registersOf(scene).find(({spec}) => spec.unit === 'page');
	const [victim] = victimsOf(scene) as Array<Departure | undefined>;
	if (hand === undefined || (victim && !scene.byEvent)) {
		return hand ? victim!.page : none;
	}

	return hand.get() === 0 ? listsOf(scene)[0].front : hand.get() - 1;
}

/** Each list with up to so many of its pages. A victim is put back where it stood. */
export function listGroups(scene: Scene, most: number): Group[] {
	const hand = pageUnderHand(scene);
	return listsOf(scene).map(list => {
		const ends = endsOf(list, most);
		const items: Item[] = ends.map(item => typeof item === 'number' ? entryOf(scene, item) : item.hidden);
		for (const victim of victimsOf(scene).toReversed()) {
			const move = victim.moves.find(({lists, from}) => lists === list.spec.name && from === list.name);
			if (move && !list.has(victim.page)) {
				const after = items.findIndex(item => typeof item !== 'number' && item.page === move.fromAfter);
				const inMiddle = items.findIndex(item => typeof item === 'number');
				const at = move.fromAfter === undefined ? -1 : (after === -1 ? inMiddle : after);
				items.splice(at + 1, 0, victimEntry(scene, victim));
			}
		}

		const {about} = list.spec.lists.find(({name}) => name === list.name)!;
		const withHand = items.map(item => typeof item === 'number' ? item : {...item, hasHand: item.page === hand});
		return {name: list.name, about, items: withHand};
	});
}

/** Where the hand of a clock points. After a whole step it is drawn where it stopped, on the victim. */
export function handFrame(scene: Scene): Frame {
	const hand = registersOf(scene).find(({spec}) => spec.unit === 'frame');
	const victim = scene.byEvent ? undefined : victimsOf(scene).at(0);
	return hand === undefined ? none : victim?.frame ?? hand.get();
}

/** The pages in up to so many frames, as the policy saw them. A victim stands before the page that took its frame. */
export function frameGroup(scene: Scene, most: number): Group {
	const {state, timeline, changes} = scene;
	const {first, count} = framesOf(state, scene.process);
	const victims = victimsOf(scene);
	const hand = handFrame(scene);
	const subject = victims.at(0)?.frame ?? (hand === none ? frameConcerning(scene, changes.page) : hand);
	const top = first + screenfulOf(Math.max(0, Math.min(subject - first, count - 1)), most, count);
	const frames = range(Math.min(most, count), top);
	const now = frames.map(frame => entryOf(scene, state.frames.pageIn(frame), frame));
	// A timer may tick after the choice, and then the victim would no longer look the lowest.
	const attributes = attributesOf(scene);
	const asChosen = (entry: Entry): Entry => entry.page === none || entry.mark === 'in'
		? entry
		: {...entry, values: attributes.map(({cell}) => cell(state, entry.page))};
	const looksBack = victims.length > 0 && !scene.byEvent;
	const entries = looksBack ? timeline.peek(victims[0].chosenAt, () => now.map(entry => asChosen(entry))) : now;
	const items = entries.flatMap((entry): Entry[] => {
		const gone = victims.filter(({frame, page}) => frame === entry.frame && page !== entry.page);
		const staying = entry.page === none && gone.length > 0 ? [] : [entry];
		const here = [...gone.map(victim => victimEntry(scene, victim)), ...staying];
		return here.map((other, index) => ({...other, hasHand: index === 0 && entry.frame === hand}));
	});
	const [before, after] = [top - first, first + count - top - frames.length];
	return {name: '', about: '', items: [...before > 0 ? [before] : [], ...items, ...after > 0 ? [after] : []]};
}
