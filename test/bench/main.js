// `npm run bench` runs every part; `npm run bench -- stepper` runs one. It exits with 1 if a limit is passed.
import os from 'node:os';
import process from 'node:process';
import {cast} from './cast.js';
import {compare, sizes} from './compare.js';
import {exec} from './exec.js';
import {
	levels, locks, longestTrace, longTrace, policies, processes, speed,
} from './scale.js';
import {map, stepper} from './stepper.js';

const parts = {
	stepper,
	map,
	speed,
	policies,
	processes,
	levels,
	locks,
	'long-trace': longTrace,
	'longest-trace': longestTrace,
	compare,
	sizes,
	cast,
	exec,
};

const wanted = process.argv.length > 2 ? process.argv.slice(2) : Object.keys(parts);
if (wanted.some(name => !Object.hasOwn(parts, name))) {
	console.error(`The parts are: ${Object.keys(parts).join(', ')}`);
	process.exit(2);
}

console.log(`Node ${process.version}, ${os.availableParallelism()} x ${os.cpus()[0].model}`);
for (const part of wanted) {
	console.log(`\n${part}`);
	for await (const {name, measured = '', value, unit = '', most} of parts[part]()) {
		const over = most !== undefined && !(value <= most);
		const verdict = most === undefined ? '' : `at most ${most}${unit}${over ? '  OVER' : ''}`;
		const figure = `${Number(value.toFixed(2))}${unit}`;
		console.log(`  ${name.padEnd(44)}${measured.padStart(10)}${figure.padStart(11)}   ${verdict}`.trimEnd());
		process.exitCode = over ? 1 : process.exitCode;
	}
}
