import type {Page} from '../../log/events.ts';
import type {Parts} from '../parts.ts';
import {canSegfault, permissionsOf, type Permissions} from '../setup.ts';

/** The valid and protection bits, which refuse an access before it can change anything. */
export class Protection {
	static of(parts: Parts): Protection | undefined {
		return canSegfault(parts.options) ? new Protection(parts) : undefined;
	}

	private readonly permissions: Permissions;

	private constructor(private readonly parts: Parts) {
		this.permissions = permissionsOf(parts.trace, parts.options);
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
