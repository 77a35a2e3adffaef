import {optionNamed, optionsIn, flagName} from '../options/table.ts';
import type {Run} from '../timeline/run.ts';
import {accesses, counted, size} from './wording.ts';

/** How the input was read. */
export function describeInput({trace, saved}: Run): string {
	const {pages, pageSize} = trace;
	const ofSize = pageSize === undefined ? '' : ` of ${size(pageSize)}`;
	const inProcesses = pages.processes.count === 0 ? '' : ` in ${counted(pages.processes.count, 'process', 'processes')}`;
	return `Read as ${saved ? 'a saved log of ' : ''}${trace.readAs}: ${accesses(trace.length)} to ${counted(pages.count, 'page')}${ofSize}${inProcesses}.`;
}

/** The policy, the frames, and each convention that is not the default. */
export function describeSetup({options}: Run): string[] {
	const conventions = optionsIn(['convention'])
		.filter(name => options[name] !== optionNamed(name).default)
		.map(name => options[name] === true ? flagName(name) : `${flagName(name)} ${optionNamed(name).kind.write(options[name])}`);
	return [options.policy, counted(options.frames, 'frame'), ...conventions];
}
