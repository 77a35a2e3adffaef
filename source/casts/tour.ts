// Which keys a recording presses, and how long it waits after each.
import {outcomeOf, type Outcome} from '../analysis/outcome.ts';
import type {Progress} from '../inputs/feedback.ts';
import type {Input} from '../inputs/loaded.ts';
import type {Session} from '../session/session.ts';
import type {CastPlan} from './cast-options.ts';
import {readKeyScript, type Press} from './key-script.ts';
import type {Recording} from './recording.ts';

/** How long each thing stays on screen, in seconds at the usual speed. */
const pauses = {
	opening: 2, hit: 0.7, fault: 1.5, eviction: 3, event: 2, word: 0.3, key: 1, typing: 0.15, ending: 3,
};

/** A cast follows a scenario's teaching points, unless keys or a range of accesses ask for something else. */
export function followsPoints({script: {points = [], outdated}, options: {keys, from, to, at}}: Input): boolean {
	return points.length > 0 && !outdated && (keys ?? from ?? to) === undefined && at === 0;
}

function pauseAfter({result, evicted}: Outcome): number {
	if (evicted.length > 0) {
		return pauses.eviction;
	}

	return result === 'hit' ? pauses.hit : pauses.fault;
}

function timeToRead({runs, caption, stop, timeline: {step}}: Session): number {
	const current = runs.shown.filter(timeline => timeline.step === step);
	const forRuns = step === 0 ? [pauses.opening] : current.map(({events}) => pauseAfter(outcomeOf(events)));
	const forPicture = stop && Number.isFinite(stop.applied) ? pauses.event : Math.max(0, ...forRuns);
	return forPicture + (pauses.word * (caption?.split(' ').length ?? 0));
}

/** A caption that is longer than the window takes several presses, so it goes on until a press changes nothing. */
async function followPoints(recording: Recording, progress: Progress): Promise<void> {
	const {session} = recording;
	const presentation = session.presentation!;
	const [pageDown] = readKeyScript('pgdn');
	for (;;) {
		const {place, part} = presentation;
		await recording.press(pageDown);
		if (presentation.place === place && presentation.part === part) {
			return;
		}

		await recording.hold(timeToRead(session));
		progress.show('Recording', presentation.place / presentation.turn.stops.length);
	}
}

async function stepThrough(recording: Recording, last: number, progress: Progress): Promise<void> {
	const {session} = recording;
	const [right] = readKeyScript('right');
	while (session.timeline.step < Math.min(last, session.timeline.length)) {
		await recording.press(right);
		await recording.hold(timeToRead(session));
		progress.show('Recording', session.timeline.step / last);
	}
}

async function followTour(recording: Recording, tour: readonly Press[]): Promise<void> {
	const {session, stepper} = recording;
	for (const press of tour) {
		if (recording.reachedEnd) {
			break;
		}

		const before = session.timeline.step;
		stepper.showKey(press.label);
		if (press.bytes !== '') {
			await recording.press(press);
		}

		if (stepper.hasEnded) {
			return;
		}

		const isOnNewStep = session.timeline.step !== before && session.playback.direction === 0;
		const afterKey = Math.max(pauses.key, isOnNewStep ? timeToRead(session) : 0);
		await recording.hold(press.seconds ?? (press.typing ? pauses.typing : afterKey));
	}

	stepper.showKey(undefined);
	// Playback that the keys leave running goes on to its end.
	while (session.playback.direction !== 0) {
		await recording.hold(1 / session.playback.speed);
	}
}

/** Records a whole cast, and returns its lines. */
export async function recordCast(recording: Recording, {tour, last}: CastPlan, progress: Progress): Promise<string[]> {
	await recording.hold(timeToRead(recording.session));
	if (recording.session.presentation) {
		await followPoints(recording, progress);
	} else {
		await (tour ? followTour(recording, tour) : stepThrough(recording, last, progress));
	}

	await recording.hold(pauses.ending);
	recording.end();
	return recording.lines;
}
