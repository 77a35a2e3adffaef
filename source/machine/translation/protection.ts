import type {Page} from '../../log/events.ts';
import {pagesIn} from '../../traces/page-set.ts';
import type {Mechanism} from '../mechanism.ts';
import type {Parts} from '../parts.ts';
import {canSegfault, type Setup} from '../setup.ts';

/** 1 for each page that is so. One whose option is not given is absent. */
export type Permissions = {valid?: Uint8Array; readOnly?: Uint8Array};

/** Throws an `InputError` if a list does not suit the input, as when it names an unknown process. */
export function permissionsOf({trace: {pages}, options: {valid, readOnly}}: Setup): Permissions {
	return {
		valid: valid === undefined ? undefined : pagesIn(pages, valid, 'valid'),
		readOnly: readOnly === undefined ? undefined : pagesIn(pages, readOnly, 'read-only'),
	};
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
		return valid?.[accessed[index]] === 0 || (writes[index] === 1 && readOnly?.[accessed[index]] === 1);
	}

	segfault(page: Page): void {
		const {log, totals, processes} = this.parts.state;
		log.emit?.({type: 'segfault', page, cause: this.permissions.valid?.[page] === 0 ? 'invalid' : 'read-only'});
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
	refusal(setup): undefined {
		// Reading the lists is the whole check.
		permissionsOf(setup);
	},
	noEffect(option, setup) {
		const protectsNothing = option === 'readOnly' && !permissionsOf(setup).readOnly?.includes(1);
		return protectsNothing ? ': the input has none of its pages' : undefined;
	},
};
