import type {Clock} from './host.ts';

/** In accesses a second. */
const speeds = [0.25, 0.5, 1, 2, 4, 8, 20, 100, 1000, 10_000, 100_000];

/** Faster play takes longer strides instead of more frames, which a slow link could not carry. */
const mostFramesPerSecond = 20;

/** The timer behind play and reverse play. */
export class Playback {
	direction: 1 | 0 | -1 = 0;
	private gear = speeds.indexOf(2);
	private stop: (() => void) | undefined;

	/** `advance` moves by so many accesses. Whoever does that calls `resume` when it is done, or `pause`. */
	constructor(private readonly clock: Clock, private readonly advance: (accesses: number) => void) {}

	get speed(): number {
		return speeds[this.gear];
	}

	toggle(direction: 1 | -1): void {
		const wasPlaying = this.direction === direction;
		this.pause();
		if (!wasPlaying) {
			this.direction = direction;
			this.tick();
		}
	}

	shift(gears: number): void {
		this.gear = Math.max(0, Math.min(this.gear + gears, speeds.length - 1));
		this.resume();
	}

	/** Waits for the next stride, if it is playing. */
	resume(): void {
		this.stop?.();
		this.stop = this.direction === 0
			? undefined
			: this.clock.after(1000 / Math.min(this.speed, mostFramesPerSecond), () => {
				this.tick();
			});
	}

	pause(): void {
		this.direction = 0;
		this.resume();
	}

	private tick(): void {
		this.advance(this.direction * Math.ceil(this.speed / mostFramesPerSecond));
	}
}
