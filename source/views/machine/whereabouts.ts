// Where each page is drawn. The state has a victim leave its frame before it is written, and a page enter its frame
// after it is read. In between, the picture must still have the page somewhere.
import {none, type Frame, type Page} from '../../log/events.ts';
import type {Scene} from '../scene.ts';

/** The page that is on its way between memory and disk at this event. */
export function pageInTransit({changes: {event}}: Scene): Page {
	return event?.type === 'page-in' || event?.type === 'page-out' ? event.page : none;
}

/** Dirty victims that have been evicted but not yet written. Each stays drawn in its frame. */
function unwritten({movements, state}: Scene): Array<{page: Page; frame: Frame}> {
	const isUnsaved = (page: Page): boolean => state.dirty.get(page) === 1 && state.frames.frameOf(page) === none;
	return movements.departures.filter(({page, eviction, write}) => eviction && !write && isUnsaved(page));
}

/** A frame that several pages share shows the one that is accessed, or else its first. */
export function pageDrawnIn(scene: Scene, frame: Frame): Page {
	const {state: {frames}, changes} = scene;
	const page = changes.page !== none && frames.frameOf(changes.page) === frame ? changes.page : frames.pageIn(frame);
	return page === none ? unwritten(scene).find(victim => victim.frame === frame)?.page ?? none : page;
}

export function frameDrawnFor(scene: Scene, page: Page): Frame {
	const frame = page === none ? none : scene.state.frames.frameOf(page);
	return frame === none ? unwritten(scene).find(victim => victim.page === page)?.frame ?? none : frame;
}

/** The frame that a page has, has just left, or is being read into. */
export function frameConcerning(scene: Scene, page: Page): Frame {
	const {timeline: {events, applied}, movements} = scene;
	const drawn = frameDrawnFor(scene, page);
	if (drawn !== none || page === none) {
		return drawn;
	}

	const next = events.at(applied);
	const arriving = next?.type === 'load' && next.page === page ? next.frame : undefined;
	const left = movements.latest('evict', page) ?? movements.latest('release', page);
	return arriving ?? left?.frame ?? movements.latest('find-frame', page)?.frame ?? none;
}

/** The pages that the step is about, the most important first. */
export function subjectsOf({changes, movements, timeline: {events}}: Scene): Page[] {
	const own = events.at(0)?.type === 'access' ? [(events[0] as {page: Page}).page] : [];
	const pages = [changes.page, ...movements.departures.slice(0, 1).map(({page}) => page), ...own];
	return [...new Set(pages)].filter(page => page !== none);
}
