import type {Options} from '../options/table.ts';
import {InputError} from '../text/errors.ts';
import type {Trace} from '../traces/trace.ts';
import {mechanisms} from './mechanisms.ts';

/** Throws an `InputError` with the reason if a run cannot be made. The machine relies on this check. */
export function refuseContradictions(trace: Trace, options: Options): void {
	for (const mechanism of mechanisms) {
		const reason = mechanism.refusal?.({trace, options});
		if (reason !== undefined) {
			throw new InputError(reason);
		}
	}
}
