import {EventEmitter} from 'node:events';
import {setImmediate} from 'node:timers/promises';

const escape = '\u001B';

/** One turn for Ink to settle on a lone Esc, one for React to commit, and one for its effects. */
async function drawn(): Promise<void> {
	await setImmediate();
	await setImmediate();
	await setImmediate();
}

/**
Stands in for standard input, and hands Ink one key at a time. Ink takes keys that arrive together as one input,
and a component must have drawn one key's effect before it can take the next rightly.
*/
export class KeyStream extends EventEmitter {
	private readonly queue: string[] = [];
	private next: string | undefined;
	private delivery: Promise<void> | undefined;
	private busy = false;
	private loads = 0;

	get isTTY(): boolean {
		return true;
	}

	/** Whether more keys are about to be handled, so that a frame drawn now need not be painted. */
	get hasMore(): boolean {
		return this.queue.length > 0 && !this.held;
	}

	/** Resolves when every key has been handled and drawn, and nothing is being loaded. */
	async settled(): Promise<void> {
		while (this.delivery ?? this.held) {
			await (this.delivery ?? setImmediate());
		}
	}

	send(keys: readonly string[]): void {
		for (const key of keys) {
			// Esc is for the work that holds up the queue, and takes back the keys typed since it began.
			if (this.held && key === escape) {
				this.queue.length = 0;
			}

			this.queue.push(key);
		}

		this.wake();
	}

	/** While held, keys wait, but for Esc and `q`. */
	hold(held: boolean): void {
		this.busy = held;
		this.wake();
	}

	/** Holds keys until an action is done, and the components that it brings up are listening. */
	async holdDuring<T>(action: () => Promise<T>): Promise<T> {
		const release = async (): Promise<void> => {
			await drawn();
			this.loads--;
			this.wake();
		};

		this.loads++;
		return action().finally(() => {
			void release();
		});
	}

	// What Ink asks of a terminal's input. The real one is in raw mode throughout.
	read(): string | null {
		const key = this.next ?? null;
		this.next = undefined;
		return key;
	}

	setEncoding(): void {}

	setRawMode(): void {}

	ref(): void {}

	unref(): void {}

	private get held(): boolean {
		return this.busy || this.loads > 0;
	}

	private get deliverable(): boolean {
		return this.queue.length > 0 && (!this.held || this.queue[0] === escape || this.queue[0] === 'q');
	}

	private wake(): void {
		if (this.deliverable) {
			this.delivery ??= this.deliver();
		}
	}

	private async deliver(): Promise<void> {
		// Handling a key may call `hold`, which must find this delivery under way.
		await Promise.resolve();
		while (this.deliverable) {
			if (this.listenerCount('readable') > 0) {
				this.next = this.queue.shift();
				this.emit('readable');
			}

			await drawn();
		}

		this.delivery = undefined;
	}
}
