import {Buffer} from 'node:buffer';
import {decompress} from '../../source/traces/compression.ts';
import {readTrace} from '../../source/traces/read.ts';

/** Reads text or bytes as a file's would be, and gives the pages as `7 0w A:1`. */
export async function read(contents, {name = '', chunk = 2 ** 16, ...options} = {}) {
	const all = Buffer.from(contents);
	async function * chunks() {
		for (let start = 0; start < all.length; start += chunk) {
			yield all.subarray(start, start + chunk);
		}
	}

	const notes = [];
	const {bytes} = await decompress(chunks());
	const trace = await readTrace(bytes, name, options, note => notes.push(note));
	return {
		trace,
		notes,
		get pages() {
			const written = (page, index) => trace.pages.fullName(page) + (trace.writes?.[index] ? 'w' : '');
			return Array.from(trace.accessed, (page, index) => written(page, index)).join(' ');
		},
	};
}
