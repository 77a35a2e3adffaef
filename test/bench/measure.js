import {spawnSync} from 'node:child_process';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import process from 'node:process';
import {fileURLToPath} from 'node:url';
import {cli, environment} from '../support/command.js';

function median(values) {
	return values.toSorted((a, b) => a - b)[Math.floor(values.length / 2)];
}

export const medianOf = (samples, key) => median(samples.map(sample => sample[key]));

const spawnOptions = {env: environment, stdio: ['ignore', 'pipe', 'pipe'], maxBuffer: 2 ** 28};

/** The milliseconds that a whole process takes. */
export function timeProcess(file, words) {
	const start = performance.now();
	const {status, stderr} = spawnSync(file, words, spawnOptions);
	if (status !== 0) {
		throw new Error(`${file} ${words.join(' ')} exited with ${status}: ${stderr}`);
	}

	return performance.now() - start;
}

export const timeNode = () => timeProcess(process.execPath, ['-e', '0']);
export const timePagestep = (...words) => timeProcess(process.execPath, [cli, ...words]);

/** The median of each measurement. They take turns, so that a busy moment on the machine falls on all alike. */
export async function inTurns(rounds, measurements) {
	const samples = Object.keys(measurements).map(() => []);
	for (let round = 0; round < rounds; round++) {
		for (const [index, measure] of Object.values(measurements).entries()) {
			samples[index].push(await measure());
		}
	}

	return Object.fromEntries(Object.keys(measurements).map((name, index) => [name, median(samples[index])]));
}

/** A line of the report: a time against a yardstick. */
export function ratio(name, milliseconds, yardstick, most) {
	const measured = `${milliseconds.toFixed(milliseconds < 100 ? 1 : 0)} ms`;
	return {
		name, measured, value: milliseconds / yardstick, unit: 'x', most,
	};
}

/** Give `env` to a process, and once it has ended `mebibytes` is its peak memory. */
export function memoryProbe() {
	const file = path.join(os.tmpdir(), `pagestep-peak-${process.pid}`);
	const preload = fileURLToPath(new URL('peak-memory.cjs', import.meta.url));
	return {
		env: {NODE_OPTIONS: `--require ${JSON.stringify(preload)}`, PEAK_FILE: file},
		mebibytes() {
			const peak = Math.round(Number(fs.readFileSync(file, 'utf8')) / 1024);
			fs.rmSync(file);
			return peak;
		},
	};
}
