// Which panels one run's screen has, and which of them is in focus.
import {hasTranslation} from '../analysis/paging.ts';
import {isAboutTranslation} from '../analysis/translation.ts';
import {fullMapHeight} from '../reports/charts/map-chart.ts';
import type {Session} from '../session/session.ts';
import type {Aside} from './aside.ts';
import type {Size} from './drawing/lines.tsx';
import {range} from './drawing/text.ts';
import {unitsOf, type Unit} from './machine/units.ts';
import {cacheAside} from './mechanisms/cache.ts';
import {freeFramesAside} from './mechanisms/free-frames.ts';
import {loopAside} from './mechanisms/loop.ts';
import {processesAside} from './mechanisms/processes.ts';
import {timeAside} from './mechanisms/time.ts';
import {policyAside} from './policy/picture.ts';
import type {Scene} from './scene.ts';
import {tileWidth} from './tiles.ts';
import {gridExtras, gridFrames} from './time/grid.tsx';
import {laneExtras} from './time/lanes.ts';

/** The pictures of time, of which one stands at the top. */
export type Top = 'grid' | 'map' | 'lanes';

export type Panels = {
	top: Top | undefined;
	/** Whether the picture of the translation leads. The others then have the room that it leaves. */
	translates: boolean;
	/** Whether a traced program's source is shown. */
	hasSource: boolean;
	units: Unit[];
	asides: Aside[];
	focus: string | undefined;
};

/** A shorter run is read access by access, however many frames it has. */
const shortestMapped = 100;

function usualTop(scene: Scene, {height}: Size): Top {
	if (scene.timeline.run.trace.starts) {
		return 'lanes';
	}

	// A program's accesses are too many to follow one by one, however few the frames are.
	const framesFit = !scene.timeline.run.trace.program && gridFrames(scene) + gridExtras(scene) <= height / 3;
	return framesFit || scene.hidesFuture || scene.timeline.length < shortestMapped ? 'grid' : 'map';
}

/** Whether the screen opens on the translation. A long run is better seen whole. */
function opensOnTranslation({timeline: {run, length}}: Scene, chosen: readonly string[] | undefined): boolean {
	const {offsets, starts} = run.trace;
	const isUsual = isAboutTranslation(run) && offsets !== undefined && length < shortestMapped && !starts;
	return hasTranslation(run) && (chosen?.includes('translation') ?? isUsual);
}

/** The translation's picture has the TLB and the page table in it. A frozen machine uses no disk and no policy. */
function isNeedless(id: string, {timeline: {run}}: Scene, translates: boolean): boolean {
	return [...translates ? ['tlb', 'page-table'] : [], ...run.options.frozen ? ['swap', 'policy'] : []].includes(id);
}

/** A scenario's `panels` are shown, or else all that the run has. The others come up when Tab reaches them. */
export function panelsOf(session: Session, scene: Scene, size: Size): Panels {
	// The map's rows name the pages to come, so a quiz has the grid in its place.
	const map = scene.hidesFuture ? 'grid' : 'map';
	const chosen = session.panels?.map(id => id === 'map' ? map : id);
	const usual = usualTop(scene, size);
	const tops = new Set<Top>([usual, 'grid', map]);
	const units = unitsOf(scene);
	const mechanisms = [...freeFramesAside(scene), ...cacheAside(scene), ...processesAside(scene)];
	const asides = [...loopAside(scene), ...mechanisms, timeAside(scene), policyAside(scene)];
	const isChosen = (id: string, byDefault = true): boolean => chosen?.includes(id) ?? byDefault;
	const top = [...tops].find(id => isChosen(id));
	const parts = [...units.map(({id}) => id), ...asides.toReversed().map(({id}) => id)];
	const opening = opensOnTranslation(scene, chosen) ? ['translation'] : [];
	const translation = hasTranslation(scene.timeline.run) ? ['translation'] : [];
	const source = scene.timeline.run.trace.program ? ['source'] : [];
	const order = [...new Set([...opening, top ?? usual, ...source, ...parts, ...translation, ...tops, 'story'])];
	const {from, by} = session.focus;
	const start = from === 'processes' && usual === 'lanes' ? 'lanes' : from;
	const place = Math.max(0, order.indexOf(start ?? '')) + by;
	const focus = start === undefined && by === 0 ? undefined : order.at(place % order.length);
	const translates = (focus ?? order[0]) === 'translation';
	const isShown = ({id, onRequest = false}: {id: string; onRequest?: boolean}): boolean =>
		id === focus || isChosen(id, !onRequest && !isNeedless(id, scene, translates));
	const rank = ({id}: Aside): number => id === focus ? -1 : chosen?.indexOf(id) ?? 0;
	return {
		focus,
		translates,
		top: tops.has(focus as Top) ? focus as Top : top,
		hasSource: source.some(id => isShown({id})),
		units: units.filter(unit => isShown(unit)),
		asides: asides.filter(aside => isShown(aside)).toSorted((a, b) => rank(a) - rank(b)),
	};
}

/** The least rows of the top band, the rows for all that it must show, then better and better. */
export function topHeights(top: Top | undefined, scene: Scene, {height}: Size): number[] {
	const [frames, extras] = [gridFrames(scene), gridExtras(scene)];
	const {processes} = scene.state;
	const full = frames + extras;
	const mapRows = (rows: number): number => Math.min(rows, fullMapHeight(scene.timeline.run.trace));
	const third = Math.floor(height / 3);
	const airy = scene.roomy ? [full + frames + 2] : [];
	const airyLanes = scene.roomy ? [(2 * processes.count) + laneExtras] : [];
	const heights = {
		grid: full <= height / 2 ? [extras, full, full + 1, ...airy] : [extras, extras + 1],
		map: [4, third, ...range(height, third)].map(rows => mapRows(rows)),
		lanes: [...[3, third].map(lanes => Math.min(processes.count, lanes) + laneExtras), ...airyLanes],
	};
	return top === undefined ? [] : heights[top];
}

const mostDeckRows = 20;
const usualFieldWidth = 70;

/** The rows of the machine's panels: bare, titled, boxed, then better and better. */
export function deckHeights(units: readonly Unit[], scene: Scene): number[] {
	if (units.length === 0) {
		return [];
	}

	// A memory with more frames than a table ever shows is a field, with several tiles in a row.
	const fieldRows = (frames: number): number => 1 + Math.ceil(frames * tileWidth(scene) / usualFieldWidth);
	const tableRows = ({id, table: {rows, mostRows = rows}}: Unit): number =>
		id === 'frames' && rows > mostDeckRows ? fieldRows(rows) : mostRows;
	const rowsOf = (unit: Unit): number => tableRows(unit) + (unit.exit ? 1 : 0);
	const tallest = Math.max(...units.map(unit => rowsOf(unit)));
	const tlb = units.find(({id}) => id === 'tlb');
	const bypass = tlb && units.length > 2 ? 1 : 0;
	// Every frame of a small memory and every entry of a small TLB come before any border.
	const vital = units.filter(({id}) => id === 'frames' || id === 'tlb').map(({table}) => table.rows);
	const least = Math.min(tallest, Math.max(2, ...vital.map(rows => rows <= 4 ? rows : 3)));
	const boxed = (rows: number): number => rows + 3 + bypass;
	const isWhole = units.every(unit => tableRows(unit) >= unit.table.rows);
	const airy = scene.roomy && isWhole && tallest <= 9 ? [boxed(2 * tallest)] : [];
	const more = range(Math.min(tallest, mostDeckRows) - least, least + 1).map(rows => boxed(rows));
	return [least + 1, least + 2, boxed(least), ...more, ...airy];
}
