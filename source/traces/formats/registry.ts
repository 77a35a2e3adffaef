import {dinero} from './dinero.ts';
import type {Format} from './format.ts';
import {hexAddresses} from './hex-addresses.ts';
import {lackey} from './lackey.ts';
import {lis} from './lis.ts';
import {loadStore} from './load-store.ts';
import {oracleGeneral} from './oracle-general.ts';
import {pageALine} from './page-a-line.ts';
import {pin} from './pin.ts';
import {referenceString} from './reference-string.ts';
import {table} from './table.ts';

/** Every input format. The first one that detects the input reads it. */
export const formats: readonly Format[] = [
	oracleGeneral,
	lis,
	table,
	lackey,
	loadStore,
	pin,
	dinero,
	hexAddresses,
	pageALine,
	referenceString,
];
