import type {Invocation} from '../options/command.ts';
import {writeOutput} from '../terminal/output.ts';
import {logText} from '../timeline/log-writer.ts';
import {readOneRun} from './input.ts';

export async function main(invocation: Invocation): Promise<void> {
	const {run, options, files, script} = await readOneRun(invocation);
	const source = run.open();
	const progress = (): number => source.state.totals.accesses / run.trace.length;
	await writeOutput(logText(run, source, script), {output: options.output, input: files, progress});
}
