import {execFileSync} from 'node:child_process';
import process from 'node:process';
import {cli, environment} from '../support/command.js';
import {zipfTrace} from './inputs.js';
import {
	inTurns, memoryProbe, ratio, timeNode, timePagestep,
} from './measure.js';

/** BENCH_CURVE_TRACE names a trace, such as the LIRS paper's sprite; otherwise one of that size is made. */
export async function * compare() {
	const trace = process.env.BENCH_CURVE_TRACE ?? zipfTrace(134_000, 7000);
	const {node, five, single, curve} = await inTurns(15, {
		node: timeNode,
		five: () => timePagestep('compare', '-w', '80-20', '-f', '1..100'),
		single: () => timePagestep('run', trace, '-f', '400'),
		curve: () => timePagestep('compare', trace, '-p', 'lru', '-f', '1..7000'),
	});
	yield ratio('5 policies x 100 sizes, against node -e 0', five, node, 15);
	yield ratio('lru at 7,000 sizes, against one run', curve, single, 5);
}

/** Very many frame counts on a short string, where all the work is in making and reporting the runs. */
export async function * sizes() {
	for (const format of ['text', 'json', 'csv', 'markdown', 'latex', 'svg']) {
		const words = ['compare', '1 2 3 4 1 2 5', '-p', 'fifo', '--format', format];
		const upTo = most => () => timePagestep(...words, '-f', `1..${most}`);
		const {few, many} = await inTurns(3, {few: upTo(10_000), many: upTo(100_000)});
		yield ratio(`ten times the sizes, as ${format}`, many, few, 10);
	}

	const probe = memoryProbe();
	const words = ['compare', '1 2 3', '-p', 'lru', '-f', '1..1000000'];
	execFileSync(process.execPath, [cli, ...words], {env: {...environment, ...probe.env}, stdio: 'ignore'});
	yield {name: 'a million sizes, peak MiB', value: probe.mebibytes(), most: 512};
}
