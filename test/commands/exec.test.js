// Real programs, compiled and traced. Tracing takes microseconds for each access, so they are small and mostly static.
import {execFileSync} from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import process from 'node:process';
import {fileURLToPath} from 'node:url';
import {gunzipSync} from 'node:zlib';
import {describe, expect, test} from 'vitest';
import {onPath} from '../../source/inputs/program/executables.ts';
import {placeOf, regionsOfPage} from '../../source/traces/program/program.ts';
import {bash, pagestep} from '../support/command.js';
import {eachSlowCase, thoroughTest} from '../support/effort.js';
import {invoke, invokeJson} from '../support/invoke.js';
import {startPagestep} from '../support/live.js';
import {scratchFolder} from '../support/logs.js';
import {traceOfProgram} from '../support/programs.js';
import {commandLine} from '../support/pseudo-terminal.js';
import {missingTools} from '../support/tools.js';

const walk = `static _Alignas(4096) volatile char pages[64][4096];
int main(void) {
  for (int round = 0; round < 3; round++)
    for (int i = 0; i < 64; i++) pages[i][0] = 1;
}
`;

/** Compiles the first of the files to `a.out`, in a folder of their own. */
function compiled(files, ...flags) {
	const cwd = scratchFolder(files);
	const [source] = Object.keys(files);
	execFileSync(source.endsWith('.c') ? 'cc' : 'c++', ['-O1', source, ...flags], {cwd});
	return cwd;
}

/** The report of 16 frames, the notes, and the trace that is saved. */
async function traced(cwd, ...flags) {
	const words = ['exec', '-f', '16', '--json', '--save', 'saved', ...flags, '--', './a.out'];
	const {stdout, stderr, status} = await invoke(words, {cwd});
	expect(status, stderr).toBe(0);
	const bytes = gunzipSync(fs.readFileSync(path.join(cwd, 'saved')));
	expect(bytes.includes(path.basename(cwd))).toBe(false);
	return {report: JSON.parse(stdout), notes: stderr, trace: await traceOfProgram(bytes)};
}

const lineOf = ({lines}, file, number) => lines.find(line => line.file === file && line.line === number);

/** For each write that a line makes, the name of its region. */
function writesOf({program, pages, accessed, writes}, place) {
	const isWrite = index => writes[index] === 1 && placeOf(program.sites[program.siteOf[index]]) === place;
	const written = [...accessed.filter((_, index) => isWrite(index))];
	return written.map(page => regionsOfPage(program, pages.number(page), 4096)[0].name);
}

const toData = count => Array.from({length: count}, () => 'data');

/** Runs the built command with only these tools on its PATH. */
async function withOnly(tools, cwd, words) {
	fs.mkdirSync(path.join(cwd, 'bin'));
	for (const file of tools.flatMap(tool => onPath(tool) ?? [])) {
		fs.symlinkSync(file, path.join(cwd, 'bin', path.basename(file)));
	}

	return bash(`PATH="$PWD/bin" ${commandLine} ${words}`, cwd).catch(error => error);
}

/** A zombie has ended, and only waits for its parent. */
function isRunning(id) {
	return fs.existsSync(`/proc/${id}`) && !/\) Z /.test(fs.readFileSync(`/proc/${id}/stat`, 'utf8'));
}

test.each([
	[['exec'], /needs a program/],
	[['exec', '--', './absent'], /no such file as "\.\/absent"/],
	[['exec', '--', 'absent-program'], /no program "absent-program"/],
	[['exec', '--', './a.c'], /source code\. Compile it first: cc -g \.\/a\.c/],
	[['exec', '--', './notes'], /not executable.*chmod \+x/],
	[['exec', './notes', '-x'], /its flags after --/],
	[['exec', '--skip', '1', '--', './notes'], /--skip does not apply/],
	[['exec', '--save', 'a', '-o', './a', '--', './notes'], /same file/],
	[['run', 'saving.yaml'], /line 2.*"save"/],
	[['run', 'starting.yaml'], /line 1.*"exec"/],
])('%j is refused', async (words, message) => {
	const cwd = scratchFolder({
		'a.c': walk, notes: '', 'saving.yaml': 'input: 1 2\nsave: x', 'starting.yaml': 'exec: ./notes',
	});
	expect(await invoke(words, {cwd})).toEqual({status: 2, stdout: '', stderr: expect.stringMatching(message)});
});

test('only the exec command imports the code that starts a program', () => {
	const source = fileURLToPath(new URL('../../source', import.meta.url));
	const outside = fs.readdirSync(source, {recursive: true}).filter(name => /^(?!inputs.program).*\.tsx?$/.test(name));
	const starts = /\/program\/(?:exec|record|valgrind)\.ts'/;
	const starters = outside.filter(name => starts.test(fs.readFileSync(path.join(source, name), 'utf8')));
	expect(starters).toEqual([path.join('commands', 'exec.ts')]);
});

test('with no Valgrind, it says what to install', async () => {
	const {code, stderr} = await withOnly([], scratchFolder(), `exec -- '${process.execPath}'`);
	expect([code, stderr]).toEqual([2, expect.stringContaining('apt install valgrind')]);
});

describe.skipIf(missingTools.length > 0)('under Valgrind', () => {
	eachSlowCase(['-static', '-static-pie'])('a program built with %s has its faults on the right line', async flag => {
		const cwd = compiled({'walk.c': walk}, '-g', flag);
		const {report, notes, trace} = await traced(cwd);
		expect(notes).toBe('');
		expect(report.lines[0]).toMatchObject({
			file: 'walk.c', line: 4, function: 'main', faults: 3 * 64,
		});
		expect(report.lines.reduce((sum, {faults}) => sum + faults, 0)).toBe(report.faults);
		expect(writesOf(trace, 'walk.c:4')).toEqual(toData(3 * 64));
		const {sites, siteOf, mainAccess} = trace.program;
		expect(siteOf.findIndex(site => sites[site].function === 'main') + 1).toBe(mainAccess);
		fs.rmSync(path.join(cwd, 'a.out'));
		fs.rmSync(path.join(cwd, 'walk.c'));
		expect(await invokeJson(['run', 'saved', '-f', '16'], {cwd})).toEqual(report);
	});

	test('a position-independent program with libraries, a thread and a child has its lines and regions', async () => {
		const source = `#include <dlfcn.h>
			#include <pthread.h>
			#include <stdlib.h>
			#include <unistd.h>
			static _Alignas(4096) volatile char pages[64][4096];
			static void *work(void *unused) { for (int i = 0; i < 64; i++) pages[i][0] = 1; return unused; }
			int main(void) {
				volatile char *small = malloc(8), *large = malloc(1 << 20), local[1];
				*small = 1;
				*large = 1;
				*local = 1;
				double (*cosine)(double) = dlsym(dlopen("libm.so.6", RTLD_LAZY), "cos");
				pthread_t thread;
				pthread_create(&thread, 0, work, 0), pthread_join(thread, 0);
				if (fork() == 0)
					for (;;) pages[0][0] = 2;
				return cosine(0) + 2;
			}`;
		const cwd = compiled({'a.c': source}, '-g', '-fPIE', '-pie', '-pthread', '-ldl');
		const {report, notes, trace} = await traced(cwd);
		expect(writesOf(trace, 'a.c:6')).toEqual(toData(64));
		expect(lineOf(report, 'a.c', 16)).toBeUndefined();
		expect(lineOf(report, 'libc.so.6', null).accesses).toBeGreaterThan(0);
		expect(lineOf(report, 'libm.so.6', null).accesses).toBeGreaterThan(0);
		expect([9, 10, 11].flatMap(line => writesOf(trace, `a.c:${line}`))).toEqual(['heap', 'heap (mmap)', 'stack']);
		expect(notes).toMatch(/other processes.*\n.*threads.*\n.*status 3/);
	});

	thoroughTest('C++ has its own names, and its inlined code and its headers have their own lines', async () => {
		const files = {
			'a.cpp': `#include "grid.h"
				static inline __attribute__((always_inline)) void touch(int i) { grid::pages[i][0] = 2; }
				int main() {
					grid::fill(64);
					for (int i = 0; i < 64; i++) touch(i);
					for (int i = 0; i < 64; i++) __gnu_cxx::__atomic_add(&grid::counts[i][0], 1);
				}`,
			'grid.h': `#include <ext/atomicity.h>
				namespace grid {
				alignas(4096) volatile char pages[64][4096]; alignas(4096) int counts[64][1024];
				__attribute__((noinline)) void fill(int n) { for (int i = 0; i < n; i++) pages[i][0] = 1; }
				}`,
		};
		const {report, trace} = await traced(compiled(files, '-g', '-static'));
		const loops = [['grid.h', 4, 'grid::fill(int)'], ['a.cpp', 2, 'touch'], ['a.cpp', 6, 'main']];
		for (const [file, line, name] of loops) {
			expect(lineOf(report, file, line).function).toBe(name);
			expect(writesOf(trace, `${file}:${line}`)).toEqual(toData(64));
		}
	});

	test('a crash keeps its trace, and the note has its line', async () => {
		const cwd = compiled({'walk.c': walk.replace(/}\n$/, '*(volatile int *)8 = 1; }')}, '-g', '-static');
		const {report, notes} = await traced(cwd);
		expect(notes).toMatch(/killed by SIGSEGV .* at walk\.c:5\./);
		expect(lineOf(report, 'walk.c', 4).faults).toBeGreaterThan(2 * 64);
	});

	thoroughTest('an endless program is stopped at the limit, and without -g it has only its functions', async () => {
		const cwd = compiled({'a.c': 'int main() { for (;;); }'}, '-static');
		const {report, notes} = await traced(cwd, '--length', '99999');
		expect(report.accesses).toBe(99_999);
		expect(report.lines).toContainEqual(expect.objectContaining({file: 'a.out', line: null, function: 'main'}));
		expect(notes).toMatch(/Compile it with -g\.\n.*stopped at the limit of 99,999 accesses/);
	});

	thoroughTest('with no addr2line and no mkfifo there is still a trace', async () => {
		const cwd = compiled({'walk.c': walk}, '-g', '-static');
		const {stdout, stderr} = await withOnly(['valgrind', 'valgrind.bin'], cwd, 'exec -f 16 --json -- ./a.out');
		expect(stderr).toContain('apt install binutils');
		expect(JSON.parse(stdout).lines).toEqual([expect.objectContaining({file: 'a.out', line: null})]);
	});

	thoroughTest('the program has its arguments and input, and its output is in neither report nor trace', async () => {
		const source = String.raw`#include <stdio.h>
			#include <unistd.h>
			int main(int count, char **words) {
				while (*++words) puts(*words);
				printf("%c\nI  deadbeef,1\n", getchar());
				fflush(stdout);
				execl("/bin/true", "true", NULL);
			}`;
		const cwd = compiled({'a.c': source}, '-g', '-static');
		const own = ['-f4', '--help', '--', '$HOME *', '007'];
		const words = ['exec', '--format', 'csv', '--', './a.out', ...own];
		const {stdout, stderr} = await pagestep(words, {cwd, input: 'x'});
		expect(stderr.split('\n')).toEqual([...own, 'x', 'I  deadbeef,1', expect.stringContaining('called exec'), '']);
		expect(stdout.slice(0, 7)).toBe('access,');
		expect(stdout.includes('deadbeef')).toBe(false);
	});

	test('the stepper gets the keys once the program has read its own, and s keeps the program', async () => {
		const cwd = compiled({'a.c': '#include <stdio.h>\nint main() { return getchar() - 97; }'}, '-g', '-static');
		const terminal = startPagestep(['exec', '--', './a.out'], {cwd, columns: 120});
		await terminal.shows('reading what you type');
		await terminal.press('a\r', 'q quit');
		await terminal.press('s', 'program-1.pagestep');
		terminal.type('q');
		expect(await terminal.ended()).toMatchObject({exitCode: 0});
		expect(lineOf(await invokeJson(['run', 'scenario-1.yaml'], {cwd}), 'a.c', 2)).toBeDefined();
	});

	eachSlowCase([['Ctrl-C', 130], ['SIGTERM', 143]])('%s leaves no process or file behind', async (way, exitCode) => {
		const source = String.raw`#include <stdio.h>
			#include <unistd.h>
			int main(void) {
				if (fork() == 0 && fork() == 0) setsid();
				printf("process %d.\n", getpid());
				for (;;) pause();
			}`;
		const cwd = compiled({'a.c': source}, '-static');
		const terminal = startPagestep(['exec', '--save', 'saved', '--', './a.out'], {cwd});
		await terminal.shows(/(?:process \d+\..*){3}/s);
		const ids = terminal.output.match(/(?<=process )\d+/g);
		expect(ids.filter(id => isRunning(id))).toHaveLength(3);
		const interrupt = way === 'Ctrl-C' ? () => terminal.type('\u0003') : () => terminal.child.kill(way);
		interrupt();
		expect(await terminal.ended()).toMatchObject({exitCode});
		await expect.poll(() => ids.filter(id => isRunning(id))).toEqual([]);
		expect(fs.readdirSync(cwd)).toEqual(['a.c', 'a.out']);
	});
});
