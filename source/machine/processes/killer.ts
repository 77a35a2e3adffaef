import type {Totals} from '../../log/totals.ts';
import type {Mechanism} from '../mechanism.ts';
import {killsOnThrashing, type Setup} from '../setup.ts';

function remark({kills}: Totals, setup: Setup): string {
	const wasSwapFull = kills > 0 && !killsOnThrashing(setup);
	return wasSwapFull ? 'swap was full when a dirty page had to go' : 'by the out-of-memory killer';
}

/** Both a full swap and `--on-thrash kill` have the `Reaper` kill a process, so their total stands apart from both. */
export const outOfMemoryKiller: Mechanism = {
	options: [],
	totals: [{key: 'kills', row: {label: 'kills', remark}}],
	isOn: ({trace, options}) => trace.starts !== undefined || options.anonymous,
};
