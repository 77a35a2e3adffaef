import {registries} from '../inputs/registries.ts';
import {noteUnusedByWorkload} from '../inputs/unused.ts';
import type {Invocation} from '../options/command.ts';
import {withDefaults} from '../options/parse.ts';
import {tell} from '../terminal/messages.ts';
import {writeOutput} from '../terminal/output.ts';
import {InputError} from '../text/errors.ts';
import {workloadLines} from '../traces/workloads/generate.ts';

export async function main({words, given}: Invocation): Promise<void> {
	const options = withDefaults(given);
	if (options.workload === undefined || words.length > 0) {
		const names = registries.workloads.map(({name}) => name).join(', ');
		throw new InputError(`generate takes no input, only a workload: -w and one of ${names}.`);
	}

	noteUnusedByWorkload(given, tell);
	await writeOutput(workloadLines(options.workload, options), {output: options.output});
}
