import {loadOneRun} from '../inputs/input.ts';
import {logText} from '../timeline/log-writer.ts';
import type {Invocation} from './catalog.ts';
import {tell} from './messages.ts';
import {writeOutput} from './output.ts';

export async function main(invocation: Invocation): Promise<void> {
	const {run, options, files, script} = await loadOneRun(invocation, tell);
	const source = run.open();
	await writeOutput(logText(run, source, script), {output: options.output, input: files, progress: () => source.state.totals.accesses / run.trace.length});
}
