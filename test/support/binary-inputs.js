import {Buffer} from 'node:buffer';

/** A zstd frame with one block that is stored as it is. Node 20 cannot compress. */
export function rawZstd(contents) {
	const data = Buffer.from(contents);
	const header = Buffer.from([0x28, 0xB5, 0x2F, 0xFD, 0, 0x38, 0, 0, 0]);
	header.writeUIntLE((data.length << 3) | 1, 6, 3);
	return Buffer.concat([header, data]);
}

export function oracleGeneral(ids) {
	const bytes = Buffer.alloc(24 * ids.length);
	for (const [index, id] of ids.entries()) {
		bytes.writeBigUInt64LE(id, (24 * index) + 4);
		bytes.writeUInt32LE(512, (24 * index) + 12);
		bytes.writeBigInt64LE(BigInt(ids.indexOf(id, index + 1)), (24 * index) + 16);
	}

	return bytes;
}
