import type {Bits} from '../../log/containers/bits.ts';
import type {Column} from '../../log/containers/column.ts';
import type {Page} from '../../log/events.ts';
import {InputError} from '../../text/errors.ts';
import {counted, grouped} from '../../text/numbers.ts';
import {shellWord} from '../../text/shell.ts';
import type {
	Policy, PolicyContext, PolicyDefinition, Preloaded, VictimReasons,
} from '../policy.ts';
import type {Candidate, Decide, Decision} from './decision.ts';
import {Mistake} from './mistake.ts';

/** Makes a policy of a user's function: it keeps what the function is told of each page, and records what it does. */
class Adapter implements Policy {
	private readonly loaded: Column;
	private readonly used: Column;
	private readonly count: Column;
	private readonly use: Bits;
	private readonly dirty: Bits;
	private readonly showState: (text: string) => void;
	/** The place of each preloaded page in the order of loading. It does not change once the run has begun. */
	private readonly preloaded = new Map<Page, number>();
	private state: Record<string, unknown> = {};

	constructor(
		private readonly context: PolicyContext,
		private readonly name: string,
		private readonly decide: Decide,
	) {
		this.loaded = context.column({name: 'loaded', unit: 'access'});
		this.used = context.column({name: 'used', unit: 'access'});
		this.count = context.column({name: 'count', unit: 'number'});
		this.use = context.bit('use');
		this.dirty = context.bit('dirty');
		this.showState = context.userState();
		// The recorded JSON would not give back such values as Infinity and undefined.
		context.scratch.keep({
			save: () => structuredClone(this.state),
			restore: (saved: Record<string, unknown>) => {
				this.state = structuredClone(saved);
			},
		});
	}

	onLoad(page: Page): void {
		const now = this.context.now();
		if (now === 0) {
			this.preloaded.set(page, this.preloaded.size + 1);
		} else {
			this.loaded.set(page, now);
			this.onHit(page);
		}
	}

	onPreload(page: Page, {count, time}: Preloaded): void {
		this.loaded.set(page, this.preloaded.get(page)! - this.preloaded.size);
		this.used.set(page, time);
		this.count.set(page, count);
	}

	onHit(page: Page): void {
		this.used.set(page, this.context.now());
		this.count.set(page, this.count.get(page) + 1);
	}

	onRemove(page: Page): void {
		if (!this.context.options.keepCounts) {
			this.count.set(page, 0);
		}
	}

	chooseVictim(): Page {
		const pages = this.evictablePages();
		const {victim, reason, cleared, state} = this.ask(pages.map(page => this.candidate(page)));
		for (const index of cleared) {
			this.use.set(pages[index], 0);
		}

		this.showState(state);
		this.context.log.emit?.({
			type: 'choose', page: pages[victim], rule: 'user-choice', reason,
		});
		return pages[victim];
	}

	private evictablePages(): Page[] {
		const {frames, mayEvict} = this.context;
		const pages: Page[] = [];
		for (let frame = frames.first; frame < frames.first + frames.count; frame++) {
			if (mayEvict(frames.pageIn(frame))) {
				pages.push(frames.pageIn(frame));
			}
		}

		return pages;
	}

	private candidate(page: Page): Candidate {
		const {frames, nameOf} = this.context;
		return {
			name: nameOf(page),
			frame: frames.numberOf(frames.frameOf(page)),
			loaded: this.loaded.get(page),
			used: this.used.get(page),
			count: this.count.get(page),
			use: this.use.get(page),
			dirty: this.dirty.get(page),
		};
	}

	private ask(candidates: readonly Candidate[]): Decision {
		try {
			return this.decide(candidates, this.state);
		} catch (error) {
			if (!(error instanceof Mistake)) {
				throw error;
			}

			// A comparison makes many runs, and the frames say which one it was.
			const {now, options} = this.context;
			const when = `At access ${grouped(now())} with ${counted(options.frames, 'frame')}`;
			throw new InputError(`${when}, ${this.name} ${error.message}`, {cause: error.cause});
		}
	}
}

/** For a choice that comes with no reason of its own. */
export const userReasons: VictimReasons = {
	'user-choice': ({it}) => `your function chose ${it}`,
};

export function userPolicy(name: string, decide: Decide): PolicyDefinition {
	return {
		name,
		summary: 'Evicts the page that your own function returns',
		options: ['useBitOnLoad', 'keepCounts'],
		victimReasons: userReasons,
		create: context => new Adapter(context, name, decide),
	};
}

/** Stands for the user's policy that a saved log names. The log replays without it, but nothing new can be run. */
export function unloadedPolicy(name: string): PolicyDefinition {
	const refusal = `A log never loads code. To run its policy again, add -p ${shellWord(name)} to the command.`;
	return {
		name,
		summary: '',
		victimReasons: userReasons,
		refusal,
		create() {
			throw new InputError(refusal);
		},
	};
}
