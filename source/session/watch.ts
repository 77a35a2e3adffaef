import {LineCursor} from '../analysis/line-cursor.ts';
import {pageOf, type Event} from '../log/events.ts';
import {eventTypes} from '../log/file/event-lines.ts';
import type {Matcher} from '../timeline/player.ts';
import type {Run} from '../timeline/run.ts';
import type {Timeline} from '../timeline/timeline.ts';
import {readCodeWatch, type CodeWatch} from './code-watch.ts';

/** An `exact` one stops on the event itself, the others at the end of its access. */
export type EventWatch = {label: string; matches: Matcher; exact: boolean};

/** Something to search the run for. */
export type Watch = EventWatch | CodeWatch;

const ofType = (type: Event['type']): Matcher => event => event.type === type;
const ofBit = (bit: string): Matcher => event => event.type === 'bit' && event.bit === bit;
const isUseOrMove: Matcher = ({type}) => type === 'access' || type === 'load' || type === 'evict';

export const faults: Watch = {label: 'fault', matches: ofType('fault'), exact: false};
export const evictions: Watch = {label: 'eviction', matches: ofType('evict'), exact: false};

const kinds = new Map<string, Matcher>([
	...eventTypes.map(type => [type, ofType(type)] as const),
	...Object.entries({
		switch: 'running', block: 'blocked', suspend: 'suspended', kill: 'killed',
	}).map(([name, state]) => [name, (event: Event) => event.type === 'process' && event.to === state] as const),
	['eviction', ofType('evict')],
	['write-back', ofType('page-out')],
	['read', event => event.type === 'access' && !event.write],
	['write', event => event.type === 'access' && event.write],
	...['present', 'use', 'dirty', 'lock'].map(bit => [bit, ofBit(bit)] as const),
]);

const usualKinds = 'hit, fault, evict, load, page-in, page-out, write, dirty, probe';
const rarerKinds = 'tlb-miss, segfault, daemon, switch, steal, thrashing';
const watchForms = 'A page, a kind of event, or both: 3, evict 3.';
const codeForms = 'A line, a function or a library: line 14, file.c:14, main, libc.';

export function watchHelp({trace: {program}}: Run): string {
	const forms = program ? `${codeForms} Or a page, a kind of event, or both.` : watchForms;
	return `${forms} Kinds: ${usualKinds}, ${rarerKinds}. Enter alone ends the watch.`;
}

/** Reads `3`, `page 3`, `evict` or `evict 3`. A page alone is watched for its accesses, loads and evictions. */
function readEventWatch(text: string, {trace: {pages}}: Run): Watch | {error: string} {
	const words = text.trim().split(/\s+/);
	const kind = words[0].toLowerCase();
	const ofKind = words.length === 1 && pages.find(words[0]) !== undefined ? undefined : kinds.get(kind);
	const afterKind = words.slice(ofKind ? 1 : 0);
	const rest = afterKind.filter((word, index) => word.toLowerCase() !== 'page' || index === afterKind.length - 1);
	if (ofKind && rest.length === 0) {
		return {label: kind, matches: ofKind, exact: true};
	}

	const page = rest.length === 1 ? pages.find(rest[0]) : undefined;
	if (page === undefined) {
		return {error: `"${rest.join(' ')}" is neither a page of this input nor a kind of event.`};
	}

	const matches = ofKind ?? isUseOrMove;
	const label = `${ofKind ? `${kind} of ` : ''}page ${pages.label(page)}`;
	return {label, matches: event => pageOf(event) === page && matches(event), exact: ofKind !== undefined};
}

/** In a traced program, whatever is neither a page nor a kind of event may name its code. */
export function readWatch(text: string, timeline: Timeline): Watch | {error: string} {
	const watch = readEventWatch(text, timeline.run);
	const cursor = LineCursor.of(timeline);
	const [first] = text.trim().toLowerCase().split(/\s/);
	const isAboutPage = first === 'page' || kinds.has(first) || /^\d\w*$/.test(first);
	return cursor && 'error' in watch && !isAboutPage ? readCodeWatch(text.trim(), cursor) : watch;
}
