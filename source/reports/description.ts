import {optionNamed, optionsIn, flagName} from '../options/table.ts';
import type {Run} from '../timeline/run.ts';
import {
	accesses, counted, listed, size,
} from './wording.ts';

/** How the input was read. */
export function describeInput({trace, saved}: Run): string {
	const {pages, pageSize} = trace;
	const ofSize = pageSize === undefined ? '' : ` of ${size(pageSize)}`;
	const inProcesses = pages.processes.count === 0 ? '' : ` in ${counted(pages.processes.count, 'process', 'processes')}`;
	return `Read as ${saved ? 'a saved log of ' : ''}${trace.readAs}: ${accesses(trace.length)} to ${counted(pages.count, 'page')}${ofSize}${inProcesses}.`;
}

/** The policies, the frames, and each convention that is not the default. */
export function describeSetup(...runs: Run[]): string[] {
	const [{options}] = runs;
	const [policies, frames] = (['policy', 'frames'] as const).map(name => [...new Set(runs.map(run => String(run.options[name])))]);
	const conventions = optionsIn(['convention', 'chance'])
		.filter(name => options[name] !== optionNamed(name).default)
		.map(name => options[name] === true ? flagName(name) : `${flagName(name)} ${optionNamed(name).kind.write(options[name])}`);
	return [policies.join(', '), frames.length > 1 ? `${listed(frames)} frames` : counted(options.frames, 'frame'), ...conventions];
}
