import {counted} from '../../text/numbers.ts';
import type {Mechanism} from '../mechanism.ts';
import {
	bufferSize, isLocal, policyOf, watermarks, type Setup,
} from '../setup.ts';

const withoutProcesses = ' without processes, such as A:1 B:1 or --processes 2';

const hasProcesses = ({trace}: Setup): boolean => trace.pages.processes.count > 0;

function refuseGlobal({trace, options}: Setup): string | undefined {
	const isInterleaved = trace.starts !== undefined && trace.pages.processes.count > 1;
	if (isInterleaved && policyOf(options).foresees) {
		const reason = 'the order of their accesses depends on its own choices';
		return `${options.policy} needs --scope local when processes are scheduled: ${reason}.`;
	}

	return undefined;
}

function refuseLocal({trace, options}: Setup): string | undefined {
	const {count} = trace.pages.processes;
	if (count > options.frames) {
		const problem = `there are ${count} processes and ${counted(options.frames, 'frame')}`;
		return `Under --scope local each process needs a frame of its own, but ${problem}.`;
	}

	const daemon = watermarks(options) && 'The daemon with its watermarks';
	const shared = bufferSize(options) > 0 ? 'The page buffer' : daemon;
	const conflict = 'keeps frames for all processes, but --scope local gives every frame to one';
	return shared && `${shared} ${conflict}. Use --scope global.`;
}

/** Global or local replacement among several processes. `shareSizes` divides the frames, and `makeShares` runs them. */
export const replacementScope: Mechanism = {
	options: ['scope', 'allocation'],
	panel: {id: 'processes', missing: withoutProcesses},
	isOn: hasProcesses,
	refusal: setup => isLocal(setup.trace, setup.options) ? refuseLocal(setup) : refuseGlobal(setup),
	noEffect(option, setup) {
		if (option === 'allocation') {
			return isLocal(setup.trace, setup.options) ? undefined : ' without processes and --scope local';
		}

		return hasProcesses(setup) ? undefined : withoutProcesses;
	},
};
