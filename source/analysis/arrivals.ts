// Finds the steps at which a traced program comes to a line, a function or a library.
import type {Task} from '../timeline/task.ts';
import type {Site} from '../traces/program/program.ts';
import type {LineCursor} from './line-cursor.ts';
import type {SourceMap} from './source-map.ts';

/**
For each site, the number of the target that it belongs to, from 1 on, or else `elsewhere` or `passedOver`.
A step arrives at a target if the step before it was outside that target. Steps that are passed over do not count.
*/
export type Targets = Int32Array;

const elsewhere = 0;
const passedOver = -1;

/** Each line of the user's own code. As in a debugger, a call to a library is part of the line that makes it. */
export function everyLine({places, placeOf}: SourceMap): Targets {
	return placeOf.map(place => places[place].isOwn ? place + 1 : passedOver);
}

/** These sites as one target. If they are the user's own code, a call to a library does not leave it. */
export function oneTarget({program: {sites}, places, placeOf}: SourceMap, isWanted: (site: Site) => boolean): Targets {
	const isOwn = (index: number): boolean => places[placeOf[index]].isOwn;
	const wantsOwn = sites.some((site, index) => isWanted(site) && isOwn(index));
	const other = (index: number): number => wantsOwn && !isOwn(index) ? passedOver : elsewhere;
	return Int32Array.from(sites, (site, index) => isWanted(site) ? 1 : other(index));
}

function arrivesAt({profile}: LineCursor, targets: Targets, step: number): boolean {
	const target = targets[profile.siteAt(step)];
	if (target === elsewhere || target === passedOver) {
		return false;
	}

	let before = step - 1;
	while (before > 0 && targets[profile.siteAt(before)] === passedOver) {
		before--;
	}

	return before === 0 || targets[profile.siteAt(before)] !== target;
}

const stepsPerYield = 2 ** 16;

/** Where to look: from the step after `from` in this direction, up to and including step `limit`. */
export type Search = {from: number; direction: 1 | -1; limit: number};

/** The nearest arrival. */
export function * findArrival(cursor: LineCursor, targets: Targets, search: Search): Task<number | undefined> {
	const {from, direction, limit} = search;
	const distance = direction * (limit - from);
	for (let done = 0; done < distance; done += stepsPerYield) {
		const end = Math.min(distance, done + stepsPerYield);
		for (const _ of cursor.cover(direction > 0 ? from + end : from)) {
			yield done / distance;
		}

		for (let next = done + 1; next <= end; next++) {
			const step = from + (direction * next);
			if (step <= cursor.profile.length && arrivesAt(cursor, targets, step)) {
				return step;
			}
		}

		yield end / distance;
	}

	return undefined;
}
