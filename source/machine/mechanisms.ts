import type {Mechanism, Total} from './mechanism.ts';
import type {AddOn} from './memory/add-on.ts';
import {anonymousMemory} from './memory/anonymous-swap.ts';
import {pageDaemon} from './memory/daemon.ts';
import {givenMachine} from './memory/given-machine.ts';
import {locking} from './memory/locks.ts';
import {pageBuffering} from './memory/page-buffer.ts';
import {prefetching} from './memory/prefetch.ts';
import {preloading} from './memory/preload.ts';
import {outOfMemoryKiller} from './processes/killer.ts';
import {scheduling} from './processes/scheduler.ts';
import {replacementScope} from './processes/scope.ts';
import type {Setup} from './setup.ts';
import {caching} from './translation/cache.ts';
import {freezing} from './translation/frozen.ts';
import {multiLevel} from './translation/levels.ts';
import {protection} from './translation/protection.ts';
import {translationCaching} from './translation/tlb.ts';

/**
Every mechanism. Their totals come in this order in JSON, and they are checked and attached in it. So one that
counts the frames of a share comes after the buffer and the scope, which decide those.
*/
export const mechanisms: ReadonlyArray<Mechanism | AddOn> = [
	translationCaching,
	multiLevel,
	anonymousMemory,
	pageBuffering,
	pageDaemon,
	replacementScope,
	prefetching,
	caching,
	protection,
	locking,
	givenMachine,
	preloading,
	freezing,
	scheduling,
	outOfMemoryKiller,
];

/** The mechanisms that are on in a run. */
export function mechanismsOf(setup: Setup): Array<Mechanism | AddOn> {
	return mechanisms.filter(mechanism => mechanism.isOn(setup));
}

/** The totals that those add to its reports. */
export function mechanismTotals(setup: Setup): Total[] {
	return mechanismsOf(setup).flatMap(({totals = []}) => totals);
}
