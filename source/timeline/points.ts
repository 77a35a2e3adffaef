// Teaching points: the places in a run at which a scenario has something to say.
import type {Event} from '../log/events.ts';
import type {TeachingPoint} from '../log/file/header.ts';

/** `line` is where a scenario gives it. A saved log's points have none. */
export type Point = TeachingPoint & {line?: number};

/** Whether a point is no more than a caption at the end of an access. */
export function isPlain({step, caption, line, ...rest}: Point): boolean {
	return Object.values<unknown>(rest).every(value => value === undefined);
}

/** How many of an access's events lead up to the one named by its number or its type. It is 0 if there is none. */
export function eventsUpTo(event: string, events: readonly Event[]): number {
	const count = /^\d+$/.test(event) ? Number(event) : events.findIndex(({type}) => type === event) + 1;
	return count <= events.length ? count : 0;
}

/** The caption of each access that has one on the scenario's own run. Of several, it is the first. */
export function captionsByAccess(points: readonly Point[]): Record<number, string> {
	const own = points.filter(({whatIf, event}) => (whatIf ?? event) === undefined);
	return Object.fromEntries(own.toReversed().map(({step, at = step, caption}) => [at, caption]));
}
