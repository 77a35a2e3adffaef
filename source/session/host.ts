import type {Run, Script} from '../timeline/run.ts';
import type {Opening} from './opening.ts';

/** How the session waits. A recording has its own, on which no real time passes. */
export type Clock = {
	isReal: boolean;
	/** How many milliseconds work may go on before keys get a turn. */
	slice: number;
	/** Calls back after so many milliseconds, and returns the way to call that off. */
	after(milliseconds: number, action: () => void): () => void;
};

export const realClock: Clock = {
	isReal: true,
	slice: 10,
	after(milliseconds, action) {
		const timer = setTimeout(action, milliseconds);
		return () => {
			clearTimeout(timer);
		};
	},
};

/** Which signs the font has: all that the views use, or only lines and blocks, or only ASCII. */
export type Signs = 'all' | 'basic' | 'ascii';

export type Choice = {name: string; summary: string; aliases?: readonly string[]};

export type Chapter = {title: string; lessons: ReadonlyArray<{name: string; title: string}>};

/** What the views need from the command that shows them. */
export type Host = {
	readonly clock: Clock;
	readonly signs: Signs;
	readonly policies: readonly Choice[];
	readonly mostFrames: number;
	/** Keys wait for whatever must first be loaded or read, and until its result is on screen. */
	readonly holdingKeys: <T>(action: () => Promise<T>) => Promise<T>;
	/** Reads typed references, or says what is wrong with them. */
	read(text: string, pageSize?: number): Promise<{trace: Run['trace']; notes: string[]} | {error: string}>;
	chapters(): Chapter[];
	/** Opens a lesson, counted from 0, to be presented with the others before and after it. */
	openLesson(index: number): Promise<Opening | {error: string}>;
	openQuiz(setup: {policy: string; frames: number; seed: number}): Promise<Opening | {error: string}>;
	/** Whether typed text is meant as the name of a lesson or a file, and so is for `open`. */
	namesFile(text: string): boolean;
	open(name: string): Promise<Opening | {error: string}>;
	/** Saves the runs as a scenario, and says how that went. */
	save(runs: readonly Run[], at: number, script: Script): Promise<string>;
	/** While the session is busy, keys wait their turn. */
	setBusy(busy: boolean): void;
	/** Puts another session on screen, or with no opening, the menu. */
	show(opening?: Opening): void;
	/** Whether another key has arrived, and is about to be handled. */
	hasMoreKeys?(): boolean;
	quit(): void;
};
