import {Buffer} from 'node:buffer';

export const programFormat = 'pagestep-program';

/** Whether bytes that are no longer compressed are the start of a saved program. */
export function startsLikeProgram(head: Uint8Array): boolean {
	return Buffer.from(head.subarray(0, 64)).toString('latin1').startsWith(`{"format":"${programFormat}"`);
}
