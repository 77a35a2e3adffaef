import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import {fileURLToPath} from 'node:url';
import {missingTools} from '../support/tools.js';
import {
	inTurns, ratio, timePagestep, timeProcess,
} from './measure.js';

const matrix = fileURLToPath(new URL('../../examples/matrix.c', import.meta.url));

/** About five million accesses, in a library and out of it. */
const sort = `#include <stdlib.h>
static int numbers[8000];
static int compare(const void *a, const void *b) { return *(const int *)a - *(const int *)b; }
int main(void) {
  for (int i = 0; i < 8000; i++) numbers[i] = rand() % 100000;
  qsort(numbers, 8000, sizeof *numbers, compare);
}
`;

/** Valgrind alone writes its log to a file, which is the quickest way to keep it. */
async function againstValgrind(name, source, rounds, folder) {
	const [program, log] = ['program', 'log'].map(file => path.join(folder, file));
	timeProcess('cc', ['-g', '-O1', '-o', program, source]);
	const flags = ['--tool=lackey', '--trace-mem=yes', `--log-file=${log}`];
	const {valgrind, pagestep} = await inTurns(rounds, {
		valgrind: () => timeProcess('valgrind', [...flags, program, 'columns']),
		pagestep: () => timePagestep('exec', '-f', '16', '--json', '--', program, 'columns'),
	});
	return ratio(`${name}, against Valgrind alone`, pagestep, valgrind, 1.5);
}

export async function * exec() {
	if (missingTools.length > 0) {
		console.log(`  Skipped. It needs: ${missingTools.join(', ')}.`);
		return;
	}

	const folder = fs.mkdtempSync(path.join(os.tmpdir(), 'pagestep-bench-'));
	try {
		fs.writeFileSync(path.join(folder, 'sort.c'), sort);
		yield againstValgrind('matrix.c', matrix, 7, folder);
		yield againstValgrind('a sort', path.join(folder, 'sort.c'), 3, folder);
	} finally {
		fs.rmSync(folder, {recursive: true});
	}
}
