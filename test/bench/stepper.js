import {zipfTrace} from './inputs.js';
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

const anyFrame = () => '\u001B[';
const clearing = frames => frames.filter(({text}) => /\u001B(?:\[[0-3]?J|c)/.test(text)).length;

/** Goes 20 accesses forwards from where the stepper stands, 20 back, and then 200 events forwards. */
async function stepsFrom(live, start) {
	const forwards = await live.timeEach(20, 'l', index => `access ${start + index + 1}/`);
	const backwards = await live.timeEach(20, 'h', index => `access ${start + 19 - index}/`);
	return {byAccess: [...forwards, ...backwards], byEvent: await live.timeEach(200, 'j', anyFrame)};
}

function * figuresOf({byAccess, byEvent}, node, prefix = '') {
	yield ratio(`${prefix}key to paint, by access`, medianOf(byAccess, 'milliseconds'), node, 0.45);
	yield ratio(`${prefix}key to paint, by event`, medianOf(byEvent, 'milliseconds'), node, 0.45);
	yield {name: `${prefix}bytes for an access`, value: medianOf(byAccess, 'bytes'), most: 2000};
	yield {name: `${prefix}bytes for an event`, value: medianOf(byEvent, 'bytes'), most: 600};
	yield {name: `${prefix}screen clears`, value: clearing([...byAccess, ...byEvent]), most: 0};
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
	const steps = await stepsFrom(live, 0);
	live.close();
	yield * figuresOf(steps, node);
}

/** What the map shows after so many more presses of `x`. */
const mapViews = {'the whole run': 0, '625,000 accesses': 2, '39 accesses': 7};

/** The map of ten million accesses, halfway through: the whole run, then zoomed in. */
export async function * map() {
	const [length, middle] = [1e7, 5e6];
	const live = new TimedStepper([zipfTrace(length), '-f', '10000', '--show', 'map']);
	await live.time('', 'access 0/');
	await live.time('G', `access ${length}/`);
	await live.time(`${middle}g`, `access ${middle}/`);
	const zooms = [];
	for (const [view, levels] of Object.entries(mapViews)) {
		zooms.push(...await live.timeEach(levels, 'x', anyFrame));
		const {node} = await inTurns(11, {node: timeNode});
		const steps = await stepsFrom(live, middle);
		await live.time(`${middle}g`, `access ${middle}/`);
		yield * figuresOf(steps, node, `${view}: `);
	}

	live.close();
	const {node} = await inTurns(11, {node: timeNode});
	yield ratio('key to paint, a zoom', medianOf(zooms, 'milliseconds'), node);
	yield {name: 'zooms that clear the screen', value: clearing(zooms), most: 0};
}
