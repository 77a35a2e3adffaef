import type {Page} from '../../log/events.ts';
import {pagesIn} from '../../traces/page-set.ts';
import {givenState} from '../given-state.ts';
import type {Mechanism} from '../mechanism.ts';
import type {Parts} from '../parts.ts';
import {canSegfault, type Setup} from '../setup.ts';
import {fitsAddress, geometryOf, hasLevels} from './geometry.ts';

/** 1 for each page that is so. One that nothing speaks of is absent. */
export type Permissions = {valid?: Uint8Array; readOnly?: Uint8Array};

/** The pages whose numbers do not fit the address. Reading ahead from the highest page would come to such. */
export function pagesPastTheEnd(setup: Setup): Page[] {
	const {trace: {pages}, options} = setup;
	if (!hasLevels(options)) {
		return [];
	}

	const geometry = geometryOf(setup);
	const end = 2 ** geometry.pageBits;
	const past: Page[] = [];
	for (let page = 0; page < pages.count; page++) {
		// A BigInt is slow to make. Rounding never takes a number below a power of two that it has reached.
		const rounded = (pages.index.high(page) * (2 ** 32)) + pages.index.low(page);
		if (rounded >= end && !fitsAddress(pages.number(page), geometry)) {
			past.push(page);
		}
	}

	return past;
}

/** A copy of the bits, with these pages' set to `to`. If there were no bits, every other page has the opposite. */
function withBits(bits: Uint8Array | undefined, pages: Page[], to: number, count: number): Uint8Array | undefined {
	if (pages.length === 0) {
		return bits;
	}

	const changed = bits?.slice() ?? new Uint8Array(count).fill(1 - to);
	for (const page of pages) {
		changed[page] = to;
	}

	return changed;
}

function permissionsOfLists({trace: {pages}, options: {valid, readOnly}}: Setup): Permissions {
	return {
		valid: valid === undefined ? undefined : pagesIn(pages, valid, 'valid'),
		readOnly: readOnly === undefined ? undefined : pagesIn(pages, readOnly, 'read-only'),
	};
}

/** Throws an `InputError` if a list does not suit the input, as when it names an unknown process. */
export function permissionsOf(setup: Setup): Permissions {
	const {trace: {pages}, options} = setup;
	const {valid, readOnly} = permissionsOfLists(setup);
	const {invalid, unwritable} = givenState(pages, options);
	return {
		valid: withBits(valid, [...invalid, ...pagesPastTheEnd(setup)], 0, pages.count),
		readOnly: withBits(readOnly, unwritable, 1, pages.count),
	};
}

function refusal(setup: Setup): string | undefined {
	const {valid, readOnly} = permissionsOfLists(setup);
	for (const [page, row] of givenState(setup.trace.pages, setup.options).rows) {
		if (valid?.[page] === 0 && !row.invalid) {
			return `--valid leaves out page ${row.page}, but the given page table or TLB has it as valid.`;
		}

		if (readOnly?.[page] === 1 && row.protection?.includes('w')) {
			return `--read-only has page ${row.page}, but --page-table gives it the protection ${row.protection}.`;
		}
	}

	return undefined;
}

/** The valid and read-only bits, which refuse an access before it can change anything. */
export class Protection {
	static of(parts: Parts): Protection | undefined {
		return canSegfault(parts.options) ? new Protection(parts) : undefined;
	}

	private readonly permissions: Permissions;

	private constructor(private readonly parts: Parts) {
		this.permissions = permissionsOf(parts);
	}

	/** Whether the access at this index of the trace is a segfault. */
	refuses(index: number): boolean {
		const {accessed, writes} = this.parts.trace;
		const {valid, readOnly} = this.permissions;
		return valid?.[accessed[index]] === 0 || (writes?.[index] === 1 && readOnly?.[accessed[index]] === 1);
	}

	isValid(page: Page): boolean {
		return this.permissions.valid?.[page] !== 0;
	}

	segfault(page: Page): void {
		const {log, totals, processes} = this.parts.state;
		log.emit?.({type: 'segfault', page, cause: this.isValid(page) ? 'read-only' : 'invalid'});
		totals.segfaults++;
		processes.charge(processes.accounts.segfaults, page);
	}
}

export const protection: Mechanism = {
	options: ['valid', 'readOnly'],
	totals: [{
		key: 'segfaults',
		row: {label: 'segfaults', after: 'faults', remark: () => 'refused'},
		screen: {label: 'segfaults'},
	}],
	isOn: ({options}) => canSegfault(options),
	refusal,
	noEffect(option, setup) {
		const protectsNothing = option === 'readOnly' && !permissionsOfLists(setup).readOnly?.includes(1);
		return protectsNothing ? ': the input has none of its pages' : undefined;
	},
};
