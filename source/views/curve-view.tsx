import type {ReactNode} from 'react';
import {chartLines} from '../reports/charts/terminal-chart.ts';
import {hitRateChart} from '../reports/compare/presentation.ts';
import type {Session} from '../session/session.ts';
import {counted, percent} from '../text/numbers.ts';
import {captionLines} from './caption.ts';
import {Lines, type Size} from './drawing/lines.tsx';
import {chartOnScreen} from './drawing/strokes.ts';
import {
	flow, range, styled, type Line,
} from './drawing/text.ts';
import {keysLine, notice} from './footer.tsx';
import type {Hint} from './key-map.ts';
import {sceneIn} from './session-scene.ts';

/** The least rows in which a chart still reads. */
const lowestChart = 5;

/** Each policy's hit rate and faults with so many frames. */
function readingsAt({curve}: Session, frames: number, width: number): Line[] {
	const figures = curve.results.filter(result => result.frames === frames).map(result => result.figures);
	const readings = figures.map(({policy, hitRate, faults}): Line => [
		`${policy} `,
		styled('strong', percent(hitRate, 0)),
		styled('dim', width < 60 ? '' : ` (${counted(faults, 'fault')})`),
	]);
	return flow([[styled('strong', `▲ ${counted(frames, 'frame')}:`)], ...readings], '  ', width);
}

/** The whole run's hit rate against frames, with the present frame count marked. */
export function CurveView({session, width, height}: Size & {readonly session: Session}): ReactNode {
	const {curve, runs, timeline, host: {signs}} = session;
	const inner = width - 2;
	const cursors = [...new Set(runs.shown.map(({run}) => run.options.frames))];
	const scene = sceneIn(session, timeline, {width, height});
	const caption = captionLines(session, scene, {width: inner, height: height - 1 - lowestChart});
	const readings = cursors.flatMap(frames => readingsAt(session, frames, inner))
		.slice(0, Math.max(0, height - 3 - lowestChart - caption.length));
	const leaving: Hint = session.fromMenu && session.stop?.show === 'curve' ? ['Esc', 'menu'] : ['q', 'quit'];
	const hints: Hint[] = [['v', 'back'], ['[ ]', 'frames'], ['p', 'policy'], ['→', 'step'], leaving];
	const below = [...readings, ...caption, notice(session) ?? keysLine(session, hints, inner)];
	const room = height - below.length;
	const dots = signs === 'all' ? 'braille' : 'ascii';
	const chart = chartLines({...hitRateChart(curve.results), cursors}, width - 1, room, {dots});
	const lines = [...range(room).map(row => chartOnScreen(chart).at(row) ?? []), ...below];
	return <Lines width={width} height={height} lines={lines.map(line => [' ', ...line])}/>;
}
