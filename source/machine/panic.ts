import type {Page} from '../log/events.ts';
import {grouped} from '../text/numbers.ts';
import type {Parts} from './parts.ts';

/** An invariant of the machine is broken. Like a kernel's panic, this ends the run before a number is wrong. */
export class MachineError extends Error {
	override name = 'MachineError';

	/** `access` counts from 1, and is 0 before the first. */
	constructor(readonly access: number, readonly problem: string) {
		super(`At access ${grouped(access)}, ${problem}.`);
	}
}

/** The broken rule was the policy's to keep: it named a page that it may not evict or write. */
export class PolicyError extends MachineError {
	override name = 'PolicyError';
}

export function panic({state}: Parts, problem: string): never {
	throw new MachineError(state.totals.accesses, problem);
}

/** For a problem with one page. `problem` is the rest of a sentence that begins with the page. */
export function panicAbout(parts: Parts, page: Page, problem: string): never {
	panic(parts, `page ${parts.trace.pages.fullName(page)} ${problem}`);
}
