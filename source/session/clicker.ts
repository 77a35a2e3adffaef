// What PgDn and PgUp do while a scenario is presented.
import type {Lecture} from './opening.ts';
import type {Session} from './session.ts';

async function changeLesson(session: Session, lecture: Lecture, index: number, fromEnd: boolean): Promise<void> {
	const opening = await lecture.open(index);
	if ('error' in opening) {
		session.message = opening.error;
		session.changed();
	} else if (!session.isClosed) {
		session.host.show({...opening, fromMenu: session.fromMenu, turn: {...opening.turn!, fromEnd}});
	}
}

/** Puts away whatever a question from the floor has left on screen. */
function tidyUp(session: Session): void {
	session.playback.pause();
	session.quiz.on = false;
	session.quiz.withdraw();
	session.count = '';
	session.message = undefined;
	session.dialog = undefined;
}

/**
Goes to the next stop or the previous one. After other keys have led away, PgUp first returns to the present one.
`parts` is how many screens the present caption takes.
*/
export function click(session: Session, direction: 1 | -1, parts: number): void {
	const presentation = session.presentation!;
	const {turn: {stops, lecture, index}, place} = presentation;
	const isAway = session.stop === undefined;
	const part = Math.min(presentation.part, parts - 1) + direction;
	const target = direction < 0 && isAway ? place : place + direction;
	const isWithin = (wanted: number, count: number): boolean => wanted >= 0 && wanted < count;
	tidyUp(session);
	if (!isAway && isWithin(part, parts)) {
		presentation.part = part;
	} else if (isWithin(target, stops.length)) {
		presentation.part = direction > 0 ? 0 : Number.POSITIVE_INFINITY;
		session.goToStop(target);
	} else if (lecture && isWithin(index + direction, lecture.count)) {
		session.message = `Opening lesson ${index + direction + 1}...`;
		void session.host.holdingKeys(async () => changeLesson(session, lecture, index + direction, direction < 0));
	} else {
		session.goToStop(place);
	}

	session.changed();
}
