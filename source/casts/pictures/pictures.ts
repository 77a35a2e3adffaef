// Makes a recording into a still or an animation.
import {setImmediate} from 'node:timers/promises';
import type {Feedback, Progress} from '../../inputs/feedback.ts';
import type {Options} from '../../options/table.ts';
import {quote} from '../../text/quoting.ts';
import type {CastPlan} from '../cast-options.ts';
import type {Recording} from '../recording.ts';
import {recordCast} from '../tour.ts';
import {Film, type Shot} from './film.ts';
import {animatedGif} from './gif.ts';
import type {Rasterizer} from './rasterizer.ts';
import {Sheet} from './sheet.ts';
import {animatedSvg, stillSvg} from './svg.ts';
import {darkTheme, lightTheme} from './theme.ts';

/** What to record, and how it should look. */
export type Shoot = {recording: Recording; plan: CastPlan; options: Pick<Options, 'size' | 'light'>};

/** The pieces of a file. */
type Contents = Array<string | Uint8Array>;

function sheetFor({recording, options: {size: [columns, rows], light}}: Shoot): Sheet {
	return new Sheet({columns, rows}, light ? lightTheme : darkTheme, recording.session.script.title ?? 'pagestep');
}

/** Only a PNG or a GIF needs the rasterizer, so only they wait for it to load. */
async function inPixels(
	sheet: Sheet,
	{note}: Feedback,
	draw: (rasterizer: Rasterizer) => Uint8Array | Promise<Uint8Array>,
): Promise<Contents> {
	const {Rasterizer} = await import('./rasterizer.ts');
	const rasterizer = new Rasterizer(sheet);
	const bytes = await draw(rasterizer);
	if (rasterizer.missing.size > 0) {
		const problem = `The picture's font lacks ${quote([...rasterizer.missing].join(''), 12)}, so boxes are drawn`;
		note(`${problem} instead. Write an .svg file, which uses the viewer's fonts.`);
	}

	return [bytes];
}

/** The screen on which the plan ends. */
export async function takeStill(type: 'svg' | 'png', shoot: Shoot, feedback: Feedback): Promise<Contents> {
	const {recording, plan} = shoot;
	const sheet = sheetFor(shoot);
	let last = '';
	recording.onFrame = frame => {
		last = frame;
		feedback.progress.show('Pressing the keys');
	};

	await recordCast(recording, plan, feedback.progress);
	return type === 'svg' ? [stillSvg(last, sheet)] : inPixels(sheet, feedback, rasterizer => rasterizer.png(last));
}

async function * withProgress(shots: readonly Shot[], progress: Progress): AsyncGenerator<Shot> {
	for (const [index, shot] of shots.entries()) {
		progress.show('Drawing', index / shots.length);
		// Ctrl-C is heard only between turns of the event loop.
		await setImmediate();
		yield shot;
	}
}

export async function takeAnimation(type: 'svg' | 'gif', shoot: Shoot, feedback: Feedback): Promise<Contents> {
	const {recording, plan} = shoot;
	const sheet = sheetFor(shoot);
	const film = new Film(sheet.size);
	recording.onFrame = frame => {
		film.add(frame, recording.seconds);
		if (plan.tour) {
			feedback.progress.show('Pressing the keys');
		}
	};

	await recordCast(recording, plan, feedback.progress);
	const shots = withProgress(film.shotsUntil(recording.seconds), feedback.progress);
	return type === 'svg'
		? animatedSvg(shots, sheet)
		: inPixels(sheet, feedback, async rasterizer => animatedGif(shots, sheet, rasterizer));
}
