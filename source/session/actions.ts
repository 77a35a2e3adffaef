// What the keys do that takes more than a line.
import {everyLine} from '../analysis/arrivals.ts';
import {LineCursor} from '../analysis/line-cursor.ts';
import {deepestZoom} from '../reports/charts/map-chart.ts';
import {trySimulation, type Run} from '../timeline/run.ts';
import {noLines} from './code-watch.ts';
import {toDifference, toMatch, toPhase} from './moves.ts';
import type {Session} from './session.ts';
import {readWatch, type Watch} from './watch.ts';

const side = (count: number): string => count > 0 ? 'after' : 'before';

export function find(session: Session, watch: Watch | undefined, count: number): void {
	if (watch === undefined) {
		session.message = 'Nothing is watched. Press / first.';
	} else {
		const search = toMatch(session.runs.shown, watch, count);
		const nothing = 'targets' in watch ? `The program does not come to ${watch.label}` : `No ${watch.label}`;
		session.follow(`Looking for ${watch.label}`, search, `${nothing} ${side(count)} this.`);
	}
}

export function findLine(session: Session, count: number): void {
	const map = LineCursor.of(session.timeline)?.map;
	if (map?.entry) {
		find(session, {label: 'another line', targets: everyLine(map)}, count);
	} else {
		session.message = map ? noLines(map) : 'That is for a traced program: see pagestep exec --help.';
	}
}

export function findDifference(session: Session, count: number): void {
	const {runs, timeline} = session;
	if (runs.all.length === 1) {
		session.message = 'That is for runs side by side: -p fifo,lru or -f 3,4.';
	} else {
		const search = toDifference(runs.all, timeline.step, count);
		session.follow('Looking for a difference', search, `No difference ${side(count)} this.`);
	}
}

export function findPhase(session: Session, count: number): void {
	const search = toPhase(session.timeline, count);
	session.follow('Finding phases', search, `The fault rate holds steady ${side(count)} this.`);
}

/** Returns what is wrong with the text, if anything is. */
export function setWatch(session: Session, text: string): string | undefined {
	const watch = text.trim() === '' ? undefined : readWatch(text, session.timeline);
	if (watch && 'error' in watch) {
		return watch.error;
	}

	session.watch = watch;
	session.message = watch ? `Watching ${watch.label}: c goes on, C back.` : 'Nothing is watched.';
	return undefined;
}

export function toggleMark(session: Session): void {
	const {marks, timeline: {step}} = session;
	const had = marks.includes(step);
	session.marks = had ? marks.filter(mark => mark !== step) : [...marks, step].toSorted((a, b) => a - b);
	session.message = had ? `Unmarked access ${step}.` : `Marked access ${step}: ' comes back.`;
}

export function goToNextMark(session: Session): void {
	const {step, length} = session.timeline;
	const marks = session.marks.filter(mark => mark <= length);
	if (marks.length === 0) {
		session.message = 'There is no mark. Press m to set one.';
	} else {
		session.goTo(marks.find(mark => mark > step) ?? marks[0]);
	}
}

type Change = (options: Run['options']) => Partial<Run['options']> | undefined;
type Input = {trace: Run['trace']; notes: string[]};

/** Runs again each run whose options `change` changes. If one cannot run, none changes, and this returns why. */
function whatIf(session: Session, change: Change, input?: Input): string | undefined {
	const runs = session.runs.all.map(({run}) => {
		const changes = change(run.options);
		return changes ? trySimulation(input?.trace ?? run.trace, {...run.options, ...changes}) : run;
	});
	session.message = runs.find(run => typeof run === 'string');
	const refusal = session.message;
	if (refusal === undefined) {
		session.replaceRuns(runs as Run[], input?.notes);
	}

	session.changed();
	return refusal;
}

/** Side by side, all runs with the selected one's policy change, so that they still differ only in their frames. */
export function changePolicy(session: Session, policy: string): void {
	const old = session.timeline.run.options.policy;
	whatIf(session, options => options.policy === old ? {policy} : undefined);
	// The policy is now the subject, whichever panels were chosen.
	session.panels &&= [...new Set([...session.panels, 'policy'])];
}

export function changeFrames(session: Session, by: number): void {
	const counts = session.runs.all.map(({run}) => run.options.frames);
	const possible = Math.max(1 - Math.min(...counts), Math.min(by, session.host.mostFrames - Math.max(...counts)));
	if (possible === 0) {
		session.message = by < 0 ? 'Memory needs at least one frame.' : 'That is the most frames there can be.';
	} else {
		whatIf(session, ({frames}) => ({frames: frames + possible}));
	}
}

/** A typed string was not drawn from OSTEP's random numbers, so its policies start from the first of those. */
export function changeInput(session: Session, input: Input): string | undefined {
	return whatIf(session, () => ({draws: 0}), input);
}

export async function save(session: Session): Promise<void> {
	const {host, runs, timeline, script} = session;
	session.message = await host.save(runs.all.map(({run}) => run), timeline.step, script);
	session.changed();
}

export function browse(session: Session, count: number): void {
	const {processes} = session.timeline.state;
	session.browsed = (session.browsed + (count * (count > 0 ? 1 : 1 - processes.count))) % processes.count;
	session.focus = {from: 'page-table', by: 0};
	session.message = processes.count > 1 ? undefined : 'There is only one process.';
}

export function toggleAsking({quiz, runs}: Session): void {
	quiz.on = !quiz.on;
	quiz.withdraw();
	// One run is asked about at a time.
	runs.opened ||= quiz.on && runs.all.length > 1;
}

/** Zooms the map, and brings it up if another picture is in its place. */
export function zoomMap(session: Session, levels: number): void {
	session.mapZoom = Math.max(0, Math.min(session.mapZoom + levels, deepestZoom(session.timeline.length)));
	session.focus = {from: 'map', by: 0};
}
