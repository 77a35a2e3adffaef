import {limits} from '../../options/limits.ts';
import type {Options} from '../../options/table.ts';
import {BadValue} from '../../options/values.ts';
import {InputError} from '../../text/errors.ts';
import {listed} from '../../text/wording.ts';
import type {NumberedLine} from '../lines.ts';
import {ostepPages} from '../workloads/ostep.ts';
import type {Format} from './format.ts';
import {
	badLine, hasLine, listedAddresses, numberFrom, PrintoutReader,
} from './ostep-printout.ts';

const argumentNames = [
	'addresses', 'addressfile', 'numaddrs', 'policy', 'clockbits', 'cachesize', 'maxpage', 'seed', 'notrace',
];

/** The script's policies, and those that make the same choices, ties included. */
const policyNames = new Map([
	['FIFO', 'fifo'],
	['LRU', 'lru'],
	['MRU', 'mru'],
	['OPT', 'opt'],
	['UNOPT', 'unopt'],
	['RAND', 'ostep-rand'],
	['CLOCK', 'ostep-clock'],
]);

const usualClockBits = 2;

/** One of its own arguments, or an access with its question or its answer. */
const signs = /^arg (?:addressfile|clockbits|cachesize)\b|^access: \d+ (?:hit\/miss\?|(?:hit|miss) \w+ ->)/i;

function policyIn(text: string): string {
	const policy = policyNames.get(text.toUpperCase());
	if (policy === undefined) {
		throw new BadValue(listed([...policyNames.keys()], 'or'));
	}

	return policy;
}

/** Python ignores the sign of a seed. */
const seedIn = (text: string): number => numberFrom(0)(text.replace(/^[-+]/, ''));

const isPage = (text: string): boolean => /^\d{1,19}$/.test(text);

function pagesIn(text: string): bigint[] {
	return text.split(' ').map(word => {
		if (!isPage(word)) {
			throw new BadValue('a list of page numbers');
		}

		return BigInt(word);
	});
}

class PolicyPrintout extends PrintoutReader {
	protected take(line: NumberedLine): void {
		const [, page] = /^access ?: ?(\S*)/i.exec(line.text) as Array<string | undefined> | undefined ?? [];
		if (page === undefined) {
			return;
		}

		if (!isPage(page)) {
			throw badLine(line, 'like "Access: 8"');
		}

		this.reading.builder.add(BigInt(page), false);
	}

	protected finish(): Partial<Options> {
		const {builder, note} = this.reading;
		if (!this.hasArguments) {
			note('The printout has no ARG lines, so the policy and the frames are those of -p and -f.');
			return {};
		}

		const policy = this.requiredArgument('policy', policyIn);
		const frames = this.requiredArgument('cachesize', numberFrom(1, limits.frames));
		// Without these two lines, the script's own draws could not be made again.
		const isRandom = policy.startsWith('ostep-');
		const seed = isRandom ? this.requiredArgument('seed', seedIn) : this.argument('seed', seedIn);
		const addresses = isRandom ? this.requiredArgument('addresses', String) : this.argument('addresses', String);
		const isFromFile = Boolean(this.argument('addressfile', String));
		const isDrawn = addresses === '-1' && !isFromFile;
		if (builder.added === 0 && this.argument('notrace', String) === 'True') {
			this.addFromArguments(isDrawn, isFromFile);
		}

		this.checkLength(isDrawn, isFromFile);
		const clockBits = this.argument('clockbits', numberFrom(0, limits.clockCount));
		return {
			policy,
			frames,
			seed,
			draws: isDrawn ? builder.added : undefined,
			// Given, it would also turn `clock` into a counting clock.
			clockMax: clockBits === usualClockBits ? undefined : clockBits,
		};
	}

	/** With `-N -c` the script prints only its arguments and its totals. */
	private addFromArguments(isDrawn: boolean, isFromFile: boolean): void {
		const {builder} = this.reading;
		if (isFromFile) {
			throw new InputError('The printout does not list the pages of its file. Run the script again without -N.');
		}

		if (isDrawn) {
			const pages = this.requiredArgument('maxpage', numberFrom(0));
			const nextPage = ostepPages(pages, this.requiredArgument('seed', seedIn));
			for (let left = this.requiredArgument('numaddrs', numberFrom(0, limits.accesses)); left > 0; left--) {
				builder.add(nextPage(), false);
			}
		} else {
			for (const page of this.requiredArgument('addresses', pagesIn)) {
				builder.add(page, false);
			}
		}
	}

	private checkLength(isDrawn: boolean, isFromFile: boolean): void {
		const {added} = this.reading.builder;
		if (isDrawn) {
			this.checkAddressCount(added, 'numaddrs', this.argument('numaddrs', numberFrom(0)));
		} else {
			const given = isFromFile ? undefined : this.argument('addresses', listedAddresses);
			this.checkAddressCount(added, 'addresses', given?.length);
		}
	}
}

/** What `paging-policy.py` prints: its arguments, and then a line such as `Access: 8` for each page. */
export const ostepPolicy: Format = {
	name: 'ostep-policy',
	summary: 'a printout of OSTEP\'s paging-policy.py',
	detect: sample => hasLine(sample, signs),
	open: reading => new PolicyPrintout(reading, argumentNames),
};
