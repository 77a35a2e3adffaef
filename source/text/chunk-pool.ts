/*
Buffers for reading a file. Fresh memory costs a page fault every 4 KiB, which is more than reading into it does,
so whoever has finished with a chunk may give it back to be filled again. One that is not given back is just garbage.
*/

/** Small enough to stay in the CPU's cache until it has been parsed. */
const chunkBytes = 2 ** 18;

const lent = new WeakSet<ArrayBufferLike>();
let spare: ArrayBufferLike | undefined;

export function borrowChunk(): Uint8Array {
	const buffer = spare ?? new ArrayBuffer(chunkBytes);
	spare = undefined;
	lent.add(buffer);
	return new Uint8Array(buffer);
}

/** No view of the chunk's buffer may be read after this. A chunk that was not borrowed is left alone. */
export function giveBack({buffer}: Uint8Array): void {
	if (lent.delete(buffer)) {
		spare = buffer;
	}
}
