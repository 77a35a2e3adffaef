// However small the window, the picture itself shows what the step is about. The sentences do not count.
import fc from 'fast-check';
import {expect, test} from 'vitest';
import {internal} from '../../source/log/containers/specs.ts';
import {none} from '../../source/log/events.ts';
import {simulation} from '../../source/timeline/run.ts';
import {showLesson} from '../support/lessons.js';
import {accesses, checkScreens, runOfAnyPolicy} from '../support/properties.js';
import {runOf, stepsOf} from '../support/runs.js';
import {tilesIn} from '../support/screens.js';
import {showApp} from '../support/stepper.jsx';

const usualSizes = [[40, 12], [64, 18], [80, 24], [120, 40]];
const sizeUpTo = (columns, rows) => fc.tuple(fc.integer({min: 40, max: columns}), fc.integer({min: 12, max: rows}));
const anySize = fc.oneof(fc.constantFrom(...usualSizes), sizeUpTo(64, 18), sizeUpTo(130, 50));
const range = length => Array.from({length}, (_, index) => index);

/** The lines above the headline and the caption, and their tiles, each with the text that follows it. */
function pictureOf(app) {
	const all = app.screen().split('\n');
	const headline = all.findLastIndex(line => /^ {2}(?!TLB {2})[A-Z]{3,}\b/.test(line));
	const ends = [headline, all.findIndex(line => line.includes('▌')), all.length];
	const lines = all.slice(0, Math.min(...ends.filter(row => row > 0)));
	const tiles = tilesIn(app.frame()).filter(({row}) => row < lines.length)
		.map(tile => ({...tile, after: lines[tile.row].slice(tile.column + tile.label.length)}));
	const {pages} = app.timeline().run.trace;
	return {lines, tiles, tilesOf: page => tiles.filter(({label}) => label === pages.label(page))};
}

/** Whether the word "out" stands on either side of a tile, with no other tile between, or in a row under it. */
function isMarkedOut({lines, tiles}, {row, column, label}) {
	const neighbors = tiles.filter(tile => tile.row === row).map(tile => tile.column);
	const start = Math.max(0, ...neighbors.filter(other => other < column));
	const end = Math.min(...neighbors.filter(other => other > column));
	const columns = [Math.max(0, column - 2), column + label.length + 2];
	const under = lines.slice(row + 1, row + 4).map(line => line.slice(...columns));
	return [lines[row].slice(start, end), ...under].some(text => /\bout\b/.test(text));
}

function victimOf(events) {
	const isEvicted = page => events.some(event => event.type === 'evict' && event.page === page);
	return events.find(({type, page}) => type === 'choose' && isEvicted(page))?.page;
}

function expectPageAndVictim(app) {
	const picture = pictureOf(app);
	const {events} = app.timeline();
	const victim = victimOf(events);
	expect(picture.tilesOf(events[0].page), app.screen()).not.toEqual([]);
	if (victim !== undefined) {
		expect(picture.tilesOf(victim).filter(tile => isMarkedOut(picture, tile)), app.screen()).not.toEqual([]);
	}
}

const residentsOf = ({frames}) => range(frames.count).map(frame => frames.pageIn(frame)).filter(page => page !== none);

/** A number that follows a tile, perhaps after the tile's word, and perhaps as `old→new`. */
const numberAfter = ({after}) => Number(/^ *(?:[a-z]+ +)?(?:\d→)?(\d+)/.exec(after)?.[1]);

function expectHandAndUseBits(app) {
	const {lines, tilesOf} = pictureOf(app);
	const {state} = app.timeline();
	const showsBit = page => tilesOf(page).some(tile => numberAfter(tile) === state.use.get(page));
	// The head of an arrow has its shaft before it. The ring's hand turns about a dot.
	expect(lines.join('\n')).toMatch(/(?:^|[ ▶])▶ +\d|●/m);
	expect(residentsOf(state).filter(page => !showsBit(page)), app.screen()).toEqual([]);
}

function expectWholeTlb(app) {
	const {lines, tilesOf} = pictureOf(app);
	const {state} = app.timeline();
	const entries = state.slots.get(internal.tlb);
	const head = lines.findIndex(line => /^\W*(?:set +)?(?:page +)?fr(?:ame)?\b(?! +\d)/.test(line));
	const end = lines[head]?.search(/\bfr/);
	const isInTlb = ({row, column}) => row > head && column < end;
	const isEntry = (tile, page) => isInTlb(tile) && numberAfter(tile) === state.frames.frameOf(page);
	const cached = range(entries.count).map(slot => entries.pageIn(slot)).filter(page => page !== none);
	expect(cached.filter(page => !tilesOf(page).some(tile => isEntry(tile, page))), app.screen()).toEqual([]);
}

/** Looks at one step of a run in several windows. It is a step with a victim, if there is one. */
async function checkSteps(runs, expectation, count) {
	const windows = fc.tuple(anySize, anySize, anySize);
	const choices = fc.tuple(fc.nat(), fc.boolean());
	await checkScreens(fc.asyncProperty(runs, choices, windows, async (run, [choice, wantsVictim], sizes) => {
		const steps = stepsOf(run);
		const withVictims = range(steps.length).filter(at => victimOf(steps[at]) !== undefined);
		const candidates = wantsVictim && withVictims.length > 0 ? withVictims : range(steps.length);
		const app = await showApp(run, {at: 1 + candidates[choice % candidates.length], size: [40, 12]});
		expectation(app);
		for (const size of sizes) {
			await app.resize(size);
			expectation(app);
		}

		app.close();
	}), count);
}

test('the accessed page is in the picture, and so is the victim, marked "out"', async () => {
	await checkSteps(runOfAnyPolicy, expectPageAndVictim, 60);
});

test('of more victims than there is room for, the first is named', async () => {
	const app = await showApp('100..107', {
		frames: 8, lowWatermark: 1, highWatermark: 6, at: 8, size: [40, 12], script: {panels: 'frames,swap'},
	});
	expect(app.timeline().events.filter(({type}) => type === 'evict')).toHaveLength(6);
	expectPageAndVictim(app);
});

const smallCount = fc.integer({min: 1, max: 4});
const runsWith = options => fc.tuple(accesses, fc.record(options)).map(([string, chosen]) => runOf(string, chosen));

test('under Clock, so are the hand and every use bit of a small memory', async () => {
	const runs = runsWith({policy: fc.constant('clock'), frames: smallCount, tlb: fc.constantFrom(0, 0, 2)});
	await checkSteps(runs, expectHandAndUseBits, 20);
});

test('so is every entry of a small TLB', async () => {
	const policy = fc.constantFrom('lru', 'clock', 'arc');
	await checkSteps(runsWith({policy, frames: fc.integer({min: 1, max: 9}), tlb: smallCount}), expectWholeTlb, 20);
});

function expectBothMemories(app) {
	const {step, run: {trace, options}} = app.timeline();
	const lines = app.screen().split('\n');
	for (const frames of [3, 4]) {
		const source = simulation(trace, {...options, frames}).open();
		source.advance(step);
		const title = lines.findIndex(line => new RegExp(`^[ ─▶]*${frames} frames`).test(line));
		const end = lines.findIndex((line, row) => row > title && !/^ (?:frame \d| +\d)/.test(line) && /\S/.test(line));
		const tiles = tilesIn(app.frame()).filter(({row}) => row > title && row < end);
		const isGrid = lines.slice(title, end).some(line => line.startsWith(' frame'));
		// A grid's latest column is its last. A single row has the frames first, and then the victim.
		const held = isGrid ? new Map(tiles.map(tile => [tile.row, tile])).values() : tiles;
		const residents = residentsOf(source.state).map(page => trace.pages.label(page));
		const shown = [...held].map(({label}) => label.replace('!', ''));
		expect(shown.slice(0, residents.length), app.screen()).toEqual(residents);
	}
}

test.each([
	['first-fault', [expectPageAndVictim]],
	['clock', [expectPageAndVictim, expectHandAndUseBits]],
	['tlb-loop', [expectWholeTlb]],
	['belady', [expectBothMemories]],
])('the lesson %s keeps its subject beside each caption', async (name, expectations) => {
	const app = await showLesson(name);
	for (const step of Object.keys(app.notes).filter(step => step !== '0')) {
		await app.press(`${step}g`);
		for (const size of usualSizes) {
			await app.resize(size);
			for (const expectation of expectations) {
				expectation(app);
			}
		}
	}
});
