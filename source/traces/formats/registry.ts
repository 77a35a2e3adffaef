import type {Format} from './format.ts';
import {hexAddresses} from './hex-addresses.ts';
import {pageALine} from './page-a-line.ts';
import {referenceString} from './reference-string.ts';

/** Every input format. The first one that detects the input reads it. */
export const formats: readonly Format[] = [
	hexAddresses,
	pageALine,
	referenceString,
];
