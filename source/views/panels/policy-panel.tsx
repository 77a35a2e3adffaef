import type {ReactNode} from 'react';
import type {PageList} from '../../log/containers/page-lists.ts';
import {counted} from '../../text/numbers.ts';
import {wrap} from '../../text/width.ts';
import {Lines, type Size} from '../drawing/lines.tsx';
import {innerSize, Panel, type Place} from '../drawing/panel.tsx';
import {
	fit, flow, joined, lineWidth, partsThatFit, spread, styled, type Line,
} from '../drawing/text.ts';
import type {Scene} from '../scene.ts';
import {
	frameItems, handOf, itemLegend, listItems, registerItem,
} from './policy-items.ts';
import {ring} from './ring.ts';

const briefName = (list: PageList): string => list.name.replace(/ queue$/, '');

/** As many frames' items as flow into so many rows. */
function framesWithin(scene: Scene, {width, height}: Size): Line[] {
	const rows = (count: number): Line[] => flow(frameItems(scene, count), ' ', width);
	const widestItem = Math.max(...frameItems(scene, 8).map(item => lineWidth(item))) + 1;
	let count = Math.min(scene.policy.frames.count, height * Math.ceil(width / widestItem));
	while (count > 1 && rows(count).length > height) {
		count--;
	}

	return rows(count);
}

/** The policy's state in one line: its lists side by side, or else what it knows of each frame's page. */
function policyLine(scene: Scene, width: number): Line {
	const {lists} = scene.policy;
	const legend = itemLegend(scene);
	const {registers} = scene.policy;
	if (lists.length === 0 && legend === '') {
		return [styled('dim', `${scene.timeline.run.rule}.`)];
	}

	const bar = styled('dim', ' │ ');
	const numbers = registers.filter(({spec}) => spec.unit === 'number').map(register => registerItem(scene, register));
	if (lists.length === 0) {
		// In a narrow window the pages matter more than their legend.
		const head: Line = width < (2 * legend.length) + 10 ? [] : [styled('accent', legend), '  '];
		const [frames] = framesWithin(scene, {width: width - lineWidth(head), height: 1});
		const notes = registers.map(register => ({line: [...registerItem(scene, register), styled('dim', `, ${register.spec.about}`)], priority: 0}));
		return partsThatFit([{line: [...head, ...frames], priority: 1}, ...notes], '    ', width);
	}

	// Short lists take what they need, and the long ones share the rest.
	let room = width - lineWidth(joined([...lists.map(({list}) => [`${briefName(list)} `]), ...numbers], bar));
	const items = new Map(lists.toSorted((a, b) => a.list.size - b.list.size).map(({list}, index) => {
		const line = listItems(scene, list, Math.floor(room / (lists.length - index)));
		room -= lineWidth(line);
		return [list, line];
	}));
	const line = joined([...lists.map(({list}) => [styled('accent', briefName(list)), ' ', ...items.get(list)!]), ...numbers], bar);
	const order = lists[0].ends.join(' → ');
	const key = [legend === '' ? order : `${legend}, ${order}`, legend].find(text => lineWidth(line) + text.length + 2 <= width);
	return key === undefined ? line : spread(line, [styled('dim', key)], width);
}

export function PolicyStrip({scene, width, focused}: {readonly scene: Scene; readonly width: number; readonly focused: boolean}): ReactNode {
	return <Lines width={width} height={1} lines={[[focused ? styled('current', '▶') : ' ', ...policyLine(scene, width - 2)]]}/>;
}

/** The policy's state with room to spare: each list under its name, a clock as a ring. */
function policyLines(scene: Scene, {width, height}: Size): Line[] {
	const {lists} = scene.policy;
	const legend = itemLegend(scene);
	const registers = scene.policy.registers.map(register => [...registerItem(scene, register), styled('dim', `, ${register.spec.about}`)]);
	const footer = [...registers, ...legend === '' ? [] : [[styled('dim', legend)]]];
	const rule = wrap(`${scene.timeline.run.rule}.`, width).map(text => [styled('dim', text)]);
	const hand = handOf(scene);
	let body: Line[];
	if (lists.length > 0 && (2 * lists.length) + footer.length < height) {
		body = [
			...lists.flatMap(({list, about}) => [
				[styled('accent', list.name), styled('dim', ` ${about}, ${counted(list.size, 'page')}`)],
				['  ', ...listItems(scene, list, width - 2)],
			]),
			[styled('dim', `  ${lists[0].ends.join(' → ')}`)],
			...footer,
		];
	} else if (lists.length > 0) {
		// Two to a row, if one each is too many.
		const share = lists.length + footer.length <= height ? width : Math.floor((width - 2) / 2);
		const rows = lists.map(({list}) => fit([styled('accent', briefName(list)), ' ', ...listItems(scene, list, share - briefName(list).length - 1)], share));
		body = [...flow(rows, '  ', width), ...footer, [styled('dim', lists[0].ends.join(' → '))]];
	} else if (legend === '') {
		body = [['It keeps no state of its own.']];
	} else {
		const room = {width, height: Math.max(1, height - footer.length)};
		const face = hand && ring(scene, hand.get(), room);
		body = [...face ?? framesWithin(scene, room), ...registers, [styled('dim', face ? `frame: ${legend}` : `${legend}, in the order of the frames`)]];
	}

	return body.length + rule.length < height ? [...rule, [], ...body] : body;
}

export function PolicyPanel({scene, ...place}: Place & {readonly scene: Scene}): ReactNode {
	const {width, height} = innerSize(place);
	const {options: {policy, scope}, trace: {pages}} = scene.timeline.run;
	const margin = place.boxed ? ' ' : '';
	const lines = policyLines(scene, {width: width - (2 * margin.length), height}).map(line => [margin, ...line]);
	return <Panel {...place} title={`Policy: ${policy}${scope === 'local' && pages.processes.count > 1 ? `, of ${pages.processName(scene.process)}` : ''}`} lines={lines}/>;
}
