import type seedrandom from 'seedrandom';
import alea from 'seedrandom/lib/alea.js';
import {none, type Page} from '../log/events.ts';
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
			// Every page is tied with every other.
			const preferred = this.context.prefer?.() ?? none;
			const offset = this.context.mayEvict(preferred) ? frames.frameOf(preferred) - frames.first : none;
			const frame = frames.first + (offset >= 0 && offset < frames.count ? offset : Math.floor(this.draw() * frames.count));
			const page = frames.pageIn(frame);
			if (this.context.mayEvict(page)) {
				log.emit?.({
					type: 'choose', page, rule: 'drawn', facts: {frame},
				});
				return page;
			}
		}
	}
}

export const random: PolicyDefinition = {
	name: 'random',
	aliases: ['rand'],
	summary: 'Evicts any page, each as likely as the next',
	options: ['seed'],
	create: context => new Random(context),
};
