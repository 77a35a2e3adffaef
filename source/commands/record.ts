import process from 'node:process';
import {setImmediate} from 'node:timers/promises';
import {outcomeOf} from '../analysis/outcome.ts';
import {Cast} from '../casts/cast.ts';
import {readKeyScript, type Press} from '../casts/key-script.ts';
import {markerAt} from '../casts/markers.ts';
import {VirtualClock} from '../casts/virtual-clock.ts';
import type {Options} from '../options/table.ts';
import type {Session} from '../session/session.ts';
import {KeyStream} from '../terminal/key-stream.ts';
import {Screen} from '../terminal/screen.ts';
import {InputError} from '../text/errors.ts';
import {grouped} from '../text/numbers.ts';
import type {Invocation} from './catalog.ts';
import {loadInk} from './live.ts';
import {showProgress, tell} from './messages.ts';
import type {Mounted} from './mount.tsx';
import {writeOutput} from './output.ts';
import {loadStart} from './start.ts';

/** Nobody watches a longer cast, and each frame takes its time to draw. */
const mostFrames = 1000;
const mostHours = 3;

/** How long each thing stays on screen, in seconds at the usual speed. */
const pauses = {
	opening: 2, hit: 0.7, fault: 1.5, eviction: 3, word: 0.3, key: 1, typing: 0.15, ending: 3,
};

function timeToRead({runs, script, timeline: {step}}: Session): number {
	const outcomes = step === 0 ? [] : runs.shown.filter(timeline => timeline.step === step).map(({events}) => outcomeOf(events));
	const usual = Math.max(step === 0 ? pauses.opening : 0, ...outcomes.map(({result, evicted}) => evicted.length > 0 ? pauses.eviction : (result === 'hit' ? pauses.hit : pauses.fault)));
	return usual + (pauses.word * (script.notes?.[step]?.split(' ').length ?? 0));
}

/** Sits at the stepper in a person's place: the same components, keys and painter, but on a clock that it winds itself. */
class Recording {
	readonly lines: string[] = [];
	private readonly cast: Cast;
	private readonly marker = markerAt();
	private frames = 0;

	constructor(private readonly app: Mounted, private readonly devices: {keys: KeyStream; screen: Screen; clock: VirtualClock}, private readonly options: Pick<Options, 'speed' | 'to'>) {
		this.cast = new Cast(devices.screen, app.session!.script.title, line => this.lines.push(line));
	}

	get reachedEnd(): boolean {
		return this.app.session!.timeline.step >= (this.options.to ?? Number.POSITIVE_INFINITY);
	}

	async press({bytes}: Press): Promise<void> {
		this.devices.keys.send([bytes]);
		const delivery = {isOver: false};
		const settled = this.devices.keys.settled().finally(() => {
			delivery.isOver = true;
		});
		while (!delivery.isOver) {
			await setImmediate();
			await this.finishWork();
		}

		await settled;
	}

	/** Shows the screen, and lets time pass: a play goes on meanwhile. */
	async hold(seconds: number): Promise<void> {
		const {clock} = this.devices;
		const end = clock.now + (1000 * seconds);
		do {
			await this.finishWork();
			if (this.reachedEnd && this.app.session!.playback.direction > 0) {
				this.app.session!.playback.pause();
				this.app.session!.changed();
			}

			await this.capture();
		} while (clock.runNext(end));
	}

	end(): void {
		this.lines.push(this.cast.closing(this.seconds));
	}

	private get seconds(): number {
		return this.devices.clock.now / 1000 / this.options.speed;
	}

	/** Does the work that is due at once, so that no frame shows it half done. Ctrl-C is heard between its slices. */
	private async finishWork(): Promise<void> {
		const {clock} = this.devices;
		while (clock.runNext(clock.now)) {
			await setImmediate();
		}
	}

	private async capture(): Promise<void> {
		await setImmediate();
		await setImmediate();
		if (++this.frames > 1.5 * mostFrames && this.app.session!.playback.direction !== 0) {
			throw new InputError(`These keys play more than a cast holds, ${grouped(mostFrames)} accesses. Narrow it with --from and --to, or speed the play up with +.`);
		}

		if (this.seconds > 3600 * mostHours) {
			throw new InputError(`The cast would last more than ${mostHours} hours. Raise --speed, or narrow it with --from and --to.`);
		}

		this.cast.frame(this.seconds, this.devices.screen.changes(), this.marker(this.app.session!));
	}
}

async function playThrough(recording: Recording, session: Session, last: number): Promise<void> {
	await recording.hold(timeToRead(session));
	const [right] = readKeyScript('right');
	while (session.timeline.step < Math.min(last, session.timeline.length)) {
		await recording.press(right);
		await recording.hold(timeToRead(session));
		showProgress('Recording', session.timeline.step / last);
	}
}

async function tour(recording: Recording, app: Mounted, presses: readonly Press[]): Promise<void> {
	const session = app.session!;
	await recording.hold(timeToRead(session));
	for (const press of presses) {
		if (recording.reachedEnd) {
			break;
		}

		const before = session.timeline.step;
		app.showKey(press.label);
		if (press.bytes !== '') {
			await recording.press(press);
		}

		if (app.hasEnded) {
			return;
		}

		const reading = session.timeline.step === before || session.playback.direction !== 0 ? 0 : timeToRead(session);
		await recording.hold(press.seconds ?? (press.typing ? pauses.typing : Math.max(pauses.key, reading)));
	}

	app.showKey(undefined);
	// A play that the keys leave running goes on to its end.
	while (session.playback.direction !== 0) {
		await recording.hold(1 / session.playback.speed);
	}
}

export async function main(invocation: Invocation): Promise<void> {
	const {output, keys, record, at, from, to} = invocation.given;
	if (record !== undefined) {
		throw new InputError('--record is for a live sitting: pagestep INPUT --record FILE. This command takes -o FILE.');
	}

	if (output === undefined) {
		throw new InputError('Name the cast with -o FILE, or write it to standard output with -o -.');
	}

	if (at !== undefined && (from ?? at) !== at) {
		throw new InputError('--from and --at both say where the cast starts. Give one.');
	}

	const presses = keys === undefined ? undefined : readKeyScript(keys);
	const start = await loadStart(invocation, tell);
	const {options, files, opening: {timelines: [{step: first, length}]}} = start;
	const last = options.to ?? length;
	if (last < first || last > length) {
		throw new InputError(`--to ${last} is ${last < first ? `before the start, access ${first}` : `past the end: the last access is ${grouped(length)}`}.`);
	}

	// A scenario's own tour gives way to a stretch that the flags ask for.
	const script = presses ?? (options.keys === undefined || (from ?? to) !== undefined ? undefined : readKeyScript(options.keys));
	if ((script?.length ?? last - first) > mostFrames) {
		const what = script ? `${grouped(script.length)} keys` : `${grouped(last - first)} accesses`;
		throw new InputError(`That is ${what}, and a cast holds at most ${grouped(mostFrames)}. Narrow it with --from and --to, or script a tour with --keys.`);
	}

	const {mount} = await loadInk();
	const devices = {keys: new KeyStream(), screen: new Screen(...options.size, {color: true, unicode: !options.ascii}), clock: new VirtualClock(50)};
	const app = mount(devices, start);
	const recording = new Recording(app, devices, options);
	// If a component fails, `ended` rejects with nobody waiting on it, which ends the process before any file is written.
	await (script ? tour(recording, app, script) : playThrough(recording, app.session!, last));
	await recording.hold(pauses.ending);
	recording.end();
	await writeOutput(recording.lines, {output, input: files});
	process.exit(0);
}
