import type {ReactNode} from 'react';
import {chartLines, type Stroke} from '../reports/charts/terminal-chart.ts';
import {hitRateChart} from '../reports/compare/presentation.ts';
import type {Session} from '../session/session.ts';
import {counted, grouped, percent} from '../text/numbers.ts';
import {Lines, type Size} from './drawing/lines.tsx';
import {
	flow, styled, type Line, type Span, type Style,
} from './drawing/text.ts';
import {hintLine, notice} from './footer.tsx';
import {captionLines} from './panels/story-panel.tsx';

const seriesStyles: Style[] = ['accent', 'hit', 'aside', 'fault', 'strong'];

function spanOf({text, ink}: Stroke): Span {
	if (typeof ink === 'number') {
		return styled(seriesStyles[ink % seriesStyles.length], text);
	}

	return ink === undefined ? text : styled(({frame: 'dim', flag: 'fault', cursor: 'strong'} as const)[ink], text);
}

/** The whole run's hit rate against frames, with the present frame count marked. */
export function CurveView({session, width, height}: Size & {readonly session: Session}): ReactNode {
	const {results} = session.curve;
	const cursors = [...new Set(session.runs.shown.map(({run}) => run.options.frames))];
	const readings = cursors.flatMap(frames => flow([
		[styled('strong', `▲ ${counted(frames, 'frame')}:`)],
		...results.filter(({figures}) => figures.frames === frames).map(({figures}): Line =>
			[`${figures.policy} `, styled('strong', percent(figures.hitRate, 1)), width < 60 ? '' : ` (${grouped(figures.faults)} faults)`]),
	], '  ', width - 2)).slice(0, Math.max(1, height - 9));
	const whole = captionLines(session.script, session.timeline.step, {width: width - 1, height: 5});
	// In a low window a caption would leave no chart, so it waits on the other screen.
	const caption = height - whole.length < 13 ? [] : whole;
	const back: [string, string] = ['v', caption === whole || whole.length === 0 ? 'back' : 'caption'];
	const footer = notice(session) ?? hintLine([back, ['[ ]', 'frames'], ['p', 'policy'], ['→', 'step'], ['q', 'quit']], width - 2);
	const room = height - readings.length - caption.length - 1;
	const chart = chartLines({...hitRateChart(results), cursors}, width - 1, room).map(line => line.map(stroke => spanOf(stroke)));
	const lines = [...Array.from({length: room}, (_, row) => chart[row] ?? []), ...readings, ...caption.map(line => line.slice(1)), footer];
	return <Lines width={width} height={height} lines={lines.map(line => [' ', ...line])}/>;
}
