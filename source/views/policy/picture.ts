import {none} from '../../log/events.ts';
import {capitalized} from '../../text/wording.ts';
import type {Aside} from '../aside.ts';
import type {Size} from '../drawing/lines.tsx';
import {styled, type Line} from '../drawing/text.ts';
import {framesOf, type Scene} from '../scene.ts';
import {tileWidth} from '../tiles.ts';
import {attributesOf, handFrame, listsOf} from './model.ts';
import {ringLines} from './ring.ts';
import {stackLines} from './stack.ts';
import {stripHeight, stripLines} from './strip.ts';
import {stateLines} from './user-state.ts';

function titleOf(scene: Scene): Line {
	const {options: {policy, scope}, trace: {pages}} = scene.timeline.run;
	const lists = listsOf(scene);
	const whose = scope === 'local' && pages.processes.count > 1 ? ` of ${pages.processName(scene.process)}` : '';
	const name = lists.length === 1 ? capitalized(lists[0].name) : `Policy: ${policy}`;
	const about = lists.length === 1 ? `, ${lists[0].spec.lists[0].about}` : '';
	return [styled('strong', name + whose), styled('dim', about)];
}

/** A user's policy: its state, and above that what its function is told of each page, if there is room. */
function userPolicyLines(scene: Scene, {width, height}: Size): Line[] {
	const stripRows = height > stripHeight(scene) ? stripHeight(scene) : Math.min(1, height - 1);
	const strip = stripRows > 0 ? stripLines(scene, {width, height: stripRows}) : [];
	const body = [...strip, ...stateLines(scene, {width, height: height - stripRows})];
	return body.length < height ? [titleOf(scene), ...body] : body;
}

/** The policy as the books draw it, in whatever room there is: a ring, an upright stack, or a row. */
export function policyLines(scene: Scene, size: Size): Line[] {
	if (scene.state.userState) {
		return userPolicyLines(scene, size);
	}

	// With many values for each page, the strip's rows of them read better than a small ring.
	const ring = size.height > stripHeight(scene) ? ringLines(scene, size) : undefined;
	if (ring) {
		return ring;
	}

	const stack = stackLines(scene, {...size, height: size.height - 1});
	const body = stack ?? stripLines(scene, size);
	const spare = size.height - body.length;
	return spare > 0 ? [titleOf(scene), ...spare > 1 && !stack ? [[]] : [], ...body] : body;
}

/** The size that shows every page of a small memory. It stays the same through the run, so that nothing jumps. */
function wholeSize(scene: Scene): Size {
	const frames = Math.min(framesOf(scene.state, scene.process).count, scene.state.pageCount);
	const lists = listsOf(scene);
	const attributes = attributesOf(scene);
	const values = attributes.reduce((sum, {width}) => sum + width + 1, 0);
	if (handFrame(scene) !== none && frames <= 12) {
		const radius = Math.max(scene.roomy ? 4 : 2, Math.ceil(frames / 2));
		return {width: Math.ceil((4.2 * radius) + tileWidth(scene) + (2 * values) + 11), height: (2 * radius) + 1};
	}

	if (lists.length === 1 && lists[0].name === 'stack' && frames <= 6) {
		return {width: Math.max(27, tileWidth(scene) + values + 19), height: frames + 2};
	}

	const column = Math.max(tileWidth(scene), ...attributes.map(({width}) => width)) + 1;
	const names = Math.max(-1, ...attributes.map(({name}) => name.length)) + 1;
	// Policies with several lists also remember up to as many pages as memory holds.
	const pages = lists.length > 1 ? (2 * frames) + (2 * lists.length) : frames + 1;
	return {width: Math.max(27, names + (pages * column)), height: stripHeight(scene)};
}

export function policyAside(scene: Scene): Aside {
	const {width, height} = wholeSize(scene);
	const stateRows = scene.state.userState ? 1 : 0;
	const heights = [1, ...stateRows > 0 ? [2] : [], stripHeight(scene) + stateRows];
	return {
		id: 'policy', size: {width, height: height + stateRows}, heights, lines: size => policyLines(scene, size),
	};
}
