// Sentences about the scheduler and load control.
import type {EventOf, Facts} from '../log/events.ts';
import {
	accesses, counted, grouped, time,
} from '../text/numbers.ts';
import {capitalized} from '../text/wording.ts';
import {factsOf, type SentenceTable} from './sentence-table.ts';

/** `who` is "process A", or "the process" if it has no name. */
type ProcessSentence = (who: string, facts: Facts, event: EventOf<'process'>) => string;

const holdsMost = (pages: number): string => `it holds most pages, ${grouped(pages)}`;

/** For each rule by which a process changes its state. */
export const processRules = new Map(Object.entries<ProcessSentence>({
	starts: who => `${who} runs.`,
	switch: who => `context switch: ${who} runs.`,
	'gives-way': who => `${who} gives way.`,
	quantum: (who, {quantum}) => `${who} has had its ${accesses(quantum)}, and goes to the back of the queue.`,
	fault: who => `${who} blocks until its page arrives.`,
	'no-frame': who => `${who} must wait: every frame is locked or under I/O.`,
	arrived: who => `${who} has its page: it wakes, at the back of the queue.`,
	'has-frame': who => `${who} has its frame at last: it wakes, at the back of the queue.`,
	finished: who => `${who} is done, and frees its frames and blocks.`,
	thrashing: (who, {pages}, {to}) => to === 'killed'
		? `the out-of-memory killer ends ${who} to stop the thrashing: ${holdsMost(pages)}.`
		: `admission control swaps out ${who}: ${holdsMost(pages)}.`,
	'swap-full'(who, {pages}, {process}) {
		const kill = `The out-of-memory killer ends ${who}${process === undefined ? '' : `: ${holdsMost(pages)}`}.`;
		return `swap is full, with a dirty page to save. ${kill}`;
	},
	fits(who, {needs, spare}) {
		const room = `the ${counted(spare, 'frame')} to spare`;
		return `${who} is readmitted: its working set of ${grouped(needs)} fits in ${room}.`;
	},
	alone: who => `${who} is readmitted: no other is left to run.`,
}));

export const processSentences = {
	process(event, _, {trace: {pages}}) {
		const who = event.process === undefined ? 'the process' : `process ${pages.processName(event.process)}`;
		return capitalized(processRules.get(event.rule)?.(who, factsOf(event), event) ?? `${who} is ${event.to}.`);
	},
	idle: ({from, to}) => `No process can run: the processor idles for ${time(to - from)}.`,
	thrashing(event) {
		const {waited, ran, demand, frames} = factsOf(event);
		const sets = `working sets need ${counted(demand, 'page')} and memory holds ${grouped(frames)}`;
		const times = `the processor has lately waited ${time(waited)} for the disk and run ${time(ran)}`;
		const over = `The thrashing is over: ${demand > frames ? times : sets}.`;
		return event.on ? `Thrashing: ${sets}; ${times}.` : over;
	},
} satisfies Partial<SentenceTable>;
