// The one judge of answers, for `check` and for the quiz. Whether two pages tie is always left to the policy itself.
import {
	none, type Event, type EventOf, type Page,
} from '../../log/events.ts';
import type {State} from '../../log/state.ts';
import type {Totals} from '../../log/totals.ts';
import {Machine} from '../../machine/machine.ts';
import {advanceTo} from '../../timeline/advance.ts';
import type {Run} from '../../timeline/run.ts';
import type {Task} from '../../timeline/task.ts';
import {outcomeOf} from '../outcome.ts';
import type {Answer, Mark} from './answer.ts';
import {
	destinationOf, isRightClaim, victimImplied, type Claim, type Destination,
} from './physical.ts';

/** `index` counts the run's evictions from 0. A page that leaves a working set goes with no `choice`. */
export type Eviction = {step: number; index: number; victim: Page; choice: EventOf<'choose'> | undefined};

/** `claimedVictim` is `none` if the answer has run out of victims. */
export type VictimMistake = Eviction & {claimedVictim: Page};

/** An address in another page's frame stands for the choice of that page as the victim, which may be a tie. */
export type AddressMistake = {step: number; claim: Claim; destination: Destination; implied?: VictimMistake};

/** The first access at which an answer goes wrong. */
export type Mistake = {step: number; claimed: Mark; actual: Mark} | VictimMistake | AddressMistake;

/** How many physical addresses are wrong, and those of the accesses that were rightly said only to fault. */
export type Translations = {wrong: number; served: Array<{step: number; address: bigint}>};

type Marking = {right: boolean; mistake?: Mistake; faults: number; evictions: number; translations: Translations};

/** `tie` is the first that the answer settles in its own way, and `run` is the run that follows from its choices. */
export type Judgement = Marking & {run: Run; tie?: VictimMistake};

const stepsBetweenYields = 1024;

/** The evictions among a step's events. `before` is the run's totals before that step. */
export function evictionsIn(events: readonly Event[], before: Pick<Totals, 'accesses' | 'evictions'>): Eviction[] {
	const evictions: Eviction[] = [];
	let latest: EventOf<'choose'> | undefined;
	for (const event of events) {
		if (event.type === 'choose') {
			latest = event;
		} else if (event.type === 'evict') {
			evictions.push({
				step: before.accesses + 1,
				index: before.evictions + evictions.length,
				victim: event.page,
				choice: latest?.page === event.page ? latest : undefined,
			});
		}
	}

	return evictions;
}

/** The same run, except that wherever one of these victims ties with the policy's own, it is the one that goes. */
export function following(run: Run, victimIn: (state: State) => Page | undefined): Run {
	const open = (): Machine => {
		const prefer = (): Page => victimIn(machine.state) ?? none;
		const machine: Machine = new Machine(run.trace, run.options, prefer);
		return machine;
	};

	return {...run, saved: undefined, open};
}

function * victimsBefore(run: Run, step: number): Task<Page[]> {
	const source = run.open();
	const victims: Page[] = [];
	for (let done = 1; done < step; done++) {
		for (const victim of outcomeOf(source.record()).evicted) {
			victims.push(victim);
		}

		if (done % stepsBetweenYields === 0) {
			yield done / step;
		}
	}

	return victims;
}

/** A `choose` event lists only the start of a long tie, and none of Random's, to which all pages tie. */
function mayTie({tied = [], moreTied = false, rule}: EventOf<'choose'>, page: Page): boolean {
	return tied.includes(page) || moreTied || rule === 'drawn';
}

/** Whether a page is a right answer for one of a run's evictions: its victim, or a page that ties with it. */
export function * isRightVictim(page: Page, {step, index, victim, choice}: Eviction, run: Run): Task<boolean> {
	if (page === victim || choice === undefined || !mayTie(choice, page)) {
		return page === victim;
	}

	// A log that was cut off lacks some of the future that OPT saw, so the simulator is held to the log's victims.
	const earlier = run.saved ? yield * victimsBefore(run, step) : [];
	const victimAt = (at: number): Page | undefined => at === index ? page : earlier.at(at);
	const source = following(run, ({totals}) => victimAt(totals.evictions)).open();
	yield * advanceTo(source, step - 1);
	const before = {...source.state.totals};
	return evictionsIn(source.record(), before).some(other => other.index === index && other.victim === page);
}

function fillsFreeFrame(events: readonly Event[]): boolean {
	return events.some(event => event.type === 'find-frame' && event.frame !== none);
}

/** Whether the answer has as many victims, marks and faults as the run. */
function addsUp({faults, victims, pattern, physical}: Answer, totals: Totals, uncounted: number): boolean {
	const pairs = [
		[victims?.length, totals.evictions],
		[pattern?.length, totals.accesses],
		[physical?.length, totals.accesses],
		[faults, totals.faults - uncounted],
	];
	return pairs.every(([claimed, actual]) => claimed === undefined || claimed === actual);
}

function victimMistake(victims: readonly Page[], evictions: readonly Eviction[]): VictimMistake | undefined {
	const wrong = evictions.find(({index, victim}) => victim !== victims[index]);
	return wrong && {...wrong, claimedVictim: victims[wrong.index] ?? none};
}

/** A step's events and evictions, with the state before or after it. */
type TakenStep = {step: number; events: readonly Event[]; evictions: readonly Eviction[]; state: State};

/** What is wrong with a claim about a step's physical address, if anything is. A tie is not allowed for. */
export function addressMistake(claim: Claim, taken: TakenStep, run: Run): AddressMistake | undefined {
	const {step, events, evictions, state} = taken;
	const destination = destinationOf(events, run, state);
	if (isRightClaim(claim, destination, run)) {
		return undefined;
	}

	const offset = claim.kind === 'address' ? Number(BigInt(claim.numeral) % BigInt(run.trace.pageSize!)) : undefined;
	const claimedVictim = offset === outcomeOf(events).access.offset ? victimImplied(claim, run, state) : none;
	// Of several victims, an address does not say which was meant.
	const implied = evictions.length === 1 && claimedVictim !== none ? {...evictions[0], claimedVictim} : undefined;
	return {
		step, claim, destination, implied,
	};
}

/** Adds a step to the tally of physical addresses, and returns its mistake. */
function markAddress(claim: Claim, taken: TakenStep, run: Run, tally: Translations): AddressMistake | undefined {
	const mistake = addressMistake(claim, taken, run);
	const {address} = destinationOf(taken.events, run, taken.state);
	if (mistake) {
		tally.wrong++;
	} else if (claim.kind === 'fault' && address !== undefined) {
		tally.served.push({step: taken.step, address});
	}

	return mistake;
}

/** Compares an answer with a run, victim for victim: a tie is not allowed for. */
function * mark(answer: Answer, run: Run, countsFills: boolean): Task<Marking> {
	const {victims, pattern, physical} = answer;
	const source = run.open();
	const {state} = source;
	const {totals} = state;
	const translations: Translations = {wrong: 0, served: []};
	let mistake: Mistake | undefined;
	let uncounted = 0;
	while (!source.finished) {
		const before = {accesses: totals.accesses, evictions: totals.evictions};
		const events = source.record();
		const step = totals.accesses;
		const {result} = outcomeOf(events);
		const isUncounted = !countsFills && fillsFreeFrame(events);
		uncounted += isUncounted ? 1 : 0;
		// A soft fault is a fault like any other here.
		const actual = isUncounted ? 'hit' : (result === 'soft' ? 'fault' : result!);
		if (pattern && pattern[step - 1] !== actual) {
			mistake ??= {step, claimed: pattern[step - 1], actual};
		}

		const evictions = victims ?? physical ? evictionsIn(events, before) : [];
		const claim = physical?.at(step - 1);
		const ofAddress = claim && markAddress(claim, {
			step, events, evictions, state,
		}, run, translations);
		mistake ??= (victims && victimMistake(victims, evictions)) ?? ofAddress;
		if (step % stepsBetweenYields === 0) {
			yield step / run.trace.length;
		}
	}

	const right = mistake === undefined && addsUp(answer, totals, uncounted);
	return {
		right, mistake, faults: totals.faults, evictions: totals.evictions, translations,
	};
}

/** The victim that an answer names, or else the one that its address for the present access implies. */
function victimClaimed({victims, physical}: Answer, run: Run, state: State): Page | undefined {
	const {evictions, accesses} = state.totals;
	return victims ? victims[evictions] : victimImplied(physical![accesses - 1], run, state);
}

/** Any tied victim is right. Without `countsFills`, a fault that finds a free frame is not counted as one. */
export function * judge(answer: Answer, run: Run, countsFills = true): Task<Judgement> {
	const strict = yield * mark(answer, run, countsFills);
	const {mistake} = strict;
	const implied = mistake && 'claim' in mistake && !answer.victims ? mistake.implied : undefined;
	const choice = mistake && 'victim' in mistake ? mistake : implied;
	if (choice === undefined || !(yield * isRightVictim(choice.claimedVictim, choice, run))) {
		return {...strict, run};
	}

	const followed = following(run, state => victimClaimed(answer, run, state));
	return {...yield * mark(answer, followed, countsFills), run: followed, tie: choice};
}
