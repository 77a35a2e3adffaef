import type {PageList} from '../../log/containers/page-lists.ts';
import {internal} from '../../log/containers/specs.ts';
import {none} from '../../log/events.ts';
import {counted, grouped} from '../../text/numbers.ts';
import type {Aside} from '../aside.ts';
import type {Size} from '../drawing/lines.tsx';
import {
	flow, lineWidth, styled, type Line,
} from '../drawing/text.ts';
import type {Scene} from '../scene.ts';
import {tile, tileWidth} from '../tiles.ts';

/** A list's pages from its front, as far as they fit. */
export function listTiles(scene: Scene, list: PageList, width: number): Line {
	const line: Line = [];
	let shown = 0;
	const hasRoom = (): boolean => lineWidth(line) + tileWidth(scene) + 1 <= width;
	for (let page = list.front; page !== none && hasRoom(); page = list.after(page)) {
		line.push(tile(scene, page), ' ');
		shown++;
	}

	const rest = list.size - shown;
	return rest > 0 ? [...line.slice(0, -2), styled('dim', `+${grouped(rest + Math.min(1, shown))}`)] : line;
}

/** The free frames as a gauge, with the two watermarks under it. */
function daemonLines({state, movements, facts: {residentFrames, watermarks}}: Scene, width: number): Line[] {
	if (watermarks === undefined) {
		return [];
	}

	const {low, high} = watermarks;
	const free = residentFrames - state.totals.resident;
	// In a large memory the gauge shows the stretch around the watermarks.
	const span = Math.min(residentFrames, Math.max(8, 2 * high));
	const cells = Math.min(span, width - 5) * Math.max(1, Math.min(3, Math.floor((width - 5) / span)));
	const cellOf = (frames: number): number => Math.ceil(cells * Math.min(frames, span) / span);
	const gauge = [styled('accent', '█'.repeat(cellOf(free))), styled('dim', '░'.repeat(cells - cellOf(free)))];
	const apart = cellOf(high) - cellOf(low);
	const marks = '▲'.padStart(cellOf(low)) + (apart > 0 ? '▲'.padStart(apart) : '');
	const woke = movements.latest('daemon');
	const daemon = woke ? styled('changed', woke.awake ? 'awake' : 'has run') : styled('dim', 'asleep');
	return [
		[styled('strong', counted(free, 'frame')), ' free, daemon ', daemon],
		gauge,
		[styled('dim', `${marks} low ${grouped(low)}, high ${grouped(high)}`)],
	];
}

function bufferLines(scene: Scene, width: number): Line[] {
	const lists = scene.state.lists.get(internal.buffer)?.instances[0] ?? [];
	const nameWidth = 'modified list '.length;
	const room = width - nameWidth;
	return lists.map(list => [styled('dim', list.name.padEnd(nameWidth)), ...listTiles(scene, list, room)]);
}

function freeFrameLines(scene: Scene, {width, height}: Size): Line[] {
	const buffer = bufferLines(scene, width);
	const lines = [...daemonLines(scene, width), ...buffer];
	if (lines.length > height) {
		return flow([...buffer, ...lines.slice(0, buffer.length > 0 ? 0 : 2)], '   ', width);
	}

	const title = [styled('strong', scene.facts.watermarks ? 'Free frames' : 'Page buffer')];
	return [...lines.length < height ? [title] : [], ...lines.length + 1 < height ? [[]] : [], ...lines];
}

/** The free frames against the watermarks, the daemon, and the page buffer's two lists. */
export function freeFramesAside(scene: Scene): Aside[] {
	const {watermarks, bufferFrames} = scene.facts;
	const rows = (watermarks ? 3 : 0) + (bufferFrames > 0 ? 2 : 0);
	const width = Math.max(30, 14 + (Math.min(bufferFrames, 6) * (tileWidth(scene) + 1)));
	const size = {width, height: rows + 1};
	const aside: Aside = {
		id: 'free-frames', size, heights: [1, rows], lines: room => freeFrameLines(scene, room),
	};
	return rows === 0 ? [] : [aside];
}
