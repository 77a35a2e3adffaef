import {
	none, type Event, type EventOf, type Page,
} from '../../log/events.ts';
import {outcomeOf} from '../../reports/outcome.ts';
import {percent} from '../../reports/wording.ts';
import type {Session} from './session.ts';

export type Question = {step: number; access: EventOf<'access'>; about: 'outcome' | 'victim'};

/** The choices of victim that made room for the access's own page. A random one cannot be worked out, so it is not asked. */
function choicesIn(events: readonly Event[]): Array<EventOf<'choose'>> {
	const loaded = events.findIndex(event => event.type === 'load');
	return events.slice(0, Math.max(0, loaded)).filter(event => event.type === 'choose').filter(({rule}) => rule !== 'drawn');
}

/** Asks about the next access before it is shown. Only the first answer to each question counts, and none once it has been shown. */
export class Quiz {
	/** What is said of the latest answer. */
	feedback: {right: boolean; text: string} | undefined;
	private readonly marks: boolean[] = [];
	private readonly answered = new Set<string>();
	/** The furthest step that has been on screen while it was asking. */
	private shown = 0;
	/** The step whose outcome has been answered, while its victim is asked. */
	private pending: number | undefined;

	constructor(private readonly session: Session, public on: boolean) {}

	get score(): string {
		const [right, all] = [this.marks.filter(Boolean).length, this.marks.length];
		return `Score ${right}/${all}${all > 0 ? ` (${percent(right / all, 0)})` : ''}`;
	}

	/** There is one whenever the cursor rests between two accesses. */
	get question(): Question | undefined {
		const {timeline, runs, playback, showsCurve} = this.session;
		const step = timeline.step + 1;
		const events = timeline.eventsOf(step);
		if (!this.on || events === undefined || !timeline.atStepEnd || runs.sideBySide || showsCurve || playback.direction !== 0) {
			return undefined;
		}

		return {step, access: events[0] as EventOf<'access'>, about: this.pending === step ? 'victim' : 'outcome'};
	}

	/** Called before each key. */
	noteShown(): void {
		this.shown = this.on ? Math.max(this.shown, this.session.timeline.step) : this.shown;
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
	}

	answerOutcome(claimed: 'hit' | 'fault'): void {
		const {step} = this.question!;
		const events = this.session.timeline.eventsOf(step)!;
		const {result} = outcomeOf(events);
		const actual = result === 'soft' ? 'fault' : result!;
		// A segmentation fault is a fault of a kind.
		const right = (claimed === 'hit') === (actual === 'hit');
		this.record(right, right ? `Right: a ${actual}.` : `No: a ${actual}.`);
		if (right && choicesIn(events).length > 0) {
			this.pending = step;
		} else {
			this.reveal(step, right);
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

		const {step} = this.question!;
		const choices = choicesIn(timeline.eventsOf(step)!);
		const victim = `page ${pages.label(choices[0].page)}`;
		const exact = choices.some(choice => choice.page === page);
		const right = exact || this.isTied(page, choices[0]);
		this.record(right, exact ? `Right: page ${pages.label(page)}.` : (right ? `Right: a tie. Here ${victim} goes.` : `No: ${victim} goes.`));
		this.reveal(step, right);
		return undefined;
	}

	/** A long tie is not listed whole. The others in it are then those of which the policy knows just the same. */
	private isTied(page: Page, {page: victim, tied = [], moreTied}: EventOf<'choose'>): boolean {
		const {state} = this.session.timeline;
		const values = state.shape.containers
			.filter(spec => !spec.internal)
			.flatMap<{get(page: Page): number}>(spec => spec.kind === 'bit' ? state[spec.name] : state.columns.get(spec.name) ?? []);
		return tied.includes(page) || (moreTied === true && state.lock.get(page) === 0 && values.every(value => value.get(page) === value.get(victim)));
	}

	private record(right: boolean, text: string): void {
		const {step, about} = this.question!;
		if (step > this.shown && !this.answered.has(`${step} ${about}`)) {
			this.answered.add(`${step} ${about}`);
			this.marks.push(right);
		}

		this.feedback = {right, text};
	}

	/** A miss is explained by stepping through the access, from its outcome on. */
	private reveal(step: number, right: boolean): void {
		this.pending = undefined;
		this.session.goTo(step, right ? undefined : 1);
	}
}
