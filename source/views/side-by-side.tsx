import type {ReactNode} from 'react';
import {figuresOf} from '../analysis/figures.ts';
import {headlineOf} from '../reports/headline.ts';
import type {Session} from '../session/session.ts';
import {counted, grouped, percent} from '../text/numbers.ts';
import {signatureFor} from '../timeline/lockstep.ts';
import {captionLines, captionRoom} from './caption.ts';
import {allFrames, largerThan, remarks} from './differences.ts';
import {Lines, type Size} from './drawing/lines.tsx';
import {rule} from './drawing/panel.tsx';
import {
	fit, joined, lineWidth, partsThatFit, range, spread, styled, type Line,
} from './drawing/text.ts';
import {exitLine} from './machine/frame-table.ts';
import {policyAside} from './policy/picture.ts';
import type {Scene} from './scene.ts';
import {sceneIn} from './session-scene.ts';
import {headlineLines} from './story.ts';
import {tile} from './tiles.ts';
import {gridFrames, GridRows, history} from './time/grid.tsx';
import {mapOfRun} from './time/map.ts';

/**
How each run is drawn: as a grid with its policy beside or under it, as a map, or as one row of frames.
With `tells`, it has its own headline and reason.
*/
type Shape = {body: 'grid' | 'map' | 'row' | 'line'; policy?: 'beside' | 'under'; mapRows?: number; tells?: boolean};

type Stage = {session: Session; scenes: Scene[]; width: number};

function nameOf({timeline: {run: {options}}}: Scene, all: readonly Scene[]): string {
	const varies = (name: 'policy' | 'frames' | 'processes'): boolean =>
		all.some(({timeline}) => timeline.run.options[name] !== options[name]);
	return [
		...varies('policy') ? [options.policy] : [],
		...varies('frames') ? [counted(options.frames, 'frame')] : [],
		...varies('processes') ? [counted(options.processes!, 'process', 'processes')] : [],
	].join(', ') || options.policy;
}

/** A run's name, what its access came to, and its totals. */
function titleParts({session, scenes, width}: Stage, scene: Scene, {body, tells}: Shape): {name: Line; totals: Line} {
	const {timeline, movements} = scene;
	const {faults, hitRate, diskReads, diskWrites} = figuresOf(scene.state, timeline.run);
	const isSelected = timeline === session.runs.current;
	const headline = timeline.step === 0 || tells ? undefined : headlineOf(timeline, movements, true);
	// A grid does not show whether the victim was written.
	const exit = body === 'grid' && headline && movements.latest('page-out') ? exitLine(scene, 18) : [];
	const name = [
		styled(isSelected ? 'accent' : 'strong', `${isSelected ? '▶ ' : ''}${nameOf(scene, scenes)}`),
		...headline ? [' ', styled(headline.mood, ` ${headline.badge} `)] : [],
		...exit.length > 0 && width >= 60 ? [' ', ...exit] : [],
	];
	const totals = partsThatFit([
		{line: ['faults ', styled('fault', grouped(faults))], priority: 2},
		{line: ['hit rate ', styled('strong', percent(hitRate, 0))], priority: 1},
		{line: [styled('dim', `disk: ${counted(diskReads, 'read')}, ${counted(diskWrites, 'write')}`)], priority: 0},
	], '  ', width - lineWidth(name) - 8);
	return {name, totals};
}

/** What memory holds now, and what has just left it. */
function memoryRow(scene: Scene, width: number): Line {
	const exit = exitLine(scene, Math.floor(width / 2));
	const room = width - lineWidth(exit) - 2;
	const pages = range(Math.min(gridFrames(scene), room)).map(frame => scene.state.frames.pageIn(frame));
	const tiles = pages.map(page => [tile(scene, page)]);
	const row = joined(tiles, ' ');
	return [...lineWidth(row) > room ? fit(row, room) : row, '  ', ...exit];
}

function gridOf({scenes, width}: Stage, scene: Scene, {policy}: Shape): GridRows {
	const aside = policy === 'beside' ? policyWidth(scenes) + 3 : 0;
	return new GridRows(scene, width - aside, Math.max(...scenes.map(({state}) => state.frameNumbers.width)));
}

function policyWidth(scenes: readonly Scene[]): number {
	return Math.max(...scenes.map(scene => policyAside(scene).size.width));
}

function gridLines(stage: Stage, scene: Scene, shape: Shape): Line[] {
	const {scenes, width} = stage;
	const grid = gridOf(stage, scene, shape);
	const larger = largerThan(scene, scenes);
	const inLarger = larger && history(larger, allFrames(larger), grid.steps[0]);
	const aside = policyAside(scene);
	const frames = grid.frames(allFrames(scene), (step, page) => inLarger?.get(step)?.includes(page) === false);
	const isAiry = shape.policy === 'beside' && (2 * frames.length) + 2 <= aside.size.height;
	const lines = [
		// Scheduled processes may come in another order in each run.
		...scene.timeline.run.trace.starts ? [grid.accesses()] : [],
		...isAiry ? [...frames.flatMap(line => [[], line]), []] : frames,
		grid.results(),
	];
	if (shape.policy !== 'beside') {
		const rows = shape.tells ? aside.heights.at(-1)! : 1;
		const under = shape.policy === 'under' ? aside.lines({width, height: rows}) : [];
		return [...lines, ...shape.tells && under.length > 0 ? [[]] : [], ...under];
	}

	const asideWidth = policyWidth(scenes);
	const height = Math.max(lines.length, aside.size.height);
	const picture = aside.lines({width: asideWidth, height});
	const gridIn = (row: number): Line => fit(lines[row] ?? [], width - asideWidth - 3);
	return range(height).map(row => [...gridIn(row), styled('dim', ' │ '), ...picture[row] ?? []]);
}

/** A headline and its reason. */
const toldRows = 2;

function runLines(stage: Stage, scene: Scene, shape: Shape): Line[] {
	const {session, width} = stage;
	const {name, totals} = titleParts(stage, scene, shape);
	const bodies = {
		grid: () => gridLines(stage, scene, shape),
		map: () => mapOfRun(scene, {width, height: shape.mapRows!}, session.mapZoom),
		row: () => shape.policy ? policyAside(scene).lines({width, height: 1}) : [memoryRow(scene, width)],
		line: () => [],
	};
	const title = shape.body === 'line' ? spread(name, totals, width) : rule(name, totals, width);
	const told = shape.tells && scene.timeline.step > 0 ? headlineLines(scene, {width, height: toldRows}) : [];
	return [title, ...bodies[shape.body](), ...range(shape.tells ? toldRows : 0).map(row => told[row] ?? [])];
}

/** The accesses, and beneath them a mark at each one where the runs differ. */
function accessLines(stage: Stage, shape: Shape): Line[] {
	const {session: {runs: {firstDifference}}, scenes} = stage;
	const grid = gridOf(stage, scenes[0], shape);
	const signature = signatureFor(scenes.map(({timeline}) => timeline.run));
	const differences = grid.pastRow('differ', (_, step) => {
		const differ = new Set(scenes.map(({timeline}) => signature(timeline.eventsOf(step) ?? []))).size > 1;
		return differ ? styled('aside', step === firstDifference ? '1st' : '≠') : '';
	});
	const accesses = scenes[0].timeline.run.trace.starts ? [] : [grid.accesses()];
	return {
		grid: [...accesses, differences], row: accesses, map: [], line: [],
	}[shape.body];
}

/** The shapes to try, the best first. Where the policies differ, their own state is the point. */
function shapesFor({scenes, width}: Stage, height: number): Shape[] {
	const showsPolicy = new Set(scenes.map(({timeline}) => timeline.run.options.policy)).size > 1;
	const isSmall = scenes.every(scene => gridFrames(scene) < height);
	const fitsBeside = showsPolicy && width - policyWidth(scenes) >= 36;
	const mapRows = Math.floor(height / scenes.length) - 1;
	const grids: Shape[] = [
		...fitsBeside ? [{body: 'grid', policy: 'beside'} as const] : [],
		...showsPolicy ? [{body: 'grid', policy: 'under'} as const] : [],
		{body: 'grid'},
	];
	const isLong = scenes[0].timeline.length >= 100;
	return [
		...isSmall && scenes[0].roomy ? [{...grids[0], tells: true}] : [],
		...isSmall ? grids.slice(0, showsPolicy && !isLong ? -1 : undefined) : [],
		...isLong && mapRows >= 3 && !scenes[0].hidesFuture ? [{body: 'map', mapRows} as const] : [],
		{body: 'row', policy: showsPolicy && !isLong ? 'under' : undefined},
		{body: 'line'},
	];
}

/** Up to four runs in lockstep, each with its totals and as much of a picture as fits. */
export function SideBySide({session, width, height}: Size & {readonly session: Session}): ReactNode {
	const scenes = session.runs.all.map(timeline => sceneIn(session, timeline, {width, height: height + 3}));
	const stage = {session, scenes, width: width - 2};
	const captionSize = {width: stage.width, height: height - scenes.length};
	const caption = captionLines(session, scenes[session.runs.selected], captionSize);
	const room = height - (height < 19 ? caption.length : Math.min(4, captionRoom(session, scenes[0], stage.width)));
	let blocks: Line[][] = [];
	for (const shape of shapesFor(stage, room)) {
		blocks = [accessLines(stage, shape), ...scenes.map(scene => runLines(stage, scene, shape))];
		if (blocks.flat().length <= room) {
			break;
		}
	}

	const isAiry = blocks.flat().length + blocks.length + 3 <= room;
	const lines = blocks.flatMap(block => isAiry ? [[], ...block] : block);
	for (const remark of remarks(session, scenes, stage.width)) {
		const spaced = isAiry && lines.length === blocks.flat().length + blocks.length ? [[], ...remark] : remark;
		lines.push(...lines.length + spaced.length <= Math.min(room, height - caption.length) ? spaced : []);
	}

	const above = range(height - caption.length).map(row => lines[row] ?? []);
	return <Lines width={width} height={height} lines={[...above, ...caption].map(line => [' ', ...line])}/>;
}
