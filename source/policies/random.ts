import type seedrandom from 'seedrandom';
import alea from 'seedrandom/lib/alea.js';
import {none, type Frame, type Page} from '../log/events.ts';
import type {Policy, PolicyContext, PolicyDefinition} from './policy.ts';

/** Random replacement (Belady, 1966). It knows nothing about the pages, so no pattern of accesses can fool it. */
class Random implements Policy {
	private draw: seedrandom.StatefulPRNG<seedrandom.State.Alea>;

	constructor(private readonly context: PolicyContext) {
		this.draw = alea(`${context.stream} ${context.options.seed}`, {state: true});
		context.scratch.keep({
			save: () => this.draw.state(),
			restore: (state: seedrandom.State.Alea) => {
				this.draw = alea('', {state});
			},
		});
	}

	chooseVictim(): Page {
		const {frames, log} = this.context;
		for (;;) {
			const frame = this.preferredFrame() ?? (frames.first + Math.floor(this.draw() * frames.count));
			const page = frames.pageIn(frame);
			if (this.context.mayEvict(page)) {
				log.emit?.({
					type: 'choose', page, rule: 'drawn', facts: {frame},
				});
				return page;
			}
		}
	}

	/** Every page is tied with every other, so an answer that is being checked may name any of this policy's. */
	private preferredFrame(): Frame | undefined {
		const {context} = this;
		const {frames} = context;
		const page = context.prefer?.() ?? none;
		const frame = context.mayEvict(page) ? frames.frameOf(page) : none;
		return frame >= frames.first && frame < frames.first + frames.count ? frame : undefined;
	}
}

export const random: PolicyDefinition = {
	name: 'random',
	aliases: ['rand'],
	summary: 'Evicts any page, each as likely as the next',
	options: ['seed'],
	victimReasons: {
		drawn: ({itsFrame}) => `the draw fell on ${itsFrame}`,
	},
	create: context => new Random(context),
};
