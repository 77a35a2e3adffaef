import type {Bits} from '../log/containers/bits.ts';
import type {Column} from '../log/containers/column.ts';
import {none, type Facts, type Page} from '../log/events.ts';
import {Hand, underHand} from './hand.ts';
import type {
	Policy, PolicyContext, PolicyDefinition, Preloaded,
} from './policy.ts';

/**
WSClock (Carr and Hennessy, 1981): a clock that approximates the working set. The hand stamps the time on pages that
it finds used.
*/
class WsClock implements Policy {
	private readonly hand: Hand;
	private readonly use: Bits;
	private readonly dirty: Bits;
	private readonly stamp: Column;
	private readonly time: {now: number};

	constructor(private readonly context: PolicyContext) {
		this.hand = new Hand(context);
		this.use = context.bit('use');
		this.dirty = context.bit('dirty');
		this.stamp = context.column({name: 'stamp', unit: 'access'});
		this.time = context.scratch.keepNumbers({now: 1});
	}

	onLoad(page: Page): void {
		this.stamp.set(page, this.time.now);
	}

	onPreload(page: Page, {time}: Preloaded): void {
		this.stamp.set(page, time);
	}

	afterAccess(): void {
		this.time.now++;
	}

	chooseVictim(): Page {
		const {hand, dirty} = this;
		const old = hand.turn(page => this.isOldAndClean(page));
		if (old !== none) {
			return hand.take(old, 'old-and-clean', this.ageOf(old));
		}

		const clean = hand.turn(page => dirty.get(page) === 0);
		return clean === none ? hand.take(hand.inspect(), 'none-clean') : hand.take(clean, 'first-clean');
	}

	private ageOf(page: Page): {age: number; window: number} {
		return {age: this.time.now - this.stamp.get(page), window: this.context.options.window};
	}

	private isOldAndClean(page: Page): boolean {
		const {hand, use, context} = this;
		const facts = this.ageOf(page);
		if (use.get(page) === 1) {
			hand.spare(page, 'stamp-used');
			this.stamp.set(page, this.time.now);
			use.set(page, 0);
		} else if (facts.age <= facts.window) {
			hand.spare(page, 'in-window', facts);
		} else if (this.dirty.get(page) === 1) {
			hand.spare(page, 'old-but-dirty', facts);
			context.writeOut(page);
		} else {
			return true;
		}

		return false;
	}
}

const withAge = (page: string, {age}: Facts, frame: string): string => `${underHand(page, frame)}, aged ${age}`;

export const wsclock: PolicyDefinition = {
	name: 'wsclock',
	summary: 'A hand takes a clean page older than --window',
	options: ['window', 'useBitOnLoad', 'hand'],
	victimReasons: {
		'old-and-clean': ({it}, {age, window}) => `${it} is clean and aged ${age}, past the window of ${window}`,
		'first-clean': ({it}) => `a turn found none old and clean, and ${it} is the first clean one`,
		'none-clean': ({it}) => `no page is clean, and ${it} is under the hand`,
	},
	sentences: {
		'stamp-used': (page, _, frame) => `${underHand(page, frame)}, use bit 1: stamp it with the time and pass on.`,
		'in-window'(page, facts, frame) {
			return `${withAge(page, facts, frame)}: it is within the window of ${facts.window}.`;
		},
		'old-but-dirty': (page, facts, frame) => `${withAge(page, facts, frame)} but dirty: write it out and pass on.`,
	},
	create: context => new WsClock(context),
};
