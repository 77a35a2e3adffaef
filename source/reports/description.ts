import {pagesOfProcesses} from '../machine/setup.ts';
import {changedOptions} from '../options/parse.ts';
import {flagName, optionNamed, optionsIn} from '../options/table.ts';
import {accesses, counted, size} from '../text/numbers.ts';
import {listed} from '../text/wording.ts';
import type {Run} from '../timeline/run.ts';

/** How the input was read. */
export function describeInput({trace, saved}: Pick<Run, 'trace' | 'saved'>): string {
	const {pages, pageSize} = trace;
	const accessed = trace.base ?? saved ? pagesOfProcesses(trace).reduce((sum, count) => sum + count, 0) : pages.count;
	const ofSize = pageSize === undefined ? '' : ` of ${size(pageSize)}`;
	const inProcesses = pages.processes.count === 0 ? '' : ` in ${counted(pages.processes.count, 'process', 'processes')}`;
	return `Read as ${saved ? 'a saved log of ' : ''}${trace.readAs}: ${accesses(trace.length)} to ${counted(accessed, 'page')}${ofSize}${inProcesses}.`;
}

/** The policies, the frames, and each other option that is not the default. */
export function describeSetup(...runs: Run[]): string[] {
	const [{options}] = runs;
	const [policies, frames] = (['policy', 'frames'] as const).map(name => [...new Set(runs.map(run => String(run.options[name])))]);
	const conventions = changedOptions(options, optionsIn(['convention', 'mechanism', 'processes', 'chance'])).map(name => {
		const value = name === 'preload' ? counted(options.preload!.length, 'page') : optionNamed(name).kind.write(options[name]);
		return value === true ? flagName(name) : `${flagName(name)} ${value}`;
	});
	return [policies.join(', '), frames.length > 1 ? `${listed(frames)} frames` : counted(options.frames, 'frame'), ...conventions];
}
