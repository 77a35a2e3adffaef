/*
Run-length encoding, as in PackBits, but over 32-bit words. Most of a run's arrays have a place for every page, and most
pages are not in memory, so the arrays are mostly long runs of one value. A packed array is a row of pieces:

    n, then n words      those words as they stand
    -n, then one word    that word n times

Before the pieces comes one word for any bytes at the array's end that do not fill a word.
*/

export type Numbers = Uint8Array | Int32Array | Uint32Array | Float64Array;

/** A shorter run takes no less room as a piece of its own. */
const shortestRun = 4;

/** A packed array is built here, as its length is not known beforehand. */
let workspace = new Int32Array(0);

function partsOf({buffer, byteOffset, byteLength}: Numbers): {words: Int32Array; tail: Uint8Array} {
	const words = new Int32Array(buffer, byteOffset, Math.floor(byteLength / Int32Array.BYTES_PER_ELEMENT));
	return {words, tail: new Uint8Array(buffer, byteOffset + words.byteLength, byteLength - words.byteLength)};
}

/** Where the next run starts, or the end if there is none. */
function startOfRun(words: Int32Array, from: number): number {
	for (let index = from + 1, equal = 1; index < words.length; index++) {
		equal = words[index] === words[index - 1] ? equal + 1 : 1;
		if (equal === shortestRun) {
			return index + 1 - shortestRun;
		}
	}

	return words.length;
}

function endOfRun(words: Int32Array, start: number): number {
	const word = words[start];
	let end = start + 1;
	while (end < words.length && words[end] === word) {
		end++;
	}

	return end;
}

/** A copy of an array, which is at most two words longer than it, and as a rule much shorter. */
export function pack(array: Numbers): Int32Array {
	const {words, tail} = partsOf(array);
	workspace = workspace.length < words.length + 2 ? new Int32Array(words.length + 2) : workspace;
	const packed = workspace;
	packed[0] = 0;
	new Uint8Array(packed.buffer).set(tail);
	let length = 1;
	for (let index = 0; index < words.length;) {
		const runStart = startOfRun(words, index);
		if (runStart > index) {
			packed[length++] = runStart - index;
			while (index < runStart) {
				packed[length++] = words[index++];
			}
		} else {
			index = endOfRun(words, runStart);
			packed[length++] = runStart - index;
			packed[length++] = words[runStart];
		}
	}

	return packed.slice(0, length);
}

/** Overwrites the whole of an array that is as long as the one that was packed. */
export function unpack(packed: Int32Array, array: Numbers): void {
	const {words, tail} = partsOf(array);
	tail.set(new Uint8Array(packed.buffer, packed.byteOffset, tail.length));
	for (let from = 1, to = 0; from < packed.length;) {
		const count = packed[from++];
		if (count < 0) {
			words.fill(packed[from++], to, to - count);
			to -= count;
		} else {
			for (const end = to + count; to < end;) {
				words[to++] = packed[from++];
			}
		}
	}
}
