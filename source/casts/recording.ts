import {setImmediate} from 'node:timers/promises';
import type {Options} from '../options/table.ts';
import type {Session} from '../session/session.ts';
import {signsWanted} from '../terminal/capabilities.ts';
import {KeyStream} from '../terminal/key-stream.ts';
import {Screen} from '../terminal/screen.ts';
import {InputError} from '../text/errors.ts';
import {grouped} from '../text/numbers.ts';
import {castLimits} from './cast-options.ts';
import {Cast} from './cast.ts';
import type {Press} from './key-script.ts';
import {markerAt} from './markers.ts';
import {VirtualClock} from './virtual-clock.ts';

/** What a recording gives the stepper in place of a terminal and real time. */
export type VirtualDevices = {keys: KeyStream; screen: Screen; clock: VirtualClock};

/** What a recording needs of the stepper that it drives. */
export type Stepper = {
	readonly session: Session | undefined;
	readonly hasEnded: boolean;
	/** Shows a key in the corner of the screen. */
	showKey(label: string | undefined): void;
};

const sliceMilliseconds = 50;

export function virtualDevices(options: Pick<Options, 'size' | 'ascii' | 'basicSigns'>): VirtualDevices {
	const screen = new Screen(...options.size, {colors: 256, signs: signsWanted(options)});
	return {keys: new KeyStream(), screen, clock: new VirtualClock(sliceMilliseconds)};
}

/** Drives the stepper as a person would, with the same components, keys and painter, but on a virtual clock. */
export class Recording {
	/** The lines of the cast so far. */
	readonly lines: string[] = [];
	/** Is given each frame of the cast whole, as a picture needs it. */
	onFrame: ((frame: string) => void) | undefined;
	private readonly cast: Cast;
	private readonly marker = markerAt();
	private frames = 0;

	constructor(
		readonly stepper: Stepper,
		private readonly devices: VirtualDevices,
		private readonly options: Pick<Options, 'speed' | 'to'>,
	) {
		this.cast = new Cast(devices.screen, this.session.script.title, line => this.lines.push(line));
	}

	get session(): Session {
		return this.stepper.session!;
	}

	get seconds(): number {
		return this.devices.clock.now / 1000 / this.options.speed;
	}

	get reachedEnd(): boolean {
		return this.session.timeline.step >= (this.options.to ?? Number.POSITIVE_INFINITY);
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

	/** Shows the screen, and lets time pass. Playback goes on meanwhile. */
	async hold(seconds: number): Promise<void> {
		const {session, devices: {clock}} = this;
		const end = clock.now + (1000 * seconds);
		do {
			await this.finishWork();
			if (this.reachedEnd && session.playback.direction > 0) {
				session.playback.pause();
				session.changed();
			}

			await this.capture();
		} while (clock.runNext(end));
	}

	end(): void {
		this.lines.push(this.cast.closing(this.seconds));
	}

	/** Does the work that is due now, so that no frame shows it half done. Ctrl-C is heard between its slices. */
	private async finishWork(): Promise<void> {
		const {clock} = this.devices;
		while (clock.runNext(clock.now)) {
			await setImmediate();
		}
	}

	private async capture(): Promise<void> {
		// One turn of the event loop for React to commit, and one for its effects.
		await setImmediate();
		await setImmediate();
		if (++this.frames > 1.5 * castLimits.frames && this.session.playback.direction !== 0) {
			const problem = `These keys play more than a cast holds, ${grouped(castLimits.frames)} accesses.`;
			throw new InputError(`${problem} Speed the play up with +, or record a part with --from and --to.`);
		}

		if (this.seconds > 3600 * castLimits.hours) {
			const problem = `The cast would last more than ${castLimits.hours} hours.`;
			throw new InputError(`${problem} Raise --speed, or record a part with --from and --to.`);
		}

		this.cast.frame(this.seconds, this.devices.screen.changes(), this.marker(this.session));
		this.onFrame?.(this.devices.screen.shown);
	}
}
