import fc from 'fast-check';
import {expect, test} from 'vitest';
import {checkScreens, runOfAnyPolicy} from '../support/properties.js';
import {boxOf, tilesIn} from '../support/screens.js';
import {showApp} from '../support/stepper.jsx';
import {stepsOf} from '../support/runs.js';

const memoryAndDisk = {size: [90, 33], script: {panels: 'frames,swap'}};

/** Where each page's tile is. The note of a victim under the frames is no place, and nor is a sentence. */
function placesOf(app) {
	const lines = app.screen().split('\n');
	const [top, bottom] = ['╭─ Frames', '╰─'].map(text => lines.findLastIndex(line => line.includes(text)));
	const [framesEnd, swapStart] = [lines[top].indexOf('╮'), lines[top].indexOf('╭─ Swap')];
	const places = new Map();
	for (const {label, row, column} of tilesIn(app.frame())) {
		const place = column < framesEnd ? 'frame' : (column < swapStart ? 'transit' : 'disk');
		const isNote = place === 'frame' && /^\W*out /.test(lines[row]);
		if (row > top && row < bottom && !isNote) {
			places.set(label, [...places.get(label) ?? [], place]);
		}
	}

	return places;
}

/** From the events alone: the pages that have ever been written to, and those whose writes are not yet on disk. */
function writesUpTo(steps, {step, applied}) {
	const [written, unsaved] = [new Set(), new Set()];
	for (const event of [...steps.slice(0, step - 1).flat(), ...steps[step - 1].slice(0, applied)]) {
		if (event.type === 'bit' && event.bit === 'dirty' && event.to === 1) {
			written.add(event.page);
			unsaved.add(event.page);
		} else if (event.type === 'page-out') {
			unsaved.delete(event.page);
		}
	}

	return {written, unsaved};
}

/** The pages that have contents but are not drawn, or are drawn only on a disk that lacks their latest writes. */
function lostPages(app, steps) {
	const timeline = app.timeline();
	const {state: {processes}, run: {trace: {pages}, options}} = timeline;
	const places = placesOf(app);
	const {written, unsaved} = writesUpTo(steps, timeline);
	const givenRow = page => options.pageTable?.find(row => row.page === pages.label(page));
	const isListed = page => options.valid === undefined || /\b[0-69]$/.test(pages.label(page));
	const fitsAddress = page => !options.indexBits || pages.number(page) < 16;
	const isValid = page => isListed(page) && !givenRow(page)?.invalid && fitsAddress(page);
	const hasContents = page => isValid(page) && (!options.anonymous || written.has(page));
	const isDrawn = page => places.get(pages.label(page))?.some(place => place !== 'disk' || !unsaved.has(page));
	return Array.from({length: pages.count}, (_, page) => page)
		.filter(page => hasContents(page) && !processes.hasEnded(processes.ownerOf(page)) && !isDrawn(page))
		.map(page => pages.label(page));
}

test('at every event, each page with contents is drawn in a frame, in transit or on disk', async () => {
	const fewPages = runOfAnyPolicy.filter(({trace}) => trace.pages.count <= 16);
	await checkScreens(fc.asyncProperty(fewPages, fc.nat(), async (run, choice) => {
		const steps = stepsOf(run);
		const stepsWith = type => [...steps.keys()].filter(at => steps[at].some(event => event.type === type));
		const busiest = [stepsWith('page-out'), stepsWith('evict'), [0]].find(found => found.length > 0);
		const at = busiest[choice % busiest.length];
		const app = await showApp(run, {...memoryAndDisk, at});
		for (const _ of steps[at]) {
			const screen = await app.press('j');
			expect(lostPages(app, steps), screen).toEqual([]);
		}

		app.close();
	}), 20);
});

test('a dirty victim stays in its frame until it is written, travels, and is then on disk', async () => {
	const app = await showApp('1 2 1 3w 4 2 1 5', {...memoryAndDisk, policy: 'fifo', at: 7});
	const journeys = {3: [], 5: []};
	do {
		const screen = await app.press('j');
		for (const [page, journey] of Object.entries(journeys)) {
			journey.push(placesOf(app).get(page)?.join(' and '));
		}

		if (app.timeline().events[app.timeline().applied - 1].type === 'evict') {
			expect(boxOf(screen, 'Frames')).toContainEqual(expect.stringMatching(/^2 3 \d 1 out$/));
			expect(boxOf(screen, 'Swap')).toContain('2 3 stale');
		}
	} while (!app.timeline().atStepEnd);

	const withoutRepeats = journey => journey.filter((place, index) => place !== journey[index - 1]);
	expect(withoutRepeats(journeys[3])).toEqual(['frame', 'transit', 'disk']);
	expect(withoutRepeats(journeys[5])).toEqual(['disk', 'transit', 'frame']);
});
