import type {Session} from '../../session/session.ts';

/** An address, "fault", "page fault", "segfault" or "invalid" starts with one of these. */
const opensAnswer = /^[\da-fips]/i;
const longestAnswer = 40;

/**
Takes a key that is part of typing a physical address, and returns whether it was. Until an answer has been started,
the other keys stay the stepper's, so that one can scroll a table, go back or quit. `text` is what the key types.
*/
export function takeAnswerKey(session: Session, name: string, text: string): boolean {
	const {quiz} = session;
	const {typed} = quiz;
	const printable = text.replaceAll(/[\p{Cc}\p{Bidi_Control}]/gu, '');
	if (typed === '' && name === 'Esc' && !session.zoomed && !session.worker.busy) {
		quiz.on = false;
		quiz.withdraw();
	} else if (typed === '' && !opensAnswer.test(printable.trim())) {
		return false;
	} else if (name === 'Enter') {
		quiz.answerAddress();
	} else if (name === 'Backspace' || name === 'Delete') {
		quiz.type([...typed].slice(0, -1).join(''));
	} else if (['Esc', 'Ctrl-U', 'Ctrl-W'].includes(name)) {
		quiz.type('');
	} else if (['Ctrl-C', 'Tab', 'Shift-Tab'].includes(name)) {
		return false;
	} else {
		quiz.type((typed + printable).slice(0, longestAnswer));
	}

	session.message = undefined;
	session.changed();
	return true;
}
