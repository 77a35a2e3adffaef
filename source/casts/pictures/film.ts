import {InputError} from '../../text/errors.ts';
import {grouped} from '../../text/numbers.ts';
import type {Size} from './grid.ts';

/** A frame, and when it comes and goes. Times are in hundredths of a second, as a GIF counts them. */
export type Shot = {frame: string; start: number; end: number};

export type Shots = AsyncIterable<Shot>;

/** Browsers slow down any frame of a GIF that is shorter than this. */
const shortestShot = 2;

/** The cells of all frames together. At 80x24 that is more frames than a cast may have. */
const mostCells = 3_000_000;

/** Gathers the frames of an animation. It leaves out those that change nothing, or pass too quickly to be seen. */
export class Film {
	private readonly shots: Array<Omit<Shot, 'end'>> = [];

	constructor(private readonly size: Size) {}

	/** Throws an `InputError` once the animation is too long. */
	add(frame: string, seconds: number): void {
		let start = Math.round(100 * seconds);
		if (start - (this.shots.at(-1)?.start ?? Number.NEGATIVE_INFINITY) < shortestShot) {
			start = this.shots.pop()!.start;
		}

		if (frame !== this.shots.at(-1)?.frame) {
			this.shots.push({frame, start});
		}

		const {columns, rows} = this.size;
		const most = Math.floor(mostCells / (columns * rows));
		if (this.shots.length > most) {
			const problem = `An animation of ${columns}x${rows} holds at most ${grouped(most)} frames`;
			throw new InputError(`${problem}. Record a part with --from and --to, or give a smaller --size.`);
		}
	}

	/** The whole animation, if it ends at this time. */
	shotsUntil(seconds: number): Shot[] {
		const end = Math.max(Math.round(100 * seconds), this.shots.at(-1)!.start + shortestShot);
		return this.shots.map((shot, index) => ({...shot, end: this.shots[index + 1]?.start ?? end}));
	}
}
