import type {Page} from '../log/events.ts';

type Listener = (page: Page) => void;

/**
The moments at which an optional mechanism can act, like Linux's MMU notifiers. The core calls each as
`hooks.onHit?.(page)`, so it names no mechanism, and a moment that nobody listens to costs a branch.
*/
export class Hooks {
	/** An access has found its page present. The use bit is not set yet. */
	onHit: Listener | undefined;
	/** An access to the page is over, and the policy has heard of it. */
	afterAccess: Listener | undefined;
	/** A scheduled process is about to block until the page arrives. */
	onDiskWait: Listener | undefined;
	/** The page's entry is about to say that it is not present. */
	beforeUnmap: Listener | undefined;
	/** It says so now. The policy has not heard yet. */
	afterUnmap: Listener | undefined;
	/** The frame that the page had is being freed. */
	onFrameFreed: Listener | undefined;
	/** The page's process has ended, and the page is not present. */
	onDiscard: Listener | undefined;

	/** Listeners are called in the order in which they were added. */
	add(moment: Exclude<keyof Hooks, 'add'>, listener: Listener): void {
		const earlier = this[moment];
		this[moment] = earlier === undefined
			? listener
			: page => {
				earlier(page);
				listener(page);
			};
	}
}
