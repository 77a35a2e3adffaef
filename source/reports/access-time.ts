// What one access costs: its reads of the page table, its trips to the disk, and the time that they add up to.
import {Paging} from '../analysis/paging.ts';
import type {Event} from '../log/events.ts';
import {durationOf} from '../machine/times.ts';
import {grouped, roundedTime, time} from '../text/numbers.ts';
import {capitalized} from '../text/wording.ts';
import type {Timeline} from '../timeline/timeline.ts';

const numberWords = ['no', 'one', 'two', 'three', 'four', 'five', 'six', 'seven', 'eight'];

function some(count: number, noun: string): string {
	return `${numberWords.at(count) ?? grouped(count)} ${noun}${count === 1 ? '' : 's'}`;
}

const translating = new Set<Event['type']>(['tlb-hit', 'tlb-miss', 'table-read', 'hit', 'fault']);

/**
Such as "Two reads of the page table, then the data: 300 ns." The time is what the step adds to the elapsed time.
There is none to tell without a TLB or levels, nor for a scheduled process's fault, which waits in the disk's queue.
*/
export function accessTimeSentence({events, state, run}: Timeline): string | undefined {
	const {options, trace} = run;
	const {countsReads} = Paging.of(run);
	const own = events.filter(({type}) => translating.has(type));
	const count = (type: Event['type']): number => own.filter(event => event.type === type).length;
	if (own.length === 0 || (!countsReads && options.tlb === 0) || (trace.starts && count('fault') > 0)) {
		return undefined;
	}

	const isTrip = (event: Event): boolean => (event.type === 'page-in' || event.type === 'page-out') && !event.joins;
	const trips = trace.starts ? 0 : events.filter(event => isTrip(event)).length;
	const reads = countsReads ? count('table-read') : 1 - count('tlb-hit');
	const parts = [
		...count('tlb-hit') + count('tlb-miss') > 0 ? ['the TLB'] : [],
		...reads > 0 ? [`${some(reads, 'read')} of the page table`] : [],
		...trips > 0 ? [trips === 1 ? 'the disk' : `${some(trips, 'trip')} to disk`] : [],
	];
	const hasData = count('hit') > 0 || (count('fault') > 0 && !options.frozen);
	const running = own.reduce((sum, event) => sum + durationOf(event, state.totals, options), 0);
	const total = trips > 0 ? roundedTime(running + (trips * options.diskTime)) : time(running);
	return `${capitalized(parts.join(', '))}, ${hasData ? 'then the data' : 'and no data'}: ${total}.`;
}
