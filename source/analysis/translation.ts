// How an access was translated, as the columns that textbooks ask for.
import {internal} from '../log/containers/specs.ts';
import {
	none, type Event, type EventOf, type Page,
} from '../log/events.ts';
import type {State} from '../log/state.ts';
import {isGiven, type Setup} from '../machine/setup.ts';
import {geometryOf, hasLevels, indicesOf} from '../machine/translation/geometry.ts';
import {tlbSets} from '../traces/listed-pages.ts';

/** Whether the question is how each access is translated, rather than which pages the frames hold. */
export function isAboutTranslation({trace, options}: Setup): boolean {
	return isGiven(options) || options.frozen || hasLevels(options) || (trace.offsets !== undefined && options.tlb > 0);
}

/** Each is there only if the machine has its part: levels, a TLB, or memory whose bytes are given. */
export type Translation = {indices?: number[]; tlbHit?: boolean; tlbSet?: number; tlbTag?: string; value?: number};

/** A page's set is its number modulo the sets, and its tag is the quotient. A named page's tag is its name. */
export function tlbPlaceOf(page: Page, {trace: {pages}, options}: Setup): {set: number; tag: string} {
	const [number, sets] = [pages.number(page), BigInt(tlbSets(options))];
	return {set: Number(number % sets), tag: pages.named ? pages.name(page) : String(number / sets)};
}

/** Returns the way to read a step's events. `state` must be the one just after that step. */
export function translator(setup: Setup, state: State): (events: readonly Event[]) => Translation {
	const geometry = hasLevels(setup.options) ? geometryOf(setup) : undefined;
	const tlb = state.slots.get(internal.tlb);
	return events => {
		const {page} = events[0] as EventOf<'access'>;
		const has = (type: Event['type']): boolean => events.some(event => event.type === type);
		const place = tlb && tlbPlaceOf(page, setup);
		return {
			indices: geometry && indicesOf(setup.trace.pages.number(page), geometry),
			// A segfault counts as neither hit nor miss, and leaves the TLB as it was.
			tlbHit: tlb && (has('segfault') ? tlb.slotOf(page) !== none : has('tlb-hit')),
			tlbSet: place?.set,
			tlbTag: place?.tag,
			value: events.find(event => event.type === 'physical')?.value,
		};
	};
}
