import type {Script} from '../timeline/run.ts';
import type {Stop} from '../timeline/stop.ts';
import type {Timeline} from '../timeline/timeline.ts';

/** What a session opens on. */
export type Opening = {
	/** They must stand at one step. */
	timelines: readonly Timeline[];
	/** About how their input was read. */
	notes: readonly string[];
	script: Script;
	/** The panel to open on, or `curve`. */
	show?: string;
	asking?: boolean;
	/** With this it is presented, by PgDn and PgUp. */
	turn?: Turn;
	/** Whether Esc leads back to the menu. */
	fromMenu?: boolean;
};

/** The scenarios that are given in turn. */
export type Lecture = {
	readonly count: number;
	/** Opens one, counted from 0, to be presented. */
	open(index: number): Promise<Opening | {error: string}>;
};

/** A scenario that is presented. */
export type Turn = {
	stops: readonly Stop[];
	/** None if it is given alone. */
	lecture?: Lecture;
	/** Its place in the lecture, counted from 0. */
	index: number;
	/** PgUp enters it at its last stop. */
	fromEnd?: boolean;
};

/** The notes stand at the start of the run, but a traced program opens at `main`. They may say that it crashed. */
export function noteToOpenWith({timelines: [{step, run}], notes}: Opening): string | undefined {
	const others = notes.length > 1 ? ' Press g to read all the notes.' : '';
	return run.trace.program && step > 0 && notes.length > 0 ? notes[0] + others : undefined;
}
