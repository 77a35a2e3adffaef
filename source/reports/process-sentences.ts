import type {EventOf} from '../log/events.ts';
import {
	accesses, counted, grouped, time,
} from '../text/numbers.ts';
import {capitalized} from '../text/wording.ts';
import type {Trace} from '../traces/trace.ts';

type Facts = Record<string, number>;

/** For each reason that a process changes its state. `who` is "process A", or "the process" if it has no name. */
const changes = new Map(Object.entries<(who: string, facts: Facts, event: EventOf<'process'>) => string>({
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
		? `the out-of-memory killer ends ${who} to stop the thrashing: it holds most pages, ${grouped(pages)}.`
		: `admission control swaps out ${who}: it holds most pages, ${grouped(pages)}.`,
	'swap-full': (who, {pages}, {process}) =>
		`swap is full, with a dirty page to save. The out-of-memory killer ends ${who}${process === undefined ? '' : `: it holds most pages, ${grouped(pages)}`}.`,
	fits: (who, {needs, spare}) => `${who} is readmitted: its working set of ${grouped(needs)} fits in the ${counted(spare, 'frame')} to spare.`,
	alone: who => `${who} is readmitted: no other is left to run.`,
}));

export function processSentence(event: EventOf<'process'>, facts: Facts, {pages}: Trace): string {
	const who = event.process === undefined ? 'the process' : `process ${pages.processName(event.process)}`;
	return capitalized(changes.get(event.rule)?.(who, facts, event) ?? `${who} is ${event.to}.`);
}

export function thrashingSentence(on: boolean, {waited, ran, demand, frames}: Facts): string {
	const sets = `working sets need ${counted(demand, 'page')} and memory holds ${grouped(frames)}`;
	const times = `the processor has lately waited ${time(waited)} for the disk and run ${time(ran)}`;
	return on ? `Thrashing: ${sets}; ${times}.` : `The thrashing is over: ${demand > frames ? times : sets}.`;
}
