import fc from 'fast-check';
import {describe, expect, test} from 'vitest';
import {figuresOf} from '../../source/analysis/figures.ts';
import {withDefaults} from '../../source/options/parse.ts';
import {accessTimeSentence} from '../../source/reports/access-time.ts';
import {within} from '../../source/terminal/fallbacks.ts';
import {roundedTime, time} from '../../source/text/numbers.ts';
import {widthOf} from '../../source/text/width.ts';
import {trySimulation} from '../../source/timeline/run.ts';
import {finish} from '../../source/timeline/task.ts';
import {Timeline} from '../../source/timeline/timeline.ts';
import {textOf} from '../../source/views/drawing/text.ts';
import {sceneOf} from '../../source/views/scene.ts';
import {translationPicture} from '../../source/views/translation/picture.ts';
import {
	bryant, flaggedRun, patterson, protectedPages, stallingsTable,
} from '../support/exercises.js';
import {showLesson} from '../support/lessons.js';
import {startPagestep} from '../support/live.js';
import {logOf, logOpener} from '../support/logs.js';
import {check, checkScreens, givenMachine} from '../support/properties.js';
import {typedRun} from '../support/runs.js';
import {boxOf, prose, rowsOf} from '../support/screens.js';
import {keys, showApp} from '../support/stepper.jsx';
import {resultOf} from '../support/steps.js';

const show = async (exercise, settings) => showApp(await flaggedRun(...exercise), settings);

/** The bits or the sum on the line of an address. */
const fieldsOf = (screen, name) => new RegExp(String.raw`${name} +\S+ (.*)`).exec(screen)[1].replaceAll(/[ │]/g, '');

describe('the figure', () => {
	test('has the tag, the set and the physical address of Bryant and O\'Hallaron\'s example', async () => {
		const app = await show(bryant);
		const screen = await app.press('l');
		expect(screen).toMatch(/^ frozen · TLB 16, 4-way · 64-byte pages /);
		expect(screen).toMatch(/tag 0x3 .* set 3/);
		expect(fieldsOf(screen, 'virtual')).toBe('00001111010100');
		expect(boxOf(screen, 'TLB set 3')).toEqual(['0x3 frame 0xd', '0xa frame 0x34', '-', '-']);
		expect(screen).toMatch(/HIT .* not read/);
		expect(screen).toContain('physical 0x354');
		expect(fieldsOf(screen, 'physical')).toBe('001101010100');
		expect(await app.press('G')).toMatch(/MISS[\s\S]*FAULT[\s\S]*physical none/);
	});

	test('says how many rows of a flat table are out of sight', async () => {
		const table = Array.from({length: 30}, (_, page) => `${page}=${page + 100}`).join(' ');
		const app = await show(['70', {'page-size': 16, 'page-table': table}]);
		const screen = await app.press('l');
		expect(screen).toContain(` +${30 - boxOf(screen, 'Page table').length} ─╯`);
	});

	test('keeps the block, the frame and the victim of a fault in sight', async () => {
		const app = await show(protectedPages);
		const screen = await app.press('l');
		expect(boxOf(screen, 'Page table').slice(0, 3)).toEqual([
			'0 frame 5→block 0 r-x', '1 invalid', '3 block 60→frame 5 rw',
		]);
		expect(prose(screen)).toContain('0 out, clean ◀── frame 5');
		expect(prose(await app.resize([40, 12]))).toMatch(/3 block 60→frame 5 .*physical 81 .* 0 out/);
	});

	test('builds up read by read, and a walk may end early', async () => {
		const app = await showLesson('two-levels');
		const stages = [];
		for (let event = 0; event < 5; event++) {
			const screen = await app.press('j');
			const parts = [/╭▶/, /8 +frame 53/, /0 1 1 0 1 0 1/, /physical 0x6bc/];
			stages.push(parts.map(part => Number(part.test(screen.split(/LOOK UP/)[0]))).join(''));
		}

		expect(stages).toEqual(['0000', '1100', '1100', '1110', '1111']);
		expect(await app.press('1g')).toContain('Two reads of the page table, then the data: 300 ns.');
		const screen = await app.press('4g');
		expect(boxOf(screen, 'Directory')).toContain('4 invalid');
		expect(boxOf(screen, 'Table')).toEqual([]);
		expect(screen).toContain('Entry 4 of the directory is not valid, so the walk ends there.');
	});

	test('has all 48 bits of x86-64 in 80 columns, and the tables among the totals', async () => {
		const app = await show(['0x803fe7f5ce', {arch: 'x86-64', 'page-table': '134479487=3', tlb: 64}]);
		const screen = await app.press('l');
		expect(prose(screen)).toContain('000000001 000000000 111111111 001111111 010111001110');
		expect(boxOf(screen, 'PT')).toContain('127 frame 3');
		expect(screen).toMatch(/physical 0x35ce[\s\S]*tables 4 \(16 KiB\)/);
	});

	test('divides where the page size is no power of two', async () => {
		const app = await show(['1052 2221', {'page-size': 1000, 'page-table': '1=7', frozen: true}]);
		const text = prose(await app.press('l'));
		expect(text).toContain('virtual 1052 1052 div 1000 1052 mod 1000');
		expect(text).toContain('physical 7052 7 x 1000 + 52');
	});

	test('has the access that a quiz asks about, with its table and without its answer', async () => {
		const app = await show(stallingsTable, {asking: true});
		for (const size of [[40, 12], [80, 24]]) {
			const screen = await app.resize(size);
			expect(prose(screen)).toMatch(/1052.* 1 frame 7/);
			expect(screen.replaceAll(' ', '')).not.toMatch(/7196|1110000011100/);
		}

		expect(await app.press('7196\r')).toContain('physical 7196');
	});

	test('is the same in a saved log', async () => {
		const run = await flaggedRun('0x1004 0x400008w 0x2000 0x1000', {'index-bits': '10,10', tlb: 2, frames: 2});
		const [simulated, replayed] = [await showApp(run), await showApp(logOpener()(logOf(run)))];
		const body = screen => screen.split('\n').slice(1);
		for (const press of ['l', 'l', 'jjjj', 'G']) {
			expect(body(await replayed.press(press))).toEqual(body(await simulated.press(press)));
		}
	});
});

test('it leads where translation is the subject, and is a key away for any other addresses', async () => {
	const isShown = screen => /virtual +0x/.test(screen);
	const opensOn = async (input, options) => {
		const app = await showApp(input, options);
		return isShown(app.screen());
	};

	expect(await opensOn('0x1000 0x2000', {tlb: 2})).toBe(true);
	expect(await opensOn('0x1000 0x2000', {})).toBe(false);
	expect(await opensOn('0x1000 0x2000', {show: 'translation'})).toBe(true);
	expect(await opensOn('0x1000^200', {arch: 'x86-64'})).toBe(false);
	const app = await showApp('0x1000 0x2000');
	expect(isShown(await app.press('\u001B[Z'.repeat(3)))).toBe(true);
	const pages = await showApp('37 5', {indexBits: [3, 3], show: 'translation'});
	expect(prose(await pages.press('l'))).toMatch(/index 4 index 5/);
});

describe('the other panels of a given machine', () => {
	test('the grid starts with the given pages, and a frame too few is refused', async () => {
		const app = await show(protectedPages, {show: 'grid'});
		expect(rowsOf(await app.press('l'), /^ frame/).map(row => row.split(' │')[0])).toEqual([
			'frame 4 7 7', 'frame 5 0 3', 'frame 64 8 8',
		]);
		expect(await app.press('[')).toContain('the given machine names 3 frames');
	});

	test('a shared frame shows the page that is accessed', async () => {
		const app = await show(['0 1', {'page-table': '0=0x40 1=0x40', frozen: true}]);
		expect(boxOf(await app.press('G'), 'Frames')).toContain('0x40 1 0 0 shared');
	});

	test('the time of an access stands beside AMAT', async () => {
		const app = await showLesson('access-time');
		expect(prose(await app.press('G'))).toContain('AMAT 100 ns per access, with translation 130 ns');
	});

	test('the TLB has sets and tags', async () => {
		const app = await show(bryant, {show: 'tlb', size: [120, 40]});
		expect(boxOf(await app.press('l'), 'TLB')).toContain('3 0x3 0xf 0xd hit');
	});
});

const hardware = fc.tuple(
	fc.constantFrom({}, {indexBits: [2, 2]}, {indexBits: [1, 2, 1]}, {virtualBits: 16}, {arch: 'x86-64'}),
	fc.constantFrom({}, {tlb: 2}, {tlb: 4, tlbWays: 2}, {tlb: 6, tlbWays: 2}, {tlb: 16}),
	fc.oneof(fc.constant({frames: 3}), givenMachine),
	fc.constantFrom({}, {}, {frozen: true}, {prefetch: 1}, {buffer: 1}, {anonymous: true}, {processes: 2}),
);

const anyAccesses = fc.array(fc.tuple(fc.nat(12), fc.nat(15), fc.boolean()), {minLength: 4, maxLength: 10});

/** Random addresses on a random machine, without the parts that would have it refused. */
const anyMachine = fc.tuple(anyAccesses, hardware, fc.constantFrom(16, 64, 100, 4096), fc.constantFrom(10, 16));

async function runOn([accesses, sets, pageSize, base]) {
	const typed = ([page, offset, write]) =>
		`${base === 16 ? '0x' : ''}${((page * pageSize) + offset).toString(base)}${write ? '(w)' : ''}`;
	const first = await typedRun(accesses.map(access => typed(access)).join(' '), {pageSize});
	let run = first;
	for (const set of sets) {
		const tried = trySimulation(first.trace, withDefaults({...run.options, ...set}));
		run = typeof tried === 'string' ? run : tried;
	}

	return run;
}

function drawn(timeline, {width, height}, viewpoint) {
	const lines = translationPicture(sceneOf(timeline, viewpoint), width).lines({width, height});
	return lines.map(line => line.map(span => textOf(span)).join('').trimEnd());
}

test('on any machine, the figure and the time say what the JSON says', async () => {
	await check(fc.asyncProperty(anyMachine, async machine => {
		const run = await runOn(machine);
		const timeline = new Timeline(run);
		const inBase = value => run.trace.pages.hex ? `0x${BigInt(value).toString(16)}` : String(value);
		let elapsed = 0;
		for (const [index, step] of run.trace.starts ? [] : resultOf(run).steps.entries()) {
			finish(timeline.seek(index + 1));
			const text = drawn(timeline, {width: 240, height: 30}).join('\n');
			expect(/physical +(\S+)/.exec(text)[1]).toBe(step.physical ? inBase(step.physical) : 'none');
			expect(text).toContain(`offset ${inBase(step.offset)}`);
			const indices = [...text.matchAll(/index (\d+)/g)].map(([, index]) => Number(index));
			expect(indices).toEqual(step.indices?.length > 1 ? step.indices : []);
			expect(/ (HIT|MISS) /.exec(text)?.[1]).toBe({true: 'HIT', false: 'MISS'}[step.tlbHit]);
			if (run.options.tlbWays !== undefined) {
				expect(text).toMatch(new RegExp(`tag ${inBase(step.tlbTag)} .*set ${step.tlbSet}`));
			}

			const frame = step.physical && String(BigInt(step.physical) / BigInt(run.trace.pageSize));
			expect(/frame (\d+) +offset/.exec(text)?.[1]).toBe(frame ?? undefined);
			// A frame of very many bits is written as a number.
			if (frame && run.trace.pageSize !== 100 && timeline.state.frameNumbers.width < 4 && !run.options.arch) {
				expect(BigInt(`0b${fieldsOf(text, 'physical')}`)).toBe(BigInt(step.physical));
			}

			const {elapsedNs} = figuresOf(timeline.state, run);
			const told = accessTimeSentence(timeline)?.split(': ')[1];
			const isTold = (step.indices ?? step.tlbHit) !== undefined;
			const wordings = [time, roundedTime].map(write => `${write(elapsedNs - elapsed)}.`);
			// A refused access may take no time.
			expect(isTold && elapsedNs > elapsed ? wordings : [undefined]).toContain(told);
			elapsed = elapsedNs;
		}
	}), 60);
});

const anyRoom = fc.record({width: fc.integer({min: 28, max: 130}), height: fc.integer({min: 3, max: 30})});

test('at any size and any event it keeps within its room, has ASCII signs, and is the same backwards', async () => {
	await check(fc.asyncProperty(anyMachine, anyRoom, fc.boolean(), async (machine, room, roomy) => {
		const timeline = new Timeline(await runOn(machine));
		const viewpoint = {byEvent: true, roomy};
		const pictures = [];
		finish(timeline.seek(1, 1));
		for (; pictures.length < 25 && timeline.step < timeline.length; finish(timeline.moveByEvents(1))) {
			const lines = drawn(timeline, room, viewpoint);
			expect(lines.length).toBeLessThanOrEqual(room.height);
			expect(lines.filter(line => widthOf(line) > room.width)).toEqual([]);
			expect(within({colors: 0, signs: 'ascii'}, lines.join('\n'))).not.toMatch(/[^\n -~]|undefined|NaN/);
			pictures.push(lines);
		}

		for (const picture of pictures.toReversed()) {
			finish(timeline.moveByEvents(-1));
			expect(drawn(timeline, room, viewpoint)).toEqual(picture);
		}
	}), 60);
});

test('the screen around it fills any window, whatever is pressed', async () => {
	const size = fc.oneof(fc.constantFrom([30, 8], [40, 12], [80, 24], [120, 40]), fc.tuple(
		fc.integer({min: 30, max: 130}),
		fc.integer({min: 8, max: 50}),
	));
	const presses = fc.array(fc.constantFrom('l', 'l', '5j', 'G', 'z', 'a', '\t', ']', keys.escape), {minLength: 6});
	await checkScreens(fc.asyncProperty(anyMachine, size, presses, async (machine, size, presses) => {
		const app = await showApp(await runOn(machine), {size, show: 'translation'});
		for (const press of presses) {
			const screen = await app.press(press);
			expect(screen).toMatch(/^.*access \d+\/\d+/);
			expect(screen.split('\n')).toHaveLength(size[1]);
			expect(screen.split('\n').filter(line => widthOf(line) > size[0])).toEqual([]);
		}

		app.close();
	}), 12);
});

test('in a terminal, Patterson and Hennessy\'s exercise steps both ways', async () => {
	const [input, flags] = patterson;
	const terminal = startPagestep([input, ...Object.entries(flags).map(([flag, value]) => `--${flag}=${value}`)]);
	await terminal.shows(/virtual +4669/);
	await terminal.press('l', 'physical 53821');
	await terminal.press('ll', /HIT[\s\S]*physical 26204/);
	await terminal.press('h', /MISS[\s\S]*physical 22707/);
});
