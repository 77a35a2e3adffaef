// A step by access is told in one headline, with its reason and how it turns out.
import type {Departure, Movements} from '../analysis/movements.ts';
import {internal, nextUseColumn} from '../log/containers/specs.ts';
import {
	pageOf, type Event, type EventOf, type Page,
} from '../log/events.ts';
import {counted} from '../text/numbers.ts';
import {capitalized, listed} from '../text/wording.ts';
import type {Timeline} from '../timeline/timeline.ts';
import {accessTimeSentence} from './access-time.ts';
import {hindsightSentence} from './hindsight-sentence.ts';
import {earlyEndSentence} from './machine-sentences.ts';
import {frameName} from './sentence-table.ts';
import {reasonFor, sentenceFor, tieSentence} from './sentences.ts';
import {siteSentence} from './site-sentences.ts';
import {isUnranked, settingOf} from './story.ts';

export type Mood = 'good' | 'bad' | 'middling' | 'neutral';

/** A line under the headline. `label` is one word, such as "why". */
export type Detail = {label: string; text: string};

export type Headline = {
	badge: string;
	mood: Mood;
	text: string;
	/** The same in fewer words, to keep it to one line, and in the fewest, for a narrow window. */
	compact?: string;
	brief: string;
	/** In order of importance. */
	details: Detail[];
};

const mostNamed = 4;

/** `page 1`, `pages 1 and 2`, or `20 pages`. */
export function namedPages(labels: readonly string[]): string {
	const named = `${labels.length > 1 ? 'pages' : 'page'} ${listed(labels)}`;
	return labels.length > mostNamed ? counted(labels.length, 'page') : named;
}

class Teller {
	readonly access: EventOf<'access'>;
	readonly page: string;

	constructor(readonly timeline: Timeline, readonly movements: Movements) {
		this.access = timeline.events[0] as EventOf<'access'>;
		this.page = this.label(this.access.page);
	}

	label(page: Page): string {
		return this.timeline.run.trace.pages.label(page);
	}

	pages(pages: readonly Page[]): string {
		return namedPages(pages.map(page => this.label(page)));
	}

	tell(label: string, event: Event | undefined): Detail[] {
		const setting = event && settingOf(this.timeline, this.timeline.events.indexOf(event));
		return event ? [{label, text: sentenceFor(event, setting!)}] : [];
	}
}

function segfaultHeadline({page, access, movements, timeline}: Teller, {cause}: EventOf<'segfault'>): Headline {
	const lastRead = movements.latest('table-read');
	const earlyEnd = lastRead && earlyEndSentence(lastRead, timeline.run);
	const state = cause === 'invalid' ? 'not valid' : 'read-only';
	return {
		badge: 'SEGFAULT',
		mood: 'bad',
		text: `Page ${page} is ${state}, so the ${access.write ? 'write' : 'read'} is refused.`,
		brief: `Page ${page} is ${state}.`,
		details: earlyEnd ? [{label: 'why', text: earlyEnd}] : [],
	};
}

function hitHeadline(teller: Teller, hit: EventOf<'hit'>): Headline {
	const {page, access, movements, timeline: {events}} = teller;
	const frame = frameName(hit.frame, teller.timeline);
	const brief = `Page ${page} is in ${frame}.`;
	const isOwn = (event: Event): boolean => 'page' in event && event.page === access.page;
	const own = events.slice(0, 64).filter(event => isOwn(event));
	const dirtied = own.some(event => event.type === 'bit' && event.bit === 'dirty' && event.to === 1);
	const writing = dirtied ? ' The write makes it dirty.' : '';
	const isPolicys = (event: Event): boolean => event.type === 'move' && !event.lists.startsWith(internal.tlb);
	const effect = own.find(event => isPolicys(event) || isUnranked(event))
		?? own.find(event => event.type === 'set' || (event.type === 'bit' && event.bit === 'use'));
	if (movements.latest('tlb-miss')) {
		const text = `Page ${page} is not in the TLB. The page table gives ${frame}.${writing}`;
		return {
			badge: 'TLB MISS', mood: 'middling', text, brief, details: [],
		};
	}

	const byTlb = movements.latest('tlb-hit') !== undefined;
	return {
		badge: byTlb ? 'TLB HIT' : 'HIT',
		mood: 'good',
		text: `${byTlb ? `The TLB says that page ${page} is in ${frame}.` : brief}${writing}`,
		brief,
		details: byTlb ? [] : teller.tell('so', effect),
	};
}

function fate({eviction, write}: Departure): string {
	if (eviction?.buffered) {
		return 'now in the buffer';
	}

	return write ? 'now written out' : 'which is clean';
}

function faultHeadline(teller: Teller, {soft}: EventOf<'fault'>): Headline {
	const {page, access, movements} = teller;
	const load = movements.latest('load', access.page);
	const isNew = movements.latest('zero-fill', access.page) !== undefined;
	const where = soft ? 'is still in the buffer' : (isNew ? 'is new' : 'is on disk');
	const opening = `Page ${page} ${where}.`;
	const badge: Omit<Headline, 'text' | 'brief'> = {
		badge: soft ? 'SOFT FAULT' : 'FAULT', mood: soft ? 'middling' : 'bad', details: [],
	};
	if (teller.timeline.run.options.frozen) {
		const details = [{label: 'so', text: 'There is no physical address: a frozen machine serves no fault.'}];
		const text = `Page ${page} is not in memory.`;
		return {
			...badge, text, brief: text, details,
		};
	}

	if (load === undefined) {
		// Nothing has been read or filled with zeros yet, so the step does not tell where the page is.
		const brief = soft ? opening : `Page ${page} is not in memory.`;
		return {...badge, text: `${brief} It gets no frame in this step.`, brief};
	}

	const frame = frameName(load.frame, teller.timeline);
	const loadedAt = teller.timeline.events.indexOf(load);
	const victim = movements.departures.findLast(({chosenAt}) => chosenAt <= loadedAt);
	if (victim === undefined) {
		const taking = soft ? `keeps ${frame}` : `takes free ${frame}`;
		return {...badge, text: `${opening} It ${taking}.`, brief: `Page ${page} ${taking}.`};
	}

	const other = `page ${teller.label(victim.page)}`;
	const taking = `${soft ? 'keeps' : 'takes'} ${frame}`;
	const departure = victim.eviction?.buffered ? 'goes to the buffer' : (victim.write ? 'is written out' : 'leaves');
	const leaving = `${other} ${departure}`;
	const outcome = victim.frame === load.frame ? ` from ${other}, ${fate(victim)}` : `, and ${leaving}`;
	return {
		...badge,
		text: `${opening} It ${taking}${outcome}.`,
		compact: `Page ${page} ${taking}${outcome}.`,
		brief: `Page ${page} in, ${other} out.`,
	};
}

const fullTurn = 'Its use bit was set, but the first round of the search cleared it.';

/** Whether the search went all the way round, and so found the victim's use bit as it had itself left it. */
function wasSparedOnce({events}: Timeline, {page, chosenAt}: Departure): boolean {
	const own = events.filter((event, index) => index < chosenAt && pageOf(event) === page);
	return own.some(({type}) => type === 'probe') && own.some(event => event.type === 'bit' && event.bit === 'use');
}

/** Why the first victim was chosen, and how that turns out. */
function victimDetails({timeline, movements, access}: Teller, hidesFuture: boolean): Detail[] {
	const victim = movements.departures.at(0);
	if (victim === undefined) {
		return [];
	}

	const setting = settingOf(timeline, victim.chosenAt - 1);
	// A page may also leave a working set, with no other waiting for its frame. Nothing above tells of that.
	const load = movements.latest('load', access.page);
	const isTold = movements.latest('daemon') ?? (load && victim.chosenAt <= timeline.events.indexOf(load));
	const tie = tieSentence(victim.choice, timeline.run.trace);
	// A policy that knows the future has told it in its reason.
	const isForetold = timeline.state.columns.has(nextUseColumn);
	const later = hidesFuture || isForetold ? undefined : hindsightSentence(victim.page, timeline, setting);
	const sweep = wasSparedOnce(timeline, victim) ? [{label: 'first', text: fullTurn}] : [];
	return [
		{label: isTold ? 'why' : 'out', text: reasonFor(victim.choice, setting)},
		...sweep,
		...later === undefined ? [] : [{label: 'later', text: later}],
		...tie === undefined ? [] : [{label: 'tie', text: tie}],
	];
}

const conflictMiss = 'It is a conflict miss: the TLB has room, but not in this page\'s set.';

/** What the mechanisms did that the headline leaves out. */
function mechanismDetails(teller: Teller): Detail[] {
	const {movements} = teller;
	const woke = movements.all('daemon').find(({awake}) => awake);
	const evicted = teller.pages(movements.departures.map(({page}) => page));
	const ahead = movements.all('page-in').filter(event => event.ahead).map(({page}) => page);
	const writes = movements.all('page-out');
	const clustered = writes.some(({joins}) => joins) ? teller.pages(writes.map(({page}) => page)) : undefined;
	const lone = writes.find(write => !movements.departures.some(departure => departure.write === write));
	const conflict = movements.all('tlb-miss').find(({conflict}) => conflict);
	return [
		...woke ? [{label: 'then', text: `With ${woke.free} free, the daemon evicts ${evicted}.`}] : [],
		...ahead.length > 0 ? [{label: 'also', text: `The disk reads ahead: ${teller.pages(ahead)}.`}] : [],
		...clustered ? [{label: 'also', text: `One write saves ${clustered}.`}] : teller.tell('also', lone),
		...conflict ? [{label: 'why', text: conflictMiss}] : [],
		...teller.tell('cache', movements.latest('cache')),
	];
}

function minorDetails(teller: Teller): Detail[] {
	const {movements, access, timeline} = teller;
	const cost = accessTimeSentence(timeline);
	return [
		...teller.tell('TLB', movements.latest('tlb-choose')),
		...cost === undefined ? [] : [{label: 'time', text: cost}],
		...teller.tell('where', movements.latest('physical', access.page)),
		...teller.tell('also', movements.latest('steal')),
	];
}

type News = Pick<Headline, 'badge' | 'mood'> & {event: Event};

const thrashingBegins = {badge: 'THRASHING', mood: 'bad'} as const;
const thrashingEnds = {badge: 'RECOVERED', mood: 'neutral'} as const;

/** What happens to the system as a whole matters more than the access that it follows. */
function systemNews({movements, timeline: {index, step}}: Teller): News[] {
	const spell = index.record.spellAt(step);
	const turns = movements.all('thrashing').filter(({on}) => (on ? spell?.from : spell?.to) === step);
	const badges = new Map([['killed', 'KILLED'], ['suspended', 'SUSPENDED']]);
	return [
		...movements.all('process').flatMap((event): News[] => {
			const badge = badges.get(event.to) ?? (event.from === 'suspended' ? 'READMITTED' : undefined);
			return badge === undefined ? [] : [{badge, mood: event.to === 'ready' ? 'neutral' : 'bad', event}];
		}),
		...turns.map((event): News => ({...event.on ? thrashingBegins : thrashingEnds, event})),
	];
}

function accessHeadline(teller: Teller): Headline {
	const {movements} = teller;
	const [segfault, fault] = [movements.latest('segfault'), movements.latest('fault')];
	if (segfault) {
		return segfaultHeadline(teller, segfault);
	}

	return fault ? faultHeadline(teller, fault) : hitHeadline(teller, movements.latest('hit')!);
}

/** The cursor must stand at the end of a step. */
export function headlineOf(timeline: Timeline, movements: Movements, hidesFuture: boolean): Headline {
	const teller = new Teller(timeline, movements);
	const own = accessHeadline(teller);
	const major = [...mechanismDetails(teller), ...victimDetails(teller, hidesFuture)];
	// What stops an access matters more than its time, and what a hit does to the policy matters less.
	const [before, after] = own.mood === 'bad' ? [own.details, []] : [[], own.details];
	const site = siteSentence(timeline);
	const who = site === undefined ? [] : [{label: 'who', text: site}];
	const details = [...before, ...major.slice(0, 1), ...who, ...major.slice(1), ...minorDetails(teller), ...after];
	const [lead, ...others] = systemNews(teller) as [News | undefined, ...News[]];
	if (lead === undefined) {
		return {...own, details};
	}

	const [{text: sentence}] = teller.tell('', lead.event);
	// The badge says it already.
	const text = capitalized(sentence.replace(/^Thrashing: /, ''));
	const access = {label: own.badge.split(' ').at(-1)!.toLowerCase(), text: own.text};
	const otherNews = others.flatMap(({event}) => teller.tell('also', event));
	return {
		...lead, text, brief: text, details: [...otherNews, access, ...details],
	};
}
