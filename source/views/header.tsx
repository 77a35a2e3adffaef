import type {ReactNode} from 'react';
import {describeSetup} from '../reports/description.ts';
import type {Session} from '../session/session.ts';
import {cut} from '../text/width.ts';
import {Lines} from './drawing/lines.tsx';
import {
	joined, lineWidth, partsThatFit, spread, styled, type Line,
} from './drawing/text.ts';

const dot = styled('dim', ' · ');

/** The event under the cursor, and whether the run is playing. */
export function playStatus({timeline, byEvent, playback}: Session): Line[] {
	const atEnd = timeline.step === timeline.length && timeline.atStepEnd;
	const playing = `${playback.direction > 0 ? 'playing' : 'reverse'} ${playback.speed}/s`;
	return [
		...byEvent && timeline.step > 0 ? [[`event ${timeline.applied}/${timeline.events.length}`]] : [],
		[playback.direction === 0 ? styled('dim', atEnd ? 'end' : 'paused') : styled('accent', playing)],
	];
}

/** A narrow window has the status on the rule above the story instead. */
export function Header({session, width, withStatus}: {readonly session: Session; readonly width: number; readonly withStatus: boolean}): ReactNode {
	const {timeline} = session;
	const right = [...joined([[styled('strong', `access ${timeline.step}/${timeline.length}`)], ...withStatus ? playStatus(session) : []], dot), ' '];
	const [policy, ...details] = describeSetup(...session.runs.shown.map(({run}) => run));
	const {title} = session.script;
	const room = width - lineWidth(right) - 3;
	const name = cut(title ?? 'pagestep', Math.max(24, room - policy.length - details[0].length - 6));
	const setup = partsThatFit([
		...withStatus ? [{line: [styled('accent', name)], priority: title === undefined ? 1 : 2.5}] : [],
		{line: [styled('strong', policy)], priority: 4},
		...details.map((detail, index) => ({line: [detail], priority: index === 0 ? 3 : 2})),
		...session.runs.opened ? [{line: [`run ${session.runs.selected + 1} of ${session.runs.all.length}`], priority: 2}] : [],
		...timeline.run.saved ? [{line: ['replay'], priority: 2}] : [],
	], dot, room);
	return <Lines width={width} height={1} lines={[spread([' ', ...setup], right, width)]}/>;
}
