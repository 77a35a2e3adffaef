// What there is to say about runs side by side.
import {none, type Page} from '../log/events.ts';
import {namedPages} from '../reports/headline.ts';
import type {Session} from '../session/session.ts';
import {counted} from '../text/numbers.ts';
import {
	range, styled, wrapLine, type Line,
} from './drawing/text.ts';
import type {Scene} from './scene.ts';
import {withArrowKeys} from './signs.ts';
import {withTiles} from './tiles.ts';
import {gridFrames} from './time/grid.tsx';

/** Looking for pages that a larger memory lacks takes a look at every frame. */
const mostFramesCompared = 4096;

/** The run of the same policy with the next larger memory. */
export function largerThan({timeline: {run: {options, trace}}}: Scene, all: readonly Scene[]): Scene | undefined {
	return all
		.filter(({timeline}) => timeline.run.trace === trace && timeline.run.options.policy === options.policy)
		.filter(({state}) => state.frames.count > options.frames && state.frames.count <= mostFramesCompared)
		.toSorted((a, b) => a.state.frames.count - b.state.frames.count).at(0);
}

export const allFrames = (scene: Scene): number[] => range(gridFrames(scene));

/** The pages that a memory holds now and a larger one lacks. Under a stack policy there are never any. */
function lacked(scene: Scene, larger: Scene | undefined): Page[] {
	const held = larger ? allFrames(scene).map(frame => scene.state.frames.pageIn(frame)) : [];
	return held.filter(page => page !== none && larger!.state.frames.frameOf(page) === none);
}

/** Where the runs first differ, and any page that a smaller memory holds and a larger one lacks. */
export function remarks(session: Session, scenes: readonly Scene[], width: number): Line[][] {
	const {runs: {firstDifference: first}, host, presentation} = session;
	const step = Math.max(...scenes.map(({timeline}) => timeline.step));
	const inclusion = scenes.flatMap(scene => {
		const larger = largerThan(scene, scenes);
		const pages = lacked(scene, larger).map(page => scene.listing.label(page));
		const named = namedPages(pages);
		const {policy, frames} = scene.timeline.run.options;
		// OPT is a stack policy but for its free choice among pages that are never needed again.
		const excuse = policy === 'opt' ? ' That is only a tie, among pages never needed again.' : '';
		const lacking = `but not in ${larger?.state.frames.count}`;
		const text = `${policy} holds ${named} in ${counted(frames, 'frame')}, ${lacking}.${excuse}`;
		return pages.length === 0 ? [] : [[styled('changed', '! '), ...withTiles(scene, text)]];
	});
	const haveEqualFrames = scenes.every(({state}) => state.frames.count === scenes[0].state.frames.count);
	const alike = haveEqualFrames ? 'They never differ.' : 'They fault on the same accesses.';
	const hint = step < first! && !presentation ? ': d goes there' : '';
	const verdict = first === none ? alike : `They first differ at access ${first}${hint}.`;
	const invitation = presentation ? 'Press PgDn to go on.' : 'Press → for the first access, or Enter to open a run.';
	const start = withArrowKeys(invitation, host.signs);
	const lines = [
		...inclusion,
		...step === 0 ? [[styled('dim', start)]] : [],
		...first === undefined ? [] : [[styled('dim', verdict)]],
	];
	return lines.map(line => wrapLine(line, width));
}
