import type {Key} from 'ink';
import {
	browse, changeFrames, find, findDifference, findLine, findPhase, goToNextMark,
	save, toggleAsking, toggleMark, zoomMap,
} from '../session/actions.ts';
import {stepAfter} from '../session/moves.ts';
import type {Session} from '../session/session.ts';
import {evictions, faults} from '../session/watch.ts';

/** `count` is the number typed before the key, if any. */
type Action = (session: Session, count: number | undefined) => void;

/** `count` is negative for a move backwards. */
type Move = (session: Session, count: number) => void;

/** A line of help, and the keys that it covers. Keys go by the names that help shows. */
export type Binding = {
	/** Help leaves out keys that have no words for the run. */
	does: string | undefined;
	/** The words for a traced program, if they differ. */
	doesInProgram?: string;
	keys: Array<{names: string[]; action: Action}>;
};

function together(does: string, keys: Array<[string[], Action]>): Binding {
	return {does, keys: keys.map(([names, action]) => ({names, action}))};
}

/** Two sets of keys for one move, forwards and backwards. A count repeats it. */
function both(does: string, forwards: string[], backwards: string[], move: Move): Binding {
	return together(does, [
		[forwards, (session, count = 1) => move(session, count || 1)],
		[backwards, (session, count = 1) => move(session, -count || -1)],
	]);
}

function one(does: string, names: string[], action: Action): Binding {
	return together(does, [[names, action]]);
}

/** With `usual` for its words in any run that is not of a traced program. */
function forProgram(binding: Binding, usual?: string): Binding {
	return {...binding, does: usual, doesInProgram: binding.does};
}

const byAccess: Move = (session, count) => session.goTo(stepAfter(session.timeline, count));
const byEventOrRun: Move = (session, count) =>
	session.runs.sideBySide ? session.runs.select(count) : session.stepByEvent(count);
const toPercent: Action = (session, count = 50) => session.goTo(Math.round(session.timeline.length * count / 100));
const openWatch: Action = session => session.open('watch');
const playOrPause: Move = ({playback}, count) => playback.toggle(count > 0 ? (playback.direction || 1) : -1);

/** Every key of the stepper. The help screen is made from this, so the two cannot differ. */
export const keyMap: readonly Binding[] = [
	both('Next, previous access', ['→', 'l'], ['←', 'h'], byAccess),
	// In a presentation, the stepper gives these keys to `click` before a dialog or the quiz can take them.
	both('Next, previous access or lecture screen', ['PgDn'], ['PgUp'], byAccess),
	both('Next, previous event; side by side, run', ['↓', 'j'], ['↑', 'k'], byEventOrRun),
	both('Next, previous fault', ['n'], ['N'], (session, count) => find(session, faults, count)),
	forProgram(both('Next, previous source line', ['L'], ['H'], findLine)),
	both('Next, previous eviction', ['e'], ['E'], (session, count) => find(session, evictions, count)),
	both('Next, previous change in the fault rate', ['>'], ['<'], findPhase),
	both('Next, previous difference between runs', ['d'], ['D'], findDifference),
	together('Start, end; 5000g goes to access 5000', [
		[['g', 'Home'], (session, count) => session.goTo(count ?? 0)],
		[['G', 'End'], (session, count) => session.goTo(count ?? session.timeline.length)],
	]),
	one('50% goes halfway; 100l repeats l', ['%'], toPercent),
	forProgram(one('Watch a line, function, page or event', ['/'], openWatch), 'Watch a page or a kind of event'),
	both('Continue to it, forwards, backwards', ['c'], ['C'], (session, count) => find(session, session.watch, count)),
	together('Set or clear a mark; go round the marks', [[['m'], toggleMark], [['\''], goToNextMark]]),
	both('Play or pause; play in reverse', ['Space'], ['r'], playOrPause),
	both('Play faster, slower', ['+', '='], ['-'], ({playback}, count) => playback.shift(count)),
	one('What if: another policy', ['p'], session => session.openPolicyPicker()),
	both('What if: a frame more, fewer', [']'], ['['], changeFrames),
	one('What if: edit the string', ['i'], session => session.open('edit')),
	one('Save this state as a scenario', ['s'], save),
	one('Ask before showing, for a show of hands', ['a'], toggleAsking),
	both('Focus the next, previous panel', ['Tab'], ['Shift-Tab'], (session, count) => {
		if (session.runs.sideBySide) {
			session.runs.select(count);
		} else {
			session.focus.by += count;
		}
	}),
	both('Scroll it down, up', ['J'], ['K'], (session, count) => session.scroll(count)),
	one('Give it the whole window', ['z'], session => {
		if (session.runs.sideBySide) {
			session.toggleRun();
		} else {
			session.zoomed = !session.zoomed;
		}
	}),
	both('Zoom the map in, out', ['x'], ['X'], zoomMap),
	both('Next, previous process\'s page table', ['o'], ['O'], browse),
	one('Open or close a run of those side by side', ['Enter'], session => session.toggleRun()),
	one('The curve of hit rate against frames', ['v'], session => session.toggleCurve()),
	together('Help; cancel, or back to the menu; quit', [
		[['?'], session => session.open('help')],
		[['Esc'], session => session.cancel()],
		[['q', 'Ctrl-C'], session => session.host.quit()],
	]),
];

/** A key, and what it does in a word or two. */
export type Hint = readonly [keys: string, does: string];

const programHints: Hint[] = [['n', 'fault'], ['L H', 'line'], ['/', 'watch'], ['Tab', 'view']];

/** For the last row of the screen, the most useful first. */
export function hintsFor({runs, watch, fromMenu, timeline}: Session): Hint[] {
	const optional = (isUseful: boolean, hint: Hint): Hint[] => isUseful ? [hint] : [];
	const hasProgram = timeline.run.trace.program !== undefined;
	const moves: Hint[] = runs.sideBySide
		? [['d', 'difference'], ['↑↓', 'run'], ['Enter', 'open']]
		: [...optional(runs.opened, ['Esc', 'all runs']), ['↓', 'in detail']];
	return [
		...optional(watch !== undefined, ['c', watch?.label ?? '']),
		['←→', 'step'],
		...hasProgram ? programHints : [],
		...moves,
		...optional(timeline.length >= 100, ['x X', 'zoom']),
		['space', 'play'],
		...optional(!timeline.run.options.frozen, ['p', 'policy']),
		...optional(!hasProgram, ['Tab', 'view']),
		...optional(!hasProgram, ['n', 'fault']),
		['v', 'curve'],
		['[]', 'frames'],
		['?', 'help'],
		fromMenu && !runs.opened ? ['Esc', 'menu'] : ['q', 'quit'],
	];
}

const namedKeys = {
	rightArrow: '→',
	leftArrow: '←',
	downArrow: '↓',
	upArrow: '↑',
	pageDown: 'PgDn',
	pageUp: 'PgUp',
	home: 'Home',
	end: 'End',
	escape: 'Esc',
	return: 'Enter',
	tab: 'Tab',
	backspace: 'Backspace',
	delete: 'Delete',
} as const;

/** The name that help shows for a key, or else the text that was typed or pasted. */
export function keyName(input: string, key: Key): string {
	const named = Object.entries(namedKeys).find(([flag]) => key[flag as keyof Key])?.[1];
	const typed = key.ctrl ? input.toUpperCase() : (input === ' ' ? 'Space' : input);
	const name = named === 'Tab' && key.shift ? 'Shift-Tab' : named ?? typed;
	// Ink sets `meta` for Esc itself too.
	return `${key.meta && !key.escape ? 'Alt-' : ''}${key.ctrl ? 'Ctrl-' : ''}${name}`;
}

const mostDigits = 9;

/** From the review of an answer, these lead to the next question, and not past it. */
const goingOn = new Set(['Enter', 'Space', '→', 'l', 'PgDn', '↓', 'j']);

/** After a wrong answer, the quiz steps through the access. */
export function isExplaining({quiz, timeline}: Session): boolean {
	return quiz.feedback?.right === false && !timeline.atStepEnd;
}

/** Returns whether the key was one that the quiz takes where it stands. */
function pressInQuiz(session: Session, name: string): boolean {
	const {quiz} = session;
	if (quiz.question?.about === 'outcome' && (name === 'h' || name === 'f')) {
		quiz.answerOutcome(name === 'h' ? 'hit' : 'fault');
	} else if (quiz.isReviewing && goingOn.has(name)) {
		quiz.withdraw();
	} else if (isExplaining(session) && (name === 'Enter' || name === 'Space')) {
		session.stepByEvent(1);
	} else if (quiz.showsMisses && ['↓', 'j'].includes(name)) {
		session.scroll(1);
	} else if (quiz.showsMisses && quiz.scrolled > 0 && ['↑', 'k'].includes(name)) {
		session.scroll(-1);
	} else {
		return false;
	}

	return true;
}

export function press(session: Session, key: string): void {
	const {count, quiz} = session;
	// Ctrl makes no difference to a key that is no letter, such as an arrow.
	const name = key.replace(/^Ctrl-(?![A-Z]$)/, '');
	quiz.feedback = isExplaining(session) || quiz.isReviewing ? quiz.feedback : undefined;
	quiz.noteShown();
	session.message = undefined;
	session.count = '';
	if (/^\d$/.test(name)) {
		session.count = (count + name).replace(/^0(?=\d)/, '').slice(0, mostDigits);
		// A count changes nothing that the next key depends on, so digits that arrive together need no frame each.
		if (session.host.hasMoreKeys?.()) {
			return;
		}
	} else if (name === 'Backspace' || name === 'Delete' || (name === 'Esc' && count !== '')) {
		session.count = name === 'Esc' ? '' : count.slice(0, -1);
	} else if (!pressInQuiz(session, name)) {
		const bound = keyMap.flatMap(({keys}) => keys).find(({names}) => names.includes(name));
		bound?.action(session, count === '' ? undefined : Number(count));
	}

	session.changed();
}
