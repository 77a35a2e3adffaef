import type {ReactNode} from 'react';
import {describeBriefly} from '../reports/description.ts';
import type {Session} from '../session/session.ts';
import {cut} from '../text/width.ts';
import {Lines} from './drawing/lines.tsx';
import {
	lineWidth, partsThatFit, spread, styled, type Line, type Part,
} from './drawing/text.ts';

const dot = styled('dim', ' · ');

/** The position, and whether the run is playing. */
function status({timeline, byEvent, playback}: Session, width: number): Line {
	const {step, length, applied, events} = timeline;
	const atEnd = step === length && timeline.atStepEnd;
	const playing = `${playback.direction > 0 ? 'playing' : 'reverse'} ${playback.speed}/s`;
	const resting = width < 60 ? [] : [{line: [styled('dim', atEnd ? 'end' : 'paused')], priority: 0}];
	return partsThatFit([
		{line: [styled('strong', `access ${step}/${length}`)], priority: 3},
		...byEvent && step > 0 ? [{line: [`event ${applied}/${events.length}`], priority: 1}] : [],
		...playback.direction === 0 ? resting : [{line: [styled('accent', playing)], priority: 2}],
	], dot, width - 9);
}

export function Header({session, width}: {readonly session: Session; readonly width: number}): ReactNode {
	const {timeline, runs, script: {title}} = session;
	const right = [...status(session, width), ' '];
	const turn = session.presentation?.turn;
	const number = turn ? [styled('neutral', ` ${turn.index + 1}/${turn.lecture.count} `), ' '] : [];
	const [policy, ...details] = describeBriefly(...runs.shown.map(({run}) => run));
	const room = width - lineWidth(right) - lineWidth(number) - 3;
	const titleRoom = Math.max(24, room - policy.length - (details.at(0)?.length ?? 0) - 6);
	const minor = (text: string, priority = 1): Part => ({line: [styled('dim', text)], priority});
	const setup = partsThatFit([
		...title === undefined ? [] : [{line: [styled('strong', cut(title, titleRoom))], priority: 2}],
		{line: [styled(title === undefined ? 'strong' : 'plain', policy)], priority: 4},
		...details.map((detail, index) => minor(detail, index === 0 ? 3 : 1)),
		...runs.opened ? [minor(`run ${runs.selected + 1} of ${runs.all.length}`)] : [],
		...timeline.run.saved ? [minor('replay')] : [],
	], dot, room);
	return <Lines width={width} height={1} lines={[spread([' ', ...number, ...setup], right, width)]}/>;
}
