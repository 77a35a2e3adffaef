// What PgDn and PgUp do while a scenario is presented.
import type {Turn} from './opening.ts';
import type {Session} from './session.ts';

async function changeLesson(session: Session, {lecture, index}: Turn, direction: 1 | -1): Promise<void> {
	const opening = await lecture.open(index + direction);
	if ('error' in opening) {
		session.message = opening.error;
		session.changed();
	} else if (!session.isClosed) {
		session.host.show({...opening, fromMenu: session.fromMenu, turn: {...opening.turn!, fromEnd: direction < 0}});
	}
}

/** Goes to the next stop or the previous one. After other keys have led away, PgUp first returns to the present one. */
export function click(session: Session, direction: 1 | -1): void {
	const {turn, place} = session.presentation!;
	const target = direction < 0 && session.stop === undefined ? place : place + direction;
	const lesson = turn.index + direction;
	session.quiz.on = false;
	session.quiz.withdraw();
	session.count = '';
	session.message = undefined;
	session.dialog = undefined;
	if (target >= 0 && target < turn.stops.length) {
		session.goToStop(target);
	} else if (lesson >= 0 && lesson < turn.lecture.count) {
		session.playback.pause();
		void session.host.holdingKeys(async () => changeLesson(session, turn, direction));
	} else {
		session.goToStop(place);
	}

	session.changed();
}
