import {simulate} from '../../source/index.ts';
import {runJsonWithSteps} from '../../source/reports/run-json.ts';

/** What `run --json --steps` prints for a run. */
export function resultOf(run) {
	return JSON.parse([...runJsonWithSteps(run, run.open())].join(''));
}

/** The same for typed references, with options as the user writes them. */
export const simulated = (text, options) => simulate(text, {...options, steps: true});

export const column = ({steps}, key) => steps.map(step => step[key]);
