import type {Quantity} from '../../analysis/calc/quantities.ts';
import type {Sheet} from '../../analysis/calc/sheet.ts';

const ofAddresses: Quantity[] = ['virtualBits', 'pageBits', 'pages', 'physicalBits', 'frameBits', 'frames'];
const ofTables: Quantity[] = ['entrySize', 'flagBits', 'flatTableBytes', 'levels', 'indexBits'];
const ofTlb: Quantity[] = ['tlbSetBits', 'tlbTagBits', 'tlbReach'];
const ofTimes: Quantity[] = ['amatNs', 'amatWeightedNs', 'effectiveNs'];
const ownKeys: Quantity[] = ['pageSize', 'offsetBits', ...ofAddresses, ...ofTables, ...ofTlb, ...ofTimes];

const keys: Array<[key: string, quantity: Quantity]> = [
	...ownKeys.map((quantity): [string, Quantity] => [quantity, quantity]),
	['faultRate', 'neededRate'],
	['faultRateWeighted', 'neededWeightedRate'],
];

/** Written by hand, because `JSON.stringify` refuses a big integer and would round the last digits of 2^64. */
export function calcJson({values}: Sheet): string {
	const members = keys.filter(([, quantity]) => values[quantity] !== undefined).map(([key, quantity]) => {
		const value = values[quantity];
		return `"${key}":${typeof value === 'bigint' ? value : JSON.stringify(value)}`;
	});
	return `{${members.join(',')}}\n`;
}
