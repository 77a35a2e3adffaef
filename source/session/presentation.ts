import type {Stop} from '../timeline/stop.ts';
import type {Turn} from './opening.ts';

type Position = Pick<Stop, 'step' | 'applied'>;

/** Negative if the first is earlier in the run, and 0 if they are the same. */
export function comparePositions(one: Position, other: Position): number {
	return one.step - other.step || Number(one.applied > other.applied) - Number(one.applied < other.applied);
}

/** The lecturer's place among the stops of a scenario. */
export class Presentation {
	place: number;
	/** Which part is shown of a caption that is longer than the window. Infinity stands for the last. */
	part: number;

	constructor(readonly turn: Turn) {
		this.place = turn.fromEnd ? turn.stops.length - 1 : 0;
		this.part = turn.fromEnd ? Number.POSITIVE_INFINITY : 0;
	}

	get stop(): Stop {
		return this.turn.stops[this.place];
	}

	/** What the next PgDn leads to. */
	get ahead(): 'stop' | 'lesson' | 'nothing' {
		const {stops, index, lecture} = this.turn;
		if (this.place < stops.length - 1) {
			return 'stop';
		}

		return index < (lecture?.count ?? 1) - 1 ? 'lesson' : 'nothing';
	}

	/**
	Keeps the place with a cursor that other keys have moved along the same runs.
	It goes back as far as the cursor does, but never forwards past a caption that has not been on screen.
	*/
	follow(cursor: Position): void {
		const leadsOn = (place: number): boolean => {
			const [from, to] = [this.turn.stops[place], this.turn.stops[place + 1]] as Array<Stop | undefined>;
			return from !== undefined && from.timelines === to?.timelines && comparePositions(from, to) <= 0;
		};

		while (comparePositions(cursor, this.stop) < 0 && leadsOn(this.place - 1)) {
			this.place--;
		}

		while (comparePositions(cursor, this.stop) > 0 && leadsOn(this.place)) {
			const next = this.turn.stops[this.place + 1];
			const order = comparePositions(cursor, next);
			if (order < 0 || (order > 0 && next.caption !== undefined)) {
				return;
			}

			this.place++;
		}
	}
}
