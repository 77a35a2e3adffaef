import {anyOf, wholly} from '../patterns.ts';

/** What the head of a column, or the label of a row, says that it holds. */
export type Meaning = 'page' | 'address' | 'process' | 'op' | 'dirty' | 'size' | 'index' | 'result';

/** `Page_No.` and `pageNo` as `page no`. */
function wordsOf(head: string): string {
	const spaced = head.slice(0, 200).replaceAll(/([a-z])([A-Z])/g, '$1 $2');
	return spaced.toLowerCase().replaceAll(/[^a-z\d]+/g, ' ').trim();
}

const address = 'addr(?:ess(?:es)?)?';
const numberedPage = '(?:virtual |logical )?pages? ?(?:id|no|nr|num|number)?';
const framesOrFaults = String.raw`(?:page )?(?:frames?|faults?)(?: \w+)?`;

const usualHeads: Array<[Meaning, RegExp]> = [
	['page', wholly(numberedPage, 'vpn', '(?:page )?ref(?:erence)?s?(?: string)?')],
	['address', wholly(`(?:virtual |logical |memory |mem |v ?)?${address}`, 'va')],
	['process', wholly('pid', 'proc(?:ess)?(?: ?(?:id|no|number|name))?')],
	['op', wholly('op', 'operation', 'r ?w', 'read ?write', '(?:access )?(?:type|mode|kind)')],
	['dirty', wholly(`${anyOf('(?:is )?(?:write|written|dirty|modified)', 'modify', 'store', 'w')}(?: bit)?`)],
	['size', wholly('size', 'bytes', 'length', 'len')],
	['index', wholly('time(?: ?stamp| step)?', 'step', 't', 'i', 'n', 'no', 'nr', 'index|seq|clock|tick|access')],
	['result', wholly(framesOrFaults, String.raw`f\d`, 'hits?(?: miss)?', 'miss|result|evicted|victim', 'physical.*')],
];

/** A meaning, the word that suggests it, and the words that rule it out, as in "page size". */
const hints: Array<[Meaning, RegExp, RegExp]> = [
	['page', /\bpages?\b/, /\b(?:size|faults?|frames?|table|count|hits?)\b/],
	['address', new RegExp(String.raw`\b${address}\b`), /\b(?:size|physical)\b/],
];

export function meaningOf(head: string): Meaning | undefined {
	const words = wordsOf(head);
	return head === '#' ? 'index' : usualHeads.find(([, pattern]) => pattern.test(words))?.[0];
}

/** The same for a head that only mentions pages or addresses, such as "requested page". */
export function likelyMeaningOf(head: string): Meaning | undefined {
	const words = wordsOf(head);
	return meaningOf(head) ?? hints.find(([, hint, exception]) => hint.test(words) && !exception.test(words))?.[0];
}

export const holdsPages = (meaning: Meaning | undefined): boolean => meaning === 'page' || meaning === 'address';
