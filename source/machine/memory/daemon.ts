import {none} from '../../log/events.ts';
import {counted} from '../../text/numbers.ts';
import {residentFrames, watermarks, type Watermarks} from '../setup.ts';
import type {AddOn} from './add-on.ts';
import {freeFramesPanel} from './free-frames.ts';
import type {Kernel} from './kernel.ts';

/** The page daemon frees frames ahead of need, so that a fault seldom has to wait for an eviction. */
function runDaemon({memory, replacement, parts: {state: {log}}}: Kernel, {low, high}: Watermarks): void {
	const [share] = memory.shares;
	const {size, pages, policy} = share;
	if (size - pages.held >= low || pages.candidates === 0) {
		return;
	}

	log.emit?.({
		type: 'daemon', awake: true, free: size - pages.held, watermark: low,
	});
	while (size - pages.held < high && pages.candidates > 0) {
		replacement.evict(share, policy.chooseVictim(none), none);
	}

	log.emit?.({
		type: 'daemon', awake: false, free: size - pages.held, watermark: high,
	});
}

export const pageDaemon: AddOn = {
	options: ['lowWatermark', 'highWatermark'],
	panel: freeFramesPanel,
	isOn: ({options}) => watermarks(options) !== undefined,
	refusal({options}) {
		const {low = 0, high = 0} = watermarks(options) ?? {};
		if (low > high) {
			const problem = `--low-watermark ${low} is above --high-watermark ${high}`;
			return `${problem}: the daemon would wake with nothing to do.`;
		}

		if (high < residentFrames(options)) {
			return undefined;
		}

		const flag = options.highWatermark === undefined ? '--low-watermark' : '--high-watermark';
		const memory = `memory, which has ${counted(residentFrames(options), 'frame')} for resident pages`;
		return `${flag} ${high} would have the daemon empty ${memory}. Give a lower number.`;
	},
	attach(kernel): undefined {
		const marks = watermarks(kernel.parts.options)!;
		kernel.parts.hooks.add('afterAccess', () => runDaemon(kernel, marks));
	},
};
