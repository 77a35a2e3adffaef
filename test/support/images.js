// Decoders for PNG and GIF, written from their specifications. They share no code with what writes the files.
import assert from 'node:assert/strict';
import {Buffer} from 'node:buffer';
import {inflateSync} from 'node:zlib';

/** `pixels` has four bytes to a pixel. */
function imageOf(width, height, pixels) {
	const colorAt = (x, y) => `#${pixels.toString('hex', 4 * ((y * width) + x), (4 * ((y * width) + x)) + 3)}`;
	return {
		width, height, pixels, colorAt,
	};
}

function paeth(left, up, corner) {
	const [toLeft, toUp] = [Math.abs(up - corner), Math.abs(left - corner)];
	const toCorner = Math.abs(left + up - (2 * corner));
	return toLeft <= toUp && toLeft <= toCorner ? left : (toUp <= toCorner ? up : corner);
}

const predictors = [() => 0, left => left, (_, up) => up, (left, up) => (left + up) >> 1, paeth];

/** Reads 8-bit RGBA only. */
export function decodePng(bytes) {
	assert.deepEqual([bytes.toString('latin1', 1, 4), bytes[24], bytes[25]], ['PNG', 8, 6]);
	const [width, height] = [bytes.readUInt32BE(16), bytes.readUInt32BE(20)];
	const data = [];
	for (let at = 8; at < bytes.length; at += 12 + bytes.readUInt32BE(at)) {
		if (bytes.toString('latin1', at + 4, at + 8) === 'IDAT') {
			data.push(bytes.subarray(at + 8, at + 8 + bytes.readUInt32BE(at)));
		}
	}

	const [filtered, stride] = [inflateSync(Buffer.concat(data)), 4 * width];
	const pixels = Buffer.alloc(stride * height);
	const byteAt = (x, y) => x < 0 || y < 0 ? 0 : pixels[(y * stride) + x];
	for (let y = 0; y < height; y++) {
		const predict = predictors[filtered[y * (stride + 1)]];
		for (let x = 0; x < stride; x++) {
			const guess = predict(byteAt(x - 4, y), byteAt(x, y - 1), byteAt(x - 4, y - 1));
			pixels[(y * stride) + x] = filtered[(y * (stride + 1)) + 1 + x] + guess;
		}
	}

	return imageOf(width, height, pixels);
}

/** LZW. Every string in its table has been written before, so an entry is a range of the output. */
function decompress(data, rootBits, length) {
	const clear = 1 << rootBits;
	const output = new Uint8Array(length);
	let [starts, bit, written] = [[], 0, 0];
	for (;;) {
		const bits = Math.min(12, 32 - Math.clz32(clear + 1 + starts.length));
		const code = (data.readUInt32LE(bit >> 3) >>> (bit & 7)) & ((1 << bits) - 1);
		bit += bits;
		if (code === clear + 1) {
			assert.equal(written, length);
			return output;
		}

		starts = code === clear ? [] : starts;
		if (code !== clear) {
			starts.push(written);
		}

		if (code < clear) {
			output[written++] = code;
		}

		for (let from = starts[code - clear - 2]; from <= starts[code - clear - 1]; from++) {
			output[written++] = output[from];
		}
	}
}

/** Each frame as a viewer shows it, with its `delay` in seconds and the `share` of the pixels that it paints. */
export function decodeGif(bytes) {
	assert.equal(bytes.toString('latin1', 0, 6), 'GIF89a');
	const [width, height] = [bytes.readUInt16LE(6), bytes.readUInt16LE(8)];
	let at = 13;
	const take = length => {
		at += length;
		return bytes.subarray(at - length, at);
	};

	const takePalette = flags => flags & 0x80 ? take(3 * (2 << (flags & 7))) : undefined;
	const takeBlocks = () => {
		const blocks = [];
		for (let [length] = take(1); length > 0; [length] = take(1)) {
			blocks.push(take(length));
		}

		return Buffer.concat([...blocks, Buffer.alloc(4)]);
	};

	const shared = takePalette(bytes[10]);
	const [frames, extensions] = [[], {}];
	for (let [kind] = take(1); kind !== 0x3B; [kind] = take(1)) {
		if (kind === 0x21) {
			extensions[take(1)[0]] = takeBlocks();
			continue;
		}

		const [descriptor, control] = [take(9), extensions[0xF9]];
		assert.deepEqual([0, 2, 4, 6].map(offset => descriptor.readUInt16LE(offset)), [0, 0, width, height]);
		assert.equal((control[0] >> 2) & 7, 1, 'A frame stays under the next');
		const palette = takePalette(descriptor[8]) ?? shared;
		const [rootBits] = take(1);
		const entries = decompress(takeBlocks(), rootBits, width * height);
		const transparent = control[0] & 1 ? control[3] : -1;
		const pixels = Buffer.from(frames.at(-1)?.pixels ?? Buffer.alloc(4 * width * height));
		let painted = 0;
		for (let index = 0; index < entries.length; index++) {
			if (entries[index] !== transparent) {
				pixels.writeInt32BE((palette.readUIntBE(3 * entries[index], 3) << 8) | 0xFF, 4 * index);
				painted++;
			}
		}

		const delay = control.readUInt16LE(1) / 100;
		frames.push({...imageOf(width, height, pixels), delay, share: painted / entries.length});
	}

	return {frames, loops: extensions[0xFF]?.includes('NETSCAPE2.0\u0001\0\0') ?? false};
}
