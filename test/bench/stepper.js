import {
	inTurns, medianOf, ratio, timeNode, timePagestep,
} from './measure.js';
import {TimedStepper} from './timed-stepper.js';

const words = ['7 0 1w 2 0 3w 0 4 2 3 0 3w 2 1 2 0 1 7 0 1', '-p', 'clock'];

async function firstFrame() {
	const start = performance.now();
	const stepper = new TimedStepper(words);
	await stepper.time('', 'access 0/');
	stepper.close();
	return performance.now() - start;
}

/** How quickly it starts and answers on a short string, against the time that Node takes to start. */
export async function * stepper() {
	const timeRun = () => timePagestep('run', ...words);
	const {node, run, first} = await inTurns(21, {node: timeNode, run: timeRun, first: firstFrame});
	yield ratio('node -e 0', node, node);
	yield ratio('first frame', first, node, 8);
	yield ratio('run on a short string', run, node, 3);

	const live = new TimedStepper(words);
	await live.time('', 'access 0/');
	const forwards = await live.timeEach(20, 'l', index => `access ${index + 1}/`);
	const backwards = await live.timeEach(20, 'h', index => `access ${19 - index}/`);
	const byAccess = [...forwards, ...backwards];
	const byEvent = await live.timeEach(200, 'j', () => '\u001B[');
	live.close();
	yield ratio('key to paint, by access', medianOf(byAccess, 'milliseconds'), node, 0.45);
	yield ratio('key to paint, by event', medianOf(byEvent, 'milliseconds'), node, 0.45);
	yield {name: 'bytes for a step by access', value: medianOf(byAccess, 'bytes')};
	yield {name: 'bytes for a step by event', value: medianOf(byEvent, 'bytes'), most: 1500};
	const clearing = [...byAccess, ...byEvent].filter(({text}) => /\u001B(?:\[[0-3]?J|c)/.test(text));
	yield {name: 'steps that clear the screen', value: clearing.length, most: 0};
}
