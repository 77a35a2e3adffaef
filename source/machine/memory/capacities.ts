import type {Page} from '../../log/events.ts';
import {counted} from '../../text/numbers.ts';
import {bufferSize, shareSizes, type Setup} from '../setup.ts';

/** How many pages a share of the frames can hold, and what a refusal calls it, such as "process A's 2 frames". */
export type Capacity = {size: number; name: string};

/** The capacity of every share, and that of the share that a page belongs to. */
export function capacitiesOf({trace, options}: Setup): {all: Capacity[]; of(page: Page): Capacity} {
	const {pages} = trace;
	const sizes = shareSizes(trace, options);
	if (sizes.length === 1) {
		const size = sizes[0] - bufferSize(options);
		const whole = {size, name: counted(size, 'frame') + (bufferSize(options) > 0 ? ' outside the buffer' : '')};
		return {all: [whole], of: () => whole};
	}

	const all = sizes.map((size, process) => {
		const name = `process ${pages.processName(process)}'s ${counted(size, 'frame')}`;
		return {size, name};
	});
	return {all, of: page => all[pages.index.owner(page)]};
}
