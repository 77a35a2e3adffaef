import {Buffer} from 'node:buffer';
import {InputError} from '../../text/errors.ts';
import {grouped} from '../../text/numbers.ts';
import type {Format} from './format.ts';

/*
A record, little-endian:

    0      4            12     16            24
    | time | id         | size | next access |
*/
const recordLength = 24;

function viewOf(bytes: Uint8Array): DataView {
	return new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
}

/** The format has no magic number, but each record's next access is either none or further on. */
function looksRight(head: Uint8Array): boolean {
	const view = viewOf(head);
	const records = Math.min(100, Math.floor(head.length / recordLength));
	return records > 1 && head.includes(0) && Array.from({length: records}, (_, index) => view.getBigInt64((index * recordLength) + 16, true))
		.every((next, index) => next === -1n || next === (2n ** 63n) - 1n || (next > index && next < 2 ** 40));
}

/** LibCacheSim's binary format. Each object is a page, whatever its size. Like libCacheSim, it skips size 0. */
export const oracleGeneral: Format = {
	name: 'oracle-general',
	aliases: ['oraclegeneral'],
	summary: 'a libCacheSim oracleGeneral trace',
	binary: true,
	detect: (head, fileName) => /oraclegeneral(?:\.bin)?$/.test(fileName) || looksRight(head),
	open({builder, note}) {
		let empty = 0;
		let rest: Uint8Array = new Uint8Array(0);
		return {
			read(block) {
				const bytes = Buffer.concat([rest, block]);
				const view = viewOf(bytes);
				let start = 0;
				for (; start + recordLength <= bytes.length; start += recordLength) {
					if (view.getUint32(start + 12, true) === 0) {
						empty++;
						continue;
					}

					const high = view.getUint32(start + 8, true);
					builder.add(high < 2 ** 21 ? (high * (2 ** 32)) + view.getUint32(start + 4, true) : view.getBigUint64(start + 4, true), false);
				}

				rest = bytes.subarray(start);
			},
			end() {
				if (rest.length > 0) {
					throw new InputError(`The trace is cut off: record ${grouped(builder.added + empty + 1)} has ${rest.length} of its ${recordLength} bytes. Fetch or make it again.`);
				}

				if (empty > 0) {
					note(`Skipped the records of size 0, as libCacheSim does: ${grouped(empty)} in all.`);
				}
			},
		};
	},
};
