import process from 'node:process';
import {zipfTrace} from './inputs.js';
import {
	inTurns, ratio, timeNode, timePagestep,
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
