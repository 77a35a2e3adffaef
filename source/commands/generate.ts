import {noteUnusedByWorkload} from '../inputs/unused.ts';
import {withDefaults} from '../options/parse.ts';
import {InputError} from '../text/errors.ts';
import {workloadLines} from '../traces/workloads/generate.ts';
import {registries, type Invocation} from './catalog.ts';
import {tell} from './messages.ts';
import {writeOutput} from './output.ts';

export async function main({words, given}: Invocation): Promise<void> {
	const options = withDefaults(given);
	if (options.workload === undefined || words.length > 0) {
		throw new InputError(`generate takes no input, only a workload: -w and one of ${registries.workloads.map(({name}) => name).join(', ')}.`);
	}

	noteUnusedByWorkload(given, tell);
	await writeOutput(workloadLines(options.workload, options), {output: options.output});
}
