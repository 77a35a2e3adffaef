import type {Point} from './points.ts';
import type {Timeline} from './timeline.ts';

/** All that is on screen after one press of PgDn in a lecture. A stop with no caption is on the way to a point. */
export type Stop = Pick<Point, 'show' | 'zoom' | 'panels' | 'run'> & {
	/** The stops of one what-if share this list, and so do those of the scenario's own runs. */
	timelines: readonly Timeline[];
	step: number;
	/** How many of the step's events have happened. It is infinite at the step's end. */
	applied: number;
	caption?: string;
	/** In a what-if, what it changes besides the policy and the frames, which are always shown. */
	change?: string;
};
