import {
	addressMistake, evictionsIn, isRightVictim, type Eviction,
} from '../analysis/check/judge.ts';
import {
	claimAdvice, claimIn, destinationOf, type Claim,
} from '../analysis/check/physical.ts';
import {outcomeOf} from '../analysis/outcome.ts';
import {isAboutTranslation} from '../analysis/translation.ts';
import {
	none, pageOf, type EventOf, type Page,
} from '../log/events.ts';
import {destinationText} from '../reports/check/translation-sentences.ts';
import {percent} from '../text/numbers.ts';
import type {Position} from '../timeline/player.ts';
import type {Task} from '../timeline/task.ts';
import type {Timeline} from '../timeline/timeline.ts';
import {
	addressMiss, outcomeMiss, victimMiss, type Miss,
} from './quiz-misses.ts';

export type Question = {step: number; access: EventOf<'access'>; about: 'outcome' | 'address' | 'victim'};

/** What the quiz needs of its session. */
type Stepping = {
	readonly timeline: Timeline;
	/** Whether the screen shows one run, and stands still. */
	readonly isAtRest: boolean;
	goTo(step: number): void;
	follow(label: string, finder: Task<Position>, nowhere: string): void;
};

/** The evictions that make room for the next access's page. A random one cannot be worked out, so it is not asked. */
function evictionsAhead(timeline: Timeline): Eviction[] {
	const events = timeline.eventsOf(timeline.step + 1)!;
	const loaded = events.findIndex(event => event.type === 'load' && event.page === pageOf(events[0]));
	const evictions = evictionsIn(events.slice(0, Math.max(0, loaded)), timeline.state.totals);
	return evictions.filter(({choice}) => choice !== undefined && choice.rule !== 'drawn');
}

function asksAddress({offset}: EventOf<'access'>, {run}: Timeline): boolean {
	return offset !== undefined && isAboutTranslation(run);
}

const endOf = (step: number): Position => ({step, applied: Number.POSITIVE_INFINITY});

/** Asks about the next access. Only the first answer to each question counts, and none once the access is shown. */
export class Quiz {
	/** What is said of the latest answer. */
	feedback: {right: boolean; text: string; miss?: Miss} | undefined;
	/** The wrong answers among those that count. */
	readonly misses: Miss[] = [];
	private readonly marks: boolean[] = [];
	private readonly answered = new Set<string>();
	/** The furthest step that has been on screen while it was asking. */
	private shown = 0;
	/** The step whose outcome has been answered, while its victim is asked. */
	private pending: number | undefined;
	/** The step whose address has been answered. Its translation stays in sight until the user goes on. */
	private reviewed: number | undefined;
	/** The address being typed for a step, and why it was not taken, if it was not. */
	private draft: {step: number; text: string; advice?: string} | undefined;
	/** How far the reason for a miss is scrolled, or with no miss the review of them all. */
	private scroll: {miss: Miss | undefined; rows: number} | undefined;

	constructor(private readonly session: Stepping, public on: boolean) {}

	get score(): string {
		const [right, all] = [this.marks.filter(Boolean).length, this.marks.length];
		return `Score ${right}/${all}${all > 0 ? ` (${percent(right / all, 0)})` : ''}`;
	}

	get isReviewing(): boolean {
		const {step, length, atStepEnd} = this.session.timeline;
		return this.reviewed === step && atStepEnd && step < length;
	}

	/** The miss that was just made, until the cursor moves on from it. */
	get freshMiss(): Miss | undefined {
		const {timeline, isAtRest} = this.session;
		return this.on && isAtRest && timeline.applied === 1 ? this.feedback?.miss : undefined;
	}

	/** The run ends with a review of the misses. */
	get showsMisses(): boolean {
		const {timeline: {step, length, atStepEnd}, isAtRest} = this.session;
		return this.on && isAtRest && step === length && atStepEnd && this.misses.length > 0;
	}

	get scrolled(): number {
		return this.scroll?.miss === this.freshMiss ? this.scroll?.rows ?? 0 : 0;
	}

	set scrolled(rows: number) {
		this.scroll = {miss: this.freshMiss, rows};
	}

	/** There is one whenever the cursor rests between two accesses, and no answer is being reviewed. */
	get question(): Question | undefined {
		const {timeline, isAtRest} = this.session;
		const step = timeline.step + 1;
		const events = timeline.eventsOf(step);
		if (!this.on || events === undefined || !timeline.atStepEnd || !isAtRest || this.isReviewing) {
			return undefined;
		}

		const access = events[0] as EventOf<'access'>;
		const first = asksAddress(access, timeline) ? 'address' : 'outcome';
		return {step, access, about: this.pending === step ? 'victim' : first};
	}

	get typed(): string {
		return this.draft?.step === this.session.timeline.step + 1 ? this.draft.text : '';
	}

	get advice(): string | undefined {
		return this.typed === '' ? undefined : this.draft!.advice;
	}

	type(text: string): void {
		this.noteShown();
		this.draft = {step: this.session.timeline.step + 1, text};
	}

	/** Called before each key. */
	noteShown(): void {
		const {step} = this.session.timeline;
		this.shown = this.on ? Math.max(this.shown, step) : this.shown;
		this.reviewed = this.reviewed === step ? step : undefined;
	}

	/** The questions are about other runs now. The score stays. */
	reset(): void {
		this.answered.clear();
		this.shown = 0;
		this.withdraw();
	}

	withdraw(): void {
		this.pending = undefined;
		this.feedback = undefined;
		this.draft = undefined;
		this.reviewed = undefined;
	}

	answerOutcome(claimed: 'hit' | 'fault'): void {
		const {timeline} = this.session;
		const question = this.question!;
		const {step} = question;
		const {result} = outcomeOf(timeline.eventsOf(step)!);
		const actual = result === 'soft' ? 'fault' : result!;
		// A segmentation fault is a fault of a kind.
		if ((claimed === 'hit') !== (actual === 'hit')) {
			const explain = (): Miss => outcomeMiss(timeline, claimed, actual);
			this.session.follow('Checking', this.missed(question, `No: a ${actual}.`, explain), '');
			return;
		}

		this.record(question, `Right: a ${actual}.`);
		if (evictionsAhead(timeline).length > 0) {
			this.pending = step;
		} else {
			this.session.goTo(step);
		}
	}

	/** Judges what has been typed. A text that is no answer stays, to be fixed. */
	answerAddress(): void {
		const {typed} = this;
		const claim = claimIn(typed);
		this.draft = claim ? undefined : {...this.draft!, advice: claimAdvice(typed)};
		if (claim) {
			this.session.follow('Checking', this.judgeAddress(claim, this.question!), '');
		}
	}

	/** Returns what is wrong with the text, if it names no page in memory. */
	answerVictim(text: string): string | undefined {
		const {timeline} = this.session;
		const {pages} = timeline.run.trace;
		const page = pages.find(text.trim());
		if (page === undefined || timeline.state.frames.frameOf(page) === none) {
			return 'Name a page that is in a frame.';
		}

		this.session.follow('Checking', this.judgeVictim(page, this.question!), '');
		return undefined;
	}

	/** An address tells which page goes, so only an answer of "fault" is followed by the question about the victim. */
	private * judgeAddress(claim: Claim, question: Question): Task<Position> {
		const {timeline} = this.session;
		const {run, state} = timeline;
		const {step} = question;
		const events = timeline.eventsOf(step)!;
		const taken = {
			step, events, evictions: evictionsIn(events, state.totals), state,
		};
		const mistake = addressMistake(claim, taken, run);
		const implied = mistake?.implied;
		const isTie = implied !== undefined && (yield * isRightVictim(implied.claimedVictim, implied, run));
		const fact = destinationText(destinationOf(events, run, state), run);
		if (mistake && !isTie) {
			const position = yield * this.missed(question, `No: ${fact}.`, () => addressMiss(timeline, mistake));
			this.reviewed = step;
			return position;
		}

		this.record(question, isTie ? `Right: a tie. Here it is ${fact}.` : `Right: ${fact}.`);
		if (claim.kind === 'fault' && evictionsAhead(timeline).length > 0) {
			// The address would give the victim away.
			this.feedback = {right: true, text: 'Right: a page fault.'};
			this.pending = step;
			return endOf(step - 1);
		}

		this.reviewed = step;
		return endOf(step);
	}

	/** Leads to where the answer is shown. A tie deep in a long run takes a while to judge. */
	private * judgeVictim(page: Page, question: Question): Task<Position> {
		const {timeline} = this.session;
		const {pages} = timeline.run.trace;
		const evictions = evictionsAhead(timeline);
		const eviction = evictions.find(({victim}) => victim === page) ?? evictions[0];
		const right = yield * isRightVictim(page, eviction, timeline.run);
		const victim = `page ${pages.label(eviction.victim)}`;
		const praise = page === eviction.victim ? `Right: ${victim}.` : `Right: a tie. Here ${victim} goes.`;
		const explain = (): Miss => victimMiss(timeline, page, eviction.victim);
		const position = right ? endOf(question.step) : yield * this.missed(question, `No: ${victim} goes.`, explain);
		if (right) {
			this.record(question, praise);
		}

		this.pending = undefined;
		this.reviewed = asksAddress(question.access, timeline) ? question.step : undefined;
		return position;
	}

	/** The reason is read at the end of the access. The cursor then waits at its start, to step through it. */
	private * missed(question: Question, text: string, explain: () => Miss): Task<Position> {
		yield * this.session.timeline.seek(question.step);
		this.record(question, text, explain());
		return {step: question.step, applied: 1};
	}

	private record({step, about}: Question, text: string, miss?: Miss): void {
		const right = miss === undefined;
		if (step > this.shown && !this.answered.has(`${step} ${about}`)) {
			this.answered.add(`${step} ${about}`);
			this.marks.push(right);
			this.misses.push(...miss ? [miss] : []);
		}

		this.feedback = {right, text, miss};
	}
}
