import type {Mechanism} from '../mechanism.ts';
import type {FaultHandler} from './fault-handler.ts';
import type {Kernel} from './kernel.ts';

/** A mechanism that is built on the finished kernel, so that no part of the kernel needs to know of it. */
export type AddOn = Mechanism & {
	/** Adds it to a new machine. To take part in faults, it returns a handler that wraps the given one. */
	attach(kernel: Kernel, handler: FaultHandler): FaultHandler | undefined;
};
