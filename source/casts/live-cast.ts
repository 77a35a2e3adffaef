import {onExit} from '../files/cleanups.ts';
import type {Output} from '../files/destination.ts';
import {fail} from '../terminal/exit.ts';
import type {Screen} from '../terminal/screen.ts';
import {Cast} from './cast.ts';

/**
The cast that --record makes. After every frame a file ends in the cast's closing event,
so it is valid and restores its viewer's terminal even after a full disk or SIGKILL.
*/
export class LiveCast {
	private readonly began = performance.now();
	private readonly lines: string[] = [];
	private readonly cast: Cast;
	private isClosed = false;

	constructor(private readonly output: Output, screen: Screen, title: string | undefined) {
		this.cast = new Cast(screen, title, line => this.lines.push(line));
	}

	/** Writes the header, and only then replaces an older file. */
	async open(): Promise<void> {
		await this.flush();
		this.output.publish();
		onExit(async () => this.close());
	}

	frame(bytes: string, marker: string | undefined): void {
		this.cast.frame(this.seconds, bytes, marker);
		if (this.lines.length > 0) {
			this.flush().catch(fail);
		}
	}

	async close(): Promise<void> {
		if (!this.isClosed) {
			this.isClosed = true;
			await this.output.write(this.cast.closing(this.seconds));
		}
	}

	private get seconds(): number {
		return (performance.now() - this.began) / 1000;
	}

	private async flush(): Promise<void> {
		return this.output.write(this.lines.splice(0).join(''), this.cast.closing(this.seconds));
	}
}
