import {Buffer} from 'node:buffer';
import {Decompress} from 'fzstd';
import xxhash from 'xxhash-wasm';
import {InputError} from '../text/errors.ts';
import {badArchive, type Bytes} from './bytes.ts';

/** What the `zstd` command itself allows unasked. The decoder sets this much memory aside at once. */
const largestWindow = 2 ** 27;
const frameMagic = 0xFD_2F_B5_28;
const hasChecksum = 4;

/** Takes exact numbers of bytes from a stream. */
class Portions {
	private buffer: Uint8Array = new Uint8Array(0);

	constructor(private readonly chunks: AsyncIterator<Uint8Array>) {}

	async has(length: number): Promise<boolean> {
		while (this.buffer.length < length) {
			const next = await this.chunks.next();
			if (next.done) {
				return false;
			}

			this.buffer = Buffer.concat([this.buffer, next.value]);
		}

		return true;
	}

	async take(length: number): Promise<Uint8Array> {
		if (!await this.has(length)) {
			throw badArchive('zstd', 'cut off');
		}

		const portion = this.buffer.subarray(0, length);
		this.buffer = this.buffer.subarray(length);
		return portion;
	}
}

function littleEndian(bytes: Uint8Array): number {
	return bytes.reduceRight((value, byte) => (256 * value) + byte, 0);
}

/**
Unpacks zstd (RFC 8878). The library decodes the blocks. The frames are walked here, because it would
unpack all that it is given in one go, set aside any window that a header asks for, and skip the checksum.
*/
export async function * unzstd(bytes: Bytes): Bytes {
	const input = new Portions(bytes[Symbol.asyncIterator]());
	while (await input.has(1)) {
		const magic = await input.take(4);
		if (littleEndian(magic) === frameMagic) {
			yield * unpackFrame(input, magic);
		} else if (littleEndian(magic) >>> 4 === 0x1_84_D2_A5) {
			// A skippable frame.
			for (let left = littleEndian(await input.take(4)); left > 0; left -= 2 ** 16) {
				await input.take(Math.min(left, 2 ** 16));
			}
		} else {
			throw badArchive('zstd', 'damaged');
		}
	}
}

/** A Window_Descriptor is an exponent in its upper five bits, and a count of eighths in its lower three. */
function windowSize(descriptor: number): number {
	return (2 ** (10 + (descriptor >> 3))) * (1 + ((descriptor & 7) / 8));
}

async function * unpackFrame(input: Portions, magic: Uint8Array): Bytes {
	const [flags] = await input.take(1);
	const singleSegment = (flags >> 5) & 1;
	const sizeLength = flags >> 6 === 0 ? singleSegment : 2 ** (flags >> 6);
	const header = await input.take((1 - singleSegment) + [0, 1, 2, 4][flags & 3] + sizeLength);
	const window = singleSegment ? littleEndian(header.subarray(-sizeLength)) : windowSize(header[0]);
	if (window > largestWindow) {
		const problem = 'The zstd archive needs a window of more than 128 MiB, which is the limit.';
		throw new InputError(`${problem} Unpack it with zstd -d --long=31 first.`);
	}

	const {create64} = await xxhash();
	const checksum = create64();
	const unpacked: Uint8Array[] = [];
	const decoder = new Decompress(block => unpacked.push(block));
	let start: Uint8Array[] = [magic, Uint8Array.of(flags & ~hasChecksum), header];
	for (let last = false; !last; start = []) {
		const blockHeader = await input.take(3);
		const fields = littleEndian(blockHeader);
		const repeatsOneByte = ((fields >> 1) & 3) === 1;
		last = (fields & 1) === 1;
		const block = Buffer.concat([...start, blockHeader, await input.take(repeatsOneByte ? 1 : fields >> 3)]);
		try {
			// The library takes `slice` to copy, which on a Buffer it does not.
			decoder.push(new Uint8Array(block), last);
		} catch {
			throw badArchive('zstd', 'damaged');
		}

		for (const piece of unpacked.splice(0)) {
			checksum.update(piece);
			yield piece;
		}
	}

	const expected = Number(checksum.digest() & 0xFF_FF_FF_FFn);
	if ((flags & hasChecksum) !== 0 && littleEndian(await input.take(4)) !== expected) {
		throw badArchive('zstd', 'damaged');
	}
}
