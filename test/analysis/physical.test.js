import {expect, test} from 'vitest';
import {readAnswer} from '../../source/analysis/check/answer.ts';
import {verdictOn} from '../../source/reports/check/verdict.ts';
import {trySimulation} from '../../source/timeline/run.ts';
import {finish} from '../../source/timeline/task.ts';
import {
	bryant, flaggedRun, patterson, protectedPages, stallingsTable,
} from '../support/exercises.js';

async function verdict([input, flags], physical, more = {}) {
	const run = await flaggedRun(input, {...flags, physical, ...more});
	function rerun(changes) {
		const other = trySimulation(run.trace, {...run.options, ...changes});
		return typeof other === 'string' ? undefined : other;
	}

	const answer = readAnswer(run.options, run.trace, run.trace.length);
	const {right, lines} = finish(verdictOn(answer, run, {rerun, needsPipe: false, stepper: at => `--at ${at}`}));
	return {right, text: lines.join('\n')};
}

const withNoDisk = ['0x1cc4 0x2000', {'page-table': '1=12 2=invalid', frozen: true}];
const twiceToAbsent = ['0x700 0x701', {'page-size': 256, 'page-table': '1=2', 'free-frames': '13'}];
const tied = ['0x200 0x100', {'page-size': 256, policy: 'opt', 'page-table': '5=4 6=9 1=2'}];
const digitsOnly = ['0x1234', {'page-size': 256, 'page-table': '0x12=0x28 4=9', frozen: true}];

test.each([
	['any base', bryant, '0x354, 357H; page fault.'],
	['a served fault\'s address', patterson, '53821 22707 26204 59163 52966 24896 61513'],
	['the words for a segfault', protectedPages, '81 Segmentation fault, invalid, 65'],
	['"fault" for an invalid page, where none is on disk', withNoDisk, '0xccc4 fault'],
	['the frame of one tied victim', tied, '0x400 0x200'],
	['the frame of the other', tied, '0x900 0x200'],
])('check takes %s', async (_, exercise, physical) => {
	expect(await verdict(exercise, physical)).toMatchObject({right: true});
});

test('"fault" is right for a fault that is served, and is told the address', async () => {
	const {right, text} = await verdict(twiceToAbsent, 'fault 0xd01');
	expect([right, text]).toEqual([true, expect.stringMatching(/Access 1 faults.*0xd00/)]);
});

test.each([
	['the working', bryant, '0x354 0x1 fault', /access 2: you have 0x1.* 0x357[^]*tag 0x3[^]*0xd x 0x40 \+ 0x17/],
	['hex with no prefix', bryant, '354 357 fault', /2 of your 3[^]*852 in decimal[^]*right in hex/],
	['decimal with a prefix', stallingsTable, '0x7196 fault 379', /right in decimal/],
	['the frame alone', stallingsTable, '7 fault 379', /frame alone/],
	['no shift', stallingsTable, '35 fault 379', /frame plus the offset/],
	['no offset', stallingsTable, '7168 fault 379', /Add the offset/],
	['the virtual address', stallingsTable, '1052 fault 379', /is the virtual address/],
	['a decimal frame read as hex', twiceToAbsent, '0x1300 0x1301', /decimal digits of the frame/],
	['a hex frame read as decimal', digitsOnly, '0x1c34', /hex digits of the frame/],
	['a hex address read as decimal', digitsOnly, String((9 * 256) + 210), /virtual address as decimal/],
	['a machine taken for frozen', twiceToAbsent, 'fault fault', /right with --frozen[^]*access 2/],
	['the reverse', [twiceToAbsent[0], {...twiceToAbsent[1], frozen: true}], '0xd00 0xd01', /with --no-frozen/],
	['a fault for a segfault', protectedPages, '81 fault invalid 65', /access 2: you have a fault, but it is a seg/],
	['a segfault for a fault', stallingsTable, '7196 invalid 379', /you have a segfault, but it is a page fault/],
	['the frame of a victim that does not tie', tied, '0x200 0x200', /access 1: you have 0x200/],
])('a wrong answer is told %s', async (_, exercise, physical, message) => {
	expect(await verdict(exercise, physical)).toEqual({right: false, text: expect.stringMatching(message)});
});

test('every part of an answer must hold', async () => {
	const physical = '81 segfault segfault 65';
	const others = {faults: 1, victims: '0', pattern: 'MSSH'};
	expect(await verdict(protectedPages, physical, others)).toMatchObject({right: true});
	expect(await verdict(protectedPages, physical, {faults: 3})).toMatchObject({right: false});
	const {text} = await verdict(protectedPages, physical, {victims: '7'});
	expect(text).toContain('the frames hold 7 (frame 4), 0 (frame 5), 8 (frame 64).');
});

test.each([
	[stallingsTable, '7196 fault', /it has 2 answers, but the string has 3 accesses/],
	[stallingsTable, '7196 fault 379 1', /it has 4 answers/],
	[stallingsTable, '7196 fault 17b', /"17b" for access 3. For hex, write 0x17b/],
	[stallingsTable, '7196 - 379', /"-" for access 2.*fault or segfault/],
	[['1 2', {}], '1 2', /needs addresses/],
])('%#: an answer that cannot be judged is refused', async (exercise, physical, message) => {
	await expect(verdict(exercise, physical)).rejects.toThrow(message);
});
