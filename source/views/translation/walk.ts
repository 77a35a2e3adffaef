import {Paging} from '../../analysis/paging.ts';
import {internal} from '../../log/containers/specs.ts';
import {
	none, type EventOf, type Frame, type Page,
} from '../../log/events.ts';
import type {Scene} from '../scene.ts';

/** How far the translation of one access has come. */
export type Walk = {
	scene: Scene;
	paging: Paging;
	access: EventOf<'access'>;
	page: Page;
	tlb?: 'hit' | 'miss';
	/** The levels whose entries have been read. */
	reads: number;
	trap?: 'fault' | 'invalid' | 'read-only';
	/** The frame that the page is found in or given, or `none`. */
	frame: Frame;
	physical?: EventOf<'physical'>;
};

/** Before the first access, and while a quiz asks about the next one, the picture has the access to come. */
export function looksAhead({timeline, asks}: Scene): boolean {
	return timeline.step === 0 || asks;
}

function tlbResult({movements, state}: Scene, page: Page): Walk['tlb'] {
	const entries = state.slots.get(internal.tlb);
	// A refused access has no event of the TLB, and leaves it as it was.
	if (entries && (movements.latest('segfault') ?? movements.latest('table-read'))) {
		return entries.slotOf(page) === none || movements.latest('tlb-miss') ? 'miss' : 'hit';
	}

	return movements.latest('tlb-hit') ? 'hit' : movements.latest('tlb-miss') && 'miss';
}

/** With scheduled processes a step also has other pages' events, which are no part of this walk. */
export function walkOf(scene: Scene): Walk {
	const {timeline, movements} = scene;
	const paging = Paging.of(timeline.run);
	const access = timeline.eventsOf(timeline.step + (looksAhead(scene) ? 1 : 0))![0] as EventOf<'access'>;
	const {page} = access;
	const start: Walk = {
		scene, paging, access, page, reads: 0, frame: none,
	};
	if (looksAhead(scene)) {
		return start;
	}

	const tlb = tlbResult(scene, page);
	const trap = movements.latest('segfault')?.cause ?? (movements.latest('fault') && 'fault');
	const found = movements.latest('tlb-hit') ?? movements.latest('hit') ?? movements.latest('load', page);
	// Without levels, the one read has no event of its own.
	const hasLookedUp = tlb !== 'hit' && (trap ?? found) !== undefined;
	return {
		...start,
		tlb,
		trap,
		reads: paging.countsReads ? movements.all('table-read').length : Number(hasLookedUp),
		frame: found?.frame ?? none,
		physical: movements.latest('physical', page),
	};
}

/** Whether the access has ended with no physical address. */
export function isRefused({trap, scene}: Walk): boolean {
	return trap !== undefined && (trap !== 'fault' || scene.timeline.run.options.frozen);
}
