import {fileURLToPath} from 'node:url';
import {loadScenario} from '../../source/inputs/scenarios/load.ts';
import {withDefaults} from '../../source/options/parse.ts';
import {captionsByAccess} from '../../source/timeline/points.ts';
import {simulation} from '../../source/timeline/run.ts';
import {showApp} from './stepper.jsx';

export const examples = fileURLToPath(new URL('../../examples/', import.meta.url));

/** Opens a lesson in the stepper, with its captions and its panels. */
export async function showLesson(name, settings = {}) {
	const {trace, given, script} = await loadScenario(`${examples}${name}.yaml`, {}, () => {});
	const run = simulation(trace, withDefaults(given));
	const app = await showApp(run, {script: {...script, panels: given.panels}, sweep: given.sweep, ...settings});
	return {...app, run, notes: captionsByAccess(script.points)};
}

/** Presses a key, and lets any work that it starts come to its end. */
export async function click(app, key) {
	const screen = await app.press(key);
	const {worker, runs} = app.session();
	return worker.busy || runs.hasBackgroundWork ? app.wait(100) : screen;
}
