import type {ReactNode} from 'react';
import {describeBriefly} from '../reports/description.ts';
import type {Turn} from '../session/opening.ts';
import type {Session} from '../session/session.ts';
import {cut, widthOf} from '../text/width.ts';
import {Lines} from './drawing/lines.tsx';
import {
	firstThatFits, lineWidth, partsThatFit, spread, styled, textOf, type Line, type Part,
} from './drawing/text.ts';

const dot = styled('dim', ' · ');

/** The position, and whether the run is playing. */
function status({timeline, byEvent, playback, presentation}: Session, width: number): Line {
	const {step, length, applied, events} = timeline;
	const atEnd = step === length && timeline.atStepEnd;
	const playing = `${playback.direction > 0 ? 'playing' : 'reverse'} ${playback.speed}/s`;
	const resting = width < 58 || presentation ? [] : [{line: [styled('dim', atEnd ? 'end' : 'paused')], priority: 0}];
	return partsThatFit([
		{line: [styled('strong', `access ${step}/${length}`)], priority: 3},
		...byEvent && step > 0 ? [{line: [`event ${applied}/${events.length}`], priority: 1}] : [],
		...playback.direction === 0 ? resting : [{line: [styled('accent', playing)], priority: 2}],
	], dot, width - 7);
}

/** The policy, the frames and the rest. */
function setupParts({timeline, runs, script: {title}}: Session): Part[] {
	const [policy, ...details] = describeBriefly(...runs.shown.map(({run}) => run));
	const minor = (text: string, priority = 1): Part => ({line: [styled('dim', text)], priority});
	return [
		{line: [styled(title === undefined ? 'strong' : 'plain', policy)], priority: 4},
		...details.map((detail, index) => minor(detail, index === 0 ? 3 : 1)),
		...runs.opened ? [minor(`run ${runs.selected + 1} of ${runs.all.length}`)] : [],
		...timeline.run.saved ? [minor('replay')] : [],
	];
}

function steppingLine(session: Session, width: number): Line {
	const {title} = session.script;
	const right = status(session, width);
	const parts = setupParts(session);
	const room = width - lineWidth(right) - 2;
	const titleRoom = Math.max(24, room - lineWidth(parts.slice(0, 2).flatMap(({line}) => line)) - 6);
	const heading = title === undefined ? [] : [{line: [styled('strong', cut(title, titleRoom))], priority: 2}];
	return spread(partsThatFit([...heading, ...parts], dot, room), right, width);
}

/** In a presentation, the lesson's number and its title stay in view. The rest gives way to them. */
function presentingLine(session: Session, {lecture, index}: Turn, width: number): Line {
	const {script: {title}, timeline: {step, length}, stop} = session;
	const count = lecture && `${index + 1}/${lecture.count}`;
	const number = count === undefined ? [] : [styled('neutral', width < 60 ? count : ` ${count} `), ' '];
	const heading = cut(title ?? '', width - lineWidth(number));
	const free = width - lineWidth(number) - widthOf(heading) - 2;
	const positions = [status(session, width), [`access ${step}/${length}`], [`${step}/${length}`], [`${step}`], []];
	const change = stop?.change === undefined ? [] : [`what if ${stop.change}`.trim(), 'what if'];
	// That the run is not the lesson's own matters more than the position in it.
	const forChange = change.length > 0 ? lineWidth([dot, 'what if']) : 0;
	const right = firstThatFits(positions, forChange <= free + 2 ? free - forChange : free);
	// With nothing at the right, no gap is needed before it.
	const spare = right.length === 0 ? 2 : 0;
	const whatIf = change.find(text => widthOf(text) + lineWidth([dot, ...right]) <= free + spare);
	const parts = [
		...title === undefined ? [] : [{line: [styled('strong', heading)], priority: 6}],
		...whatIf === undefined ? [] : [{line: [styled('changed', whatIf)], priority: 5}],
		...setupParts(session).filter(({line: [span]}) => !whatIf?.split(/what if |, /).includes(textOf(span))),
	];
	const room = widthOf(heading) + free + spare - lineWidth(right);
	const left = [...number, ...partsThatFit(parts, dot, room)];
	return right.length === 0 ? left : spread(left, right, width);
}

export function Header({session, width}: {readonly session: Session; readonly width: number}): ReactNode {
	const turn = session.presentation?.turn;
	const line = turn ? presentingLine(session, turn, width - 2) : steppingLine(session, width - 2);
	return <Lines width={width} height={1} lines={[[' ', ...line]]}/>;
}
