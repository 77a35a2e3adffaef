import type {Session} from '../session/session.ts';
import type {Timeline} from '../timeline/timeline.ts';
import type {Size} from './drawing/lines.tsx';
import {isRoomy} from './layout.ts';
import {sceneOf, type Scene} from './scene.ts';

/** One of a session's runs, as the user is looking at it in a window of this size. */
export function sceneIn(session: Session, timeline: Timeline, size: Size): Scene {
	const {byEvent, browsed, quiz, host, runs} = session;
	return sceneOf(timeline, {
		byEvent: byEvent && !runs.sideBySide,
		browsed,
		hidesFuture: quiz.on,
		asks: quiz.question !== undefined,
		braille: host.signs === 'all',
		roomy: isRoomy(size),
	});
}
