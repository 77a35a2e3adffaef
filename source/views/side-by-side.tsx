import {Box} from 'ink';
import type {ReactNode} from 'react';
import {figuresOf} from '../analysis/figures.ts';
import {none, type Page} from '../log/events.ts';
import {wholeStep} from '../reports/story.ts';
import type {Session} from '../session/session.ts';
import {counted, grouped, percent} from '../text/numbers.ts';
import {wrap} from '../text/width.ts';
import {listed} from '../text/wording.ts';
import {signatureFor} from '../timeline/lockstep.ts';
import type {Script} from '../timeline/run.ts';
import {withArrowKeys} from './arrow-keys.ts';
import {Lines, type Size} from './drawing/lines.tsx';
import {rule} from './drawing/panel.tsx';
import {partsThatFit, styled, type Line} from './drawing/text.ts';
import {GridRows, history} from './panels/grid.tsx';
import {captionLines} from './panels/story-panel.tsx';
import {sceneOf, type Scene} from './scene.ts';

/** Looking for pages that a larger memory lacks takes a look at every frame. */
const mostFramesCompared = 4096;

function nameOf({timeline: {run: {options}}}: Scene, all: readonly Scene[], brief: boolean): string {
	const varies = (name: 'policy' | 'frames' | 'processes'): boolean => all.some(({timeline}) => timeline.run.options[name] !== options[name]);
	return [
		...brief && !varies('policy') ? [] : [options.policy],
		...brief && !varies('frames') ? [] : [counted(options.frames, 'frame')],
		...varies('processes') ? [counted(options.processes!, 'process', 'processes')] : [],
	].join(', ') || options.policy;
}

/** The run of the same policy with the next larger memory. */
function largerThan({timeline: {run: {options, trace}}}: Scene, all: readonly Scene[]): Scene | undefined {
	return all
		.filter(({timeline}) => timeline.run.trace === trace && timeline.run.options.policy === options.policy)
		.filter(({state}) => state.frames.count > options.frames && state.frames.count <= mostFramesCompared)
		.toSorted((a, b) => a.state.frames.count - b.state.frames.count).at(0);
}

const allFrames = ({state}: Scene): number[] => Array.from({length: state.frames.count}, (_, frame) => frame);

/** The pages that a memory holds now and a larger one lacks. Under a stack policy there are never any. */
function lacked(scene: Scene, larger: Scene): Page[] {
	return allFrames(scene).map(frame => scene.state.frames.pageIn(frame)).filter(page => page !== none && larger.state.frames.frameOf(page) === none);
}

type Shape = {frames: boolean; victims: boolean};

function runLines(scene: Scene, all: readonly Scene[], {frames, victims, width, selected}: Shape & {width: number; selected: boolean}): Line[] {
	const {faults, hitRate, pageOuts} = figuresOf(scene.state, scene.timeline.run);
	const name = [styled(selected ? 'current' : 'strong', `${selected ? '▶ ' : ''}${nameOf(scene, all, width < 60)}`)];
	const totals = partsThatFit([
		{line: ['faults ', styled('fault', grouped(faults))], priority: 2},
		{line: ['page-outs ', styled('strong', grouped(pageOuts))], priority: 0},
		{line: ['hit rate ', styled('strong', percent(hitRate, 1))], priority: 1},
	], '  ', width < 60 ? 12 : width - 36);
	const grid = new GridRows(scene, width, Math.max(...all.map(({state}) => state.frames.count)));
	const larger = frames ? largerThan(scene, all) : undefined;
	const inLarger = larger && history(larger, allFrames(larger), grid.steps[0]);
	return [
		rule(name, totals, width),
		// Scheduled processes may come in another order in each run.
		...scene.timeline.run.trace.starts ? [grid.accesses()] : [],
		...grid.frames(frames ? allFrames(scene) : [], (step, page) => inLarger?.get(step)?.includes(page) === false),
		grid.results(),
		...victims ? [grid.victims()] : [],
	];
}

/** The accesses, and beneath them a mark at each one where the runs differ. */
function accessLines(scenes: readonly Scene[], first: number | undefined, width: number): Line[] {
	const grid = new GridRows(scenes[0], width, Math.max(...scenes.map(({state}) => state.frames.count)));
	const signature = signatureFor(scenes.map(({timeline}) => timeline.run));
	return [scenes[0].timeline.run.trace.starts ? [] : grid.accesses(), grid.pastRow(width < 60 ? 'diff' : 'differ', (_, step) => {
		const differ = new Set(scenes.map(({timeline}) => signature(timeline.eventsOf(step) ?? []))).size > 1;
		return differ ? styled(step === first ? 'changed' : 'aside', step === first ? '1st' : '≠') : '';
	})];
}

function remarks(scenes: readonly Scene[], first: number | undefined, script: Script, {width, height}: Size): Line[] {
	const step = Math.max(...scenes.map(({timeline}) => timeline.step));
	const paragraph = (text: string, style: 'aside' | 'plain' | 'dim'): Line[] => wrap(text, width - 2).map(line => [' ', styled(style, line)]);
	const inclusion = scenes.flatMap(scene => {
		const larger = largerThan(scene, scenes);
		const pages = larger ? lacked(scene, larger).map(page => scene.listing.label(page)) : [];
		const named = pages.length > 4 ? counted(pages.length, 'page') : `${pages.length > 1 ? 'pages' : 'page'} ${listed(pages)}`;
		const {policy, frames} = scene.timeline.run.options;
		// OPT is a stack policy but for its free choice among pages that are never needed again.
		const excuse = policy === 'opt' ? ' That is only a tie, among pages never needed again.' : '';
		return pages.length === 0 ? [] : [paragraph(`! ${policy} holds ${named} in ${counted(frames, 'frame')}, but not in ${larger!.state.frames.count}.${excuse}`, 'aside')];
	});
	const alike = scenes.every(({state}) => state.frames.count === scenes[0].state.frames.count) ? 'They never differ.' : 'They fault on the same accesses.';
	const verdict = first === none ? alike : `They first differ at access ${first}${step < first! ? ': d goes there' : ''}.`;
	const stories = step === 0
		? [paragraph(withArrowKeys('Press → for the first access, or Enter to open a run.'), 'dim')]
		: scenes.map(scene => paragraph(`${nameOf(scene, scenes, true)}: ${wholeStep(scene.timeline, 999, 1)[0].lines[0]}`, 'plain'));
	const lines: Line[] = [];
	for (const part of [captionLines(script, step, {width, height}), ...inclusion, first === undefined ? [] : paragraph(verdict, 'dim'), stories.flat()]) {
		lines.push(...lines.length + part.length <= height ? part : []);
	}

	return lines;
}

/** Up to four runs in lockstep, each with its grid and totals: in one column if that fits, else in two, else without their frames. */
export function SideBySide({session, width, height}: Size & {readonly session: Session}): ReactNode {
	const {runs, script, quiz} = session;
	const scenes = runs.all.map(timeline => sceneOf(timeline, {hidesFuture: quiz.on}));
	const columnsOf = (count: number): Scene[][] => Array.from({length: count}, (_, column) => scenes.filter((_, index) => index % count === column));
	const rowsOf = (scene: Scene, {frames, victims}: Shape): number => (scene.timeline.run.trace.starts ? 3 : 2) + (frames ? scene.state.frames.count : 0) + (victims ? 1 : 0);
	const heightOf = (count: number, shape: Shape): number => 2 + Math.max(...columnsOf(count).map(column => column.reduce((sum, scene) => sum + rowsOf(scene, shape), 0)));
	const plans: Array<{count: number; shape: Shape; spare: number}> = [
		{count: 1, shape: {frames: true, victims: true}, spare: scenes.length + 3},
		{count: 1, shape: {frames: true, victims: false}, spare: 2},
		{count: 2, shape: {frames: true, victims: false}, spare: 1},
		{count: 1, shape: {frames: true, victims: false}, spare: 0},
		{count: 1, shape: {frames: false, victims: true}, spare: 0},
		{count: 1, shape: {frames: false, victims: false}, spare: 0},
	];
	const forCaptions = Math.min(4, Math.max(0, ...Object.values(script.notes ?? {}).map(text => wrap(text!, width - 2).length)));
	const {count, shape} = plans.find(({count, shape, spare}) => width >= 38 * count && heightOf(count, shape) + Math.max(spare, forCaptions) <= height) ?? plans.at(-1)!;
	// Where a caption finds no room of its own, it covers the last runs for its one step.
	const caption = captionLines(script, runs.current.step, {width, height: height - 4});
	const top = Math.min(height - caption.length, heightOf(count, shape));
	const columnWidth = Math.floor(width / count);
	const below = height - top > Math.max(2, forCaptions, caption.length) ? [rule([], [], width)] : [];
	return (
		<Box flexDirection='column'>
			<Box>
				{columnsOf(count).map((column, index) => {
					const inner = columnWidth - (index < count - 1 ? 1 : 0);
					// Where not all fit, those above the selected run make way for it.
					const above = column.findIndex(({timeline}) => timeline === runs.current) + 1 - Math.floor((top - 2) / rowsOf(column[0], shape));
					const shown = column.slice(top < heightOf(count, shape) ? Math.max(0, above) : 0);
					const lines = shown.flatMap(scene => runLines(scene, scenes, {...shape, width: inner, selected: scene.timeline === runs.current}));
					return <Lines key={scenes.indexOf(column[0])} width={columnWidth} height={top} lines={[...accessLines(scenes, runs.firstDifference, inner), ...lines]}/>;
				})}
			</Box>
			<Lines width={width} height={height - top} lines={[...below, ...remarks(scenes, runs.firstDifference, script, {width, height: height - top - below.length})]}/>
		</Box>
	);
}
