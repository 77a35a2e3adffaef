import type {Run} from '../../timeline/run.ts';

/** How the session waits. A recording has its own, on which no real time passes. */
export type Clock = {
	/** How many milliseconds work may go on before keys get a turn. */
	slice: number;
	/** Calls back after so many milliseconds, and returns the way to call that off. */
	after(milliseconds: number, action: () => void): () => void;
};

export const realClock: Clock = {
	after(milliseconds, action) {
		const timer = setTimeout(action, milliseconds);
		return () => {
			clearTimeout(timer);
		};
	},
	slice: 10,
};

/** What the views need from the command that shows them. */
export type Host = {
	readonly clock: Clock;
	readonly policies: ReadonlyArray<{name: string; summary: string}>;
	readonly mostFrames: number;
	/** Reads typed references, or says what is wrong with them. */
	read(text: string): Promise<{trace: Run['trace']; notes: string[]} | {error: string}>;
	/** While the session is busy, keys wait their turn. */
	setBusy(busy: boolean): void;
	quit(): void;
};
