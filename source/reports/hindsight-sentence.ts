import {hindsightOf} from '../analysis/hindsight.ts';
import {none, type Page} from '../log/events.ts';
import {isLocal} from '../machine/setup.ts';
import {accesses} from '../text/numbers.ts';
import {listed} from '../text/wording.ts';
import type {Timeline} from '../timeline/timeline.ts';
import type {Setting} from './sentences.ts';

/** How a choice of victim turns out, and what OPT would have done with the same pages in memory. */
export function hindsightSentence(victim: Page, timeline: Timeline, setting: Setting): string | undefined {
	const {run} = timeline;
	const hindsight = hindsightOf(timeline);
	if (hindsight === undefined) {
		return undefined;
	}

	const {pages} = run.trace;
	const owner = isLocal(run.trace, run.options) ? pages.index.owner(victim) : undefined;
	const next = hindsight.nextUse(victim, setting.now);
	const isOpt = run.options.policy === 'opt';
	const page = `Page ${pages.label(victim)}`;
	if (next === none) {
		const never = `is never needed again${isOpt ? '' : ': OPT could do no better'}`;
		return `${page} ${run.saved?.cutOff ? 'is not needed again before the log is cut off' : never}.`;
	}

	const needed = `${page} is needed again in ${accesses(next - setting.now)}`;
	const better = isOpt ? undefined : setting.lookBack(state => hindsight.optimal(state, setting.now, owner));
	if (better === undefined || (better.next === none && run.saved?.cutOff)) {
		return `${needed}.`;
	}

	if (better.pages[0] === victim) {
		return `${needed}; OPT would pick it too.`;
	}

	const labels = better.pages.map(page => pages.label(page));
	const choice = better.more ? `one never needed, such as page ${labels[0]}` : `page ${listed(labels, 'or')} here`;
	return `${needed}; OPT would pick ${choice}.`;
}
