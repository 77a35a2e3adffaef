import {pagesOfProcesses} from '../machine/setup.ts';
import {changedOptions} from '../options/parse.ts';
import {
	flagName, mechanismGroups, optionNamed, optionsIn, type OptionName, type Options,
} from '../options/table.ts';
import {accesses, counted, size} from '../text/numbers.ts';
import {listed} from '../text/wording.ts';
import type {Run} from '../timeline/run.ts';

/** How the input was read. */
export function describeInput({trace, saved}: Pick<Run, 'trace' | 'saved'>): string {
	const {pages, pageSize} = trace;
	// A prepared trace or a saved log may also list pages that are never accessed.
	const mayListMore = (trace.base ?? saved) !== undefined;
	const accessed = mayListMore ? pagesOfProcesses(trace).reduce((sum, count) => sum + count, 0) : pages.count;
	const ofSize = pageSize === undefined ? '' : ` of ${size(pageSize)}`;
	const {count} = pages.processes;
	const inProcesses = count === 0 ? '' : ` in ${counted(count, 'process', 'processes')}`;
	const contents = `${accesses(trace.length)} to ${counted(accessed, 'page')}${ofSize}${inProcesses}`;
	return `Read as ${saved ? 'a saved log of ' : ''}${trace.readAs}: ${contents}.`;
}

function describeOption(name: OptionName, options: Options): string {
	const {kind} = optionNamed(name);
	const entries = kind.asData && (options[name] as unknown[]).length;
	const noun = name === 'preload' ? ['page', 'pages'] : ['entry', 'entries'];
	const value = entries === undefined ? kind.write(options[name]) : counted(entries, noun[0], noun[1]);
	return value === true ? flagName(name) : `${flagName(name)} ${value}`;
}

/** The policies, the frames, and each other option that is not the default. */
export function describeSetup(...runs: Run[]): string[] {
	const [{options}] = runs;
	const valuesOf = (name: 'policy' | 'frames'): string[] => [...new Set(runs.map(run => String(run.options[name])))];
	const frames = valuesOf('frames');
	const changed = changedOptions(options, optionsIn(['convention', ...mechanismGroups, 'processes', 'chance']));
	return [
		valuesOf('policy').join(', '),
		frames.length > 1 ? `${listed(frames)} frames` : counted(options.frames, 'frame'),
		...changed.map(name => describeOption(name, options)),
	];
}
