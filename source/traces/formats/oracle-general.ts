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
const field = {id: 4, size: 12, nextAccess: 16};

/** The two ways to say that an object is not accessed again. */
const never = new Set([-1n, (2n ** 63n) - 1n]);

/** A bigint is slow, so it is used only past 2⁵³. */
function readId(view: DataView, at: number): number | bigint {
	const high = view.getUint32(at + 4, true);
	return high < 2 ** 21 ? (high * (2 ** 32)) + view.getUint32(at, true) : view.getBigUint64(at, true);
}

function viewOf(bytes: Uint8Array): DataView {
	return new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
}

/** The format has no magic number, but each record's next access is either none or further on. */
function looksRight(head: Uint8Array): boolean {
	const view = viewOf(head);
	const records = Math.min(100, Math.floor(head.length / recordLength));
	const nextAt = (index: number): bigint => view.getBigInt64((index * recordLength) + field.nextAccess, true);
	const nextAccesses = Array.from({length: records}, (_, index) => nextAt(index));
	const isLater = (next: bigint, index: number): boolean => never.has(next) || (next > index && next < 2 ** 40);
	return records > 1 && head.includes(0) && nextAccesses.every((next, index) => isLater(next, index));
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
					if (view.getUint32(start + field.size, true) === 0) {
						empty++;
						continue;
					}

					builder.add(readId(view, start + field.id), false);
				}

				rest = bytes.subarray(start);
			},
			end() {
				if (rest.length > 0) {
					const record = `record ${grouped(builder.added + empty + 1)}`;
					const cause = `${record} has ${rest.length} of its ${recordLength} bytes`;
					throw new InputError(`The trace is cut off: ${cause}. Download it or make it again.`);
				}

				if (empty > 0) {
					note(`Skipped the records of size 0, as libCacheSim does: ${grouped(empty)} in all.`);
				}
			},
		};
	},
};
