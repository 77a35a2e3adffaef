/** What the head of a column, or the label of a row, says that it holds. */
export type Meaning = 'page' | 'address' | 'process' | 'op' | 'dirty' | 'size' | 'index' | 'result';

/** `Page_No.` and `pageNo` as `page no`. */
function wordsOf(head: string): string {
	return head.replaceAll(/([a-z])([A-Z])/g, '$1 $2').toLowerCase().replaceAll(/[^a-z\d]+/g, ' ').trim();
}

const plainHeads: Array<[Meaning, RegExp]> = [
	['page', /^(?:(?:virtual |logical )?pages? ?(?:id|no|nr|num|number)?|vpn|(?:page )?ref(?:erence)?s?(?: string)?)$/],
	['address', /^(?:(?:virtual |logical |memory |mem |v ?)?addr(?:ess(?:es)?)?|va)$/],
	['process', /^(?:pid|proc(?:ess)?(?: ?(?:id|no|number|name))?)$/],
	['op', /^(?:op|operation|r ?w|read ?write|(?:access )?(?:type|mode|kind))$/],
	['dirty', /^(?:(?:is )?(?:write|written|dirty|modified)|modify|store|w)(?: bit)?$/],
	['size', /^(?:size|bytes|length|len)$/],
	['index', /^(?:time(?: ?stamp| step)?|step|t|i|n|no|nr|index|seq|clock|tick|access)$/],
	['result', /^(?:(?:page )?(?:frames?|faults?)(?: \w+)?|f\d|hits?(?: miss)?|miss|result|evicted|victim|physical.*)$/],
];

const looseHeads: Array<[Meaning, RegExp]> = [
	['page', /^(?!.*\b(?:size|faults?|frames?|table|count|hits?)\b).*\bpages?\b/],
	['address', /^(?!.*\b(?:size|physical)\b).*\baddr(?:ess(?:es)?)?\b/],
];

export function meaningOf(head: string): Meaning | undefined {
	return head === '#' ? 'index' : plainHeads.find(([, pattern]) => pattern.test(wordsOf(head)))?.[0];
}

/** The same for a head that only mentions pages or addresses, such as "requested page". */
export function likelyMeaningOf(head: string): Meaning | undefined {
	return meaningOf(head) ?? looseHeads.find(([, pattern]) => pattern.test(wordsOf(head)))?.[0];
}

export const holdsPages = (meaning: Meaning | undefined): boolean => meaning === 'page' || meaning === 'address';
