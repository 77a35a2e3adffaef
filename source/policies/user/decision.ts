// One call of a user's function. It may do anything, so all that it returns and changes is checked.
import {longestReason} from '../../log/events/decisions.ts';
import {printable, prose} from '../../text/quoting.ts';
import {describe, Mistake, thrownBy} from './mistake.ts';
import {stateText} from './plain-data.ts';

/** A page that may be evicted, as the user's function sees it. */
export type Candidate = {
	name: string;
	frame: number;
	loaded: number;
	used: number;
	count: number;
	use: number;
	dirty: number;
};

export type UserFunction = (pages: Candidate[], state: Record<string, unknown>) => unknown;

/** `victim` and `cleared`, the pages whose use bits it cleared, are indexes of candidates. `state` is JSON. */
export type Decision = {victim: number; reason: string | undefined; cleared: number[]; state: string};

/** It changes `state` but not `candidates`, and throws nothing but a `Mistake`. */
export type Decide = (candidates: readonly Candidate[], state: Record<string, unknown>) => Decision;

const isObject = (value: unknown): value is Record<string, unknown> => typeof value === 'object' && value !== null;

/** The way out for each wrong answer that is often given. */
function wrongAnswer(answer: unknown): [what: string, advice: string] {
	if (answer instanceof Promise) {
		// Its failure would otherwise end the whole process.
		answer.catch(() => undefined);
		return ['a promise', 'Take out async and await: the function must answer at once.'];
	}

	if (isObject(answer) && 'frame' in answer) {
		const advice = 'Return the item of pages itself: pages.find(page => page.name === name).';
		return ['a copy of a page, or a page from an earlier call', advice];
	}

	const advice: Partial<Record<string, string>> = {
		undefined: 'Make sure that every path through the function returns one of pages.',
		number: 'Return the page itself, such as pages[0], and not its index or its frame.',
		string: 'Return the page itself, and not its name: pages.find(page => page.name === name).',
	};
	return [describe(answer), advice[typeof answer] ?? 'Return one of pages, or {page, reason}.'];
}

function reasonText(reason: unknown): string | undefined {
	if (reason !== undefined && typeof reason !== 'string') {
		throw new Mistake(`gave ${describe(reason)} as its reason. Give a sentence in quotes.`);
	}

	const text = prose(reason ?? '');
	if (text.length <= longestReason) {
		return text === '' ? undefined : text;
	}

	// The cut may leave the first half of a surrogate pair.
	return `${text.slice(0, longestReason - 3).replace(/\p{Cs}$/u, '')}...`;
}

function readAnswer(answer: unknown, pages: readonly Candidate[]): Pick<Decision, 'victim' | 'reason'> {
	const hasReason = isObject(answer) && 'page' in answer;
	const page = hasReason ? answer.page : answer;
	const victim = pages.indexOf(page as Candidate);
	if (victim === -1) {
		const [what, advice] = wrongAnswer(page);
		throw new Mistake(`returned ${hasReason ? '{page, reason} in which page is ' : ''}${what}. ${advice}`);
	}

	return {victim, reason: hasReason ? reasonText(answer.reason) : undefined};
}

const fieldCount = 7;

/** This runs for each page at each eviction, so it names the fields instead of looping over them. */
function differsBeyondUse(page: Candidate, given: Candidate): boolean {
	const hasMoved = page.name !== given.name || page.frame !== given.frame;
	const hasOtherTimes = page.loaded !== given.loaded || page.used !== given.used;
	const hasOtherFields = page.count !== given.count || page.dirty !== given.dirty;
	return hasMoved || hasOtherTimes || hasOtherFields || Object.keys(page).length > fieldCount;
}

/** Throws a `Mistake` for any other change to the page. */
function wasCleared(page: Candidate, given: Candidate): boolean {
	if (differsBeyondUse(page, given)) {
		const fields = Object.keys({...given, ...page}) as Array<keyof Candidate>;
		const field = fields.find(key => key !== 'use' && (page[key] !== given[key] || !(key in given)))!;
		const advice = 'Only use may be changed. Keep values of your own in state.';
		throw new Mistake(`changed the field ${printable(field)} of page ${given.name}. ${advice}`);
	}

	const {use}: {use: unknown} = page;
	if (use !== given.use && use !== 0 && use !== false) {
		throw new Mistake(`set the use bit of page ${given.name} to ${describe(use)}. It may only be set to 0.`);
	}

	return given.use === 1 && use !== 1;
}

export function decideWith(chooseVictim: UserFunction): Decide {
	return (candidates, state) => {
		const pages = candidates.map(candidate => ({...candidate}));
		try {
			// The function has an array of its own, which it may sort or shorten.
			const {victim, reason} = readAnswer(chooseVictim([...pages], state), pages);
			const cleared = pages.map((_, index) => index).filter(index => wasCleared(pages[index], candidates[index]));
			return {
				victim, reason, cleared, state: stateText(state),
			};
		} catch (error) {
			throw error instanceof Mistake ? error : thrownBy(error);
		}
	};
}
