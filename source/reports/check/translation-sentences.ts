// What `check` and the quiz say of a physical address.
import type {AddressMistake, Translations} from '../../analysis/check/judge.ts';
import type {Claim, Destination} from '../../analysis/check/physical.ts';
import type {Slip} from '../../analysis/check/slips.ts';
import {tlbPlaceOf} from '../../analysis/translation.ts';
import type {EventOf} from '../../log/events.ts';
import {isHex} from '../../options/numerals.ts';
import {counted, grouped} from '../../text/numbers.ts';
import type {Run} from '../../timeline/run.ts';
import type {Timeline} from '../../timeline/timeline.ts';
import {tlbSets} from '../../traces/listed-pages.ts';
import {wholeStep} from '../story.ts';
import {inBase, tagText} from '../translation/access-table.ts';

export function claimText(claim: Claim): string {
	return claim.kind === 'address' ? claim.numeral : `a ${claim.kind}`;
}

/** An address in the base of the input, and also in that of the answer if that is the other. */
function addressText(address: bigint, run: Run, claim?: Claim): string {
	const isOtherBase = claim?.kind === 'address' && isHex(claim.numeral) !== run.trace.pages.hex;
	const other = run.trace.pages.hex ? `${address} in decimal` : `0x${address.toString(16)}`;
	return isOtherBase ? `${inBase(run, address)} (${other})` : inBase(run, address);
}

/** Completes "it is ...". */
export function destinationText({result, address}: Destination, run: Run, claim?: Claim): string {
	if (address === undefined) {
		return result === 'fault' ? 'a page fault' : 'a segfault';
	}

	return `${result === 'fault' ? 'a page fault, and then ' : ''}${addressText(address, run, claim)}`;
}

export function addressClaimAndFact({claim, destination}: AddressMistake, run: Run): string {
	return `you have ${claimText(claim)}, but it is ${destinationText(destination, run, claim)}`;
}

const lookupTones = ['access', 'tlb-hit', 'tlb-miss', 'table-read'];
const workingTones = new Set([...lookupTones, 'hit', 'fault', 'segfault', 'choose', 'load']);
const mostWorking = 16;

/** How the access at the cursor is translated, a sentence for each step. */
export function workingLines({destination: {address}}: AddressMistake, timeline: Timeline): string[] {
	const {run, state, events} = timeline;
	const {page, offset = 0} = events[0] as EventOf<'access'>;
	const told = wholeStep(timeline, 1000, 200).filter(({tone}) => workingTones.has(tone));
	const [split, ...rest] = told.slice(0, mostWorking).map(({lines}) => lines[0]);
	const {set, tag} = tlbPlaceOf(page, run);
	const place = `In the TLB, that page has set ${inBase(run, set)} and tag ${tagText(run, tag)}.`;
	const lines = [split, ...tlbSets(run.options) > 1 ? [place] : [], ...rest];
	if (address === undefined) {
		return lines;
	}

	const size = run.trace.pageSize!;
	const frame = state.frameNumbers.spell(Number(address / BigInt(size)));
	const sum = `${frame} x ${inBase(run, size)} + ${inBase(run, offset)} = ${inBase(run, address)}`;
	return [...lines, `The physical address is frame x page size + offset: ${sum}.`];
}

const slipSentences: Record<Slip, string> = {
	'no-prefix': 'Your digits are right in hex, but without 0x before them or H after them they are decimal.',
	'needless-prefix': 'Your digits are right in decimal, but you wrote them as hex.',
	'frame-alone': 'Your answer is the number of the frame alone. The address has the offset too.',
	'no-shift': 'Your answer is the frame plus the offset. First multiply the frame by the page size.',
	'no-offset': 'Your answer is where the frame starts. Add the offset.',
	untranslated: 'Your answer is the virtual address. The frame must take the place of the page.',
	'offset-alone': 'Your answer is the offset alone. The address has the frame too.',
	'frame-as-hex': 'You seem to have taken the decimal digits of the frame\'s number for hex.',
	'frame-as-decimal': 'You seem to have taken the hex digits of the frame\'s number for decimal.',
	'address-as-decimal': 'You seem to have read the virtual address as decimal, but it is hex.',
};

export const slipSentence = (slip: Slip): string => slipSentences[slip];

export function tallyText({wrong}: Translations, all: number): string {
	if (all === 1) {
		return `your translation ${wrong === 0 ? 'matches' : 'differs'}`;
	}

	const some = `${grouped(wrong)} of your ${counted(all, 'translation')} ${wrong === 1 ? 'differs' : 'differ'}`;
	return wrong === 0 ? `${all === 2 ? 'both' : `all ${grouped(all)}`} of your translations match` : some;
}

const mostServedListed = 3;

/** A right answer of "fault" may not be all that the exercise wants, so it is told the rest. */
export function servedSentences({served}: Translations, run: Run): string[] {
	const more = served.length - mostServedListed;
	return [
		...served.slice(0, mostServedListed).map(({step, address}) =>
			`Access ${step} faults, as you say. Once the fault is served, its address is ${inBase(run, address)}.`),
		...more > 0 ? [`For the addresses of ${counted(more, 'more fault')}, use pagestep run.`] : [],
	];
}
