// What is decided about a page, and why. These change no state.
import {define} from './definition.ts';
import {hasFrame} from './memory.ts';
import type {Page, Why} from './terms.ts';

export type Reason = {page: Page} & Why;

/** The pages that rank equal with a victim, and the `--tie` rule that picked it. `moreTied` says the list is cut. */
export type Tie = {tied?: Page[]; moreTied?: boolean; tie?: string};

const reasonFields = {page: 'page', rule: 'word', facts: 'facts?'} as const;
const tieFields = {tied: 'pages?', moreTied: 'flag?', tie: 'word?'} as const;

/** The policy looks at a page and spares it. */
const probe = define<{type: 'probe'} & Reason>({
	type: 'probe',
	fields: reasonFields,
	canFollow: hasFrame,
});

export const longestReason = 300;

/** The policy picks its victim. Only a user's policy gives a `reason` in words. */
const choose = define<{type: 'choose'} & Reason & Tie & {reason?: string}>({
	type: 'choose',
	fields: {...reasonFields, ...tieFields, reason: 'prose?'},
	canFollow: hasFrame,
});

/** The TLB picks the entry to replace. */
const tlbChoose = define<{type: 'tlb-choose'} & Reason>({
	type: 'tlb-choose',
	fields: reasonFields,
	canFollow: hasFrame,
});

/** Any other reason that the policy or the machine gives. */
const remark = define<{type: 'remark'} & Reason>({
	type: 'remark',
	fields: reasonFields,
});

export const decisionEvents = [probe, choose, tlbChoose, remark];
