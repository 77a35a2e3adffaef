import type {Options} from '../../options/table.ts';
import type {Sample} from '../sample.ts';
import {dinero} from './dinero.ts';
import type {Format} from './format.ts';
import {hexAddresses} from './hex-addresses.ts';
import {lackey} from './lackey.ts';
import {lis} from './lis.ts';
import {loadStore} from './load-store.ts';
import {moss} from './moss.ts';
import {oracleGeneral} from './oracle-general.ts';
import {ostepLinear} from './ostep-linear.ts';
import {ostepMultilevel} from './ostep-multilevel.ts';
import {ostepPolicy} from './ostep-policy.ts';
import {pageALine} from './page-a-line.ts';
import {pin} from './pin.ts';
import {referenceString} from './reference-string.ts';
import {table} from './table.ts';

/** Every input format, in the order that they are tried. */
export const formats: readonly Format[] = [
	oracleGeneral,
	lis,
	ostepPolicy,
	ostepLinear,
	ostepMultilevel,
	table,
	dinero,
	lackey,
	moss,
	loadStore,
	pin,
	hexAddresses,
	pageALine,
	referenceString,
];

/** The format that the options name, or else the first that detects the text, or else the first that it fits. */
export function textFormatOf(sample: Sample, options: Partial<Options>): Format {
	const namesColumns = (options.column ?? options.columns) !== undefined;
	const named = options.inputFormat ?? (namesColumns ? table.name : undefined);
	return formats.find(({name}) => name === named)
		?? formats.find(format => !format.binary && format.detect(sample, options))
		?? formats.find(format => !format.binary && format.fits?.(sample))!;
}
