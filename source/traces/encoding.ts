import {Buffer, isUtf8} from 'node:buffer';
import {InputError} from '../text/errors.ts';
import {peek, startsWith, type Bytes} from './bytes.ts';

/** Text in UTF-8 or, failing that, in Windows-1252. */
export function decode(bytes: Uint8Array): string {
	if (isUtf8(bytes)) {
		return Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length).toString();
	}

	// Without `stream`, some releases of Node decode Latin-1 instead, which lacks the curly quotes and dashes.
	return new TextDecoder('windows-1252').decode(bytes, {stream: true});
}

/** Without a byte-order mark, UTF-16 shows by the zero in every other byte of its digits and spaces. */
function utf16Order(head: Uint8Array): 'le' | 'be' | undefined {
	const sample = head.subarray(0, 256);
	const zeros = (parity: number): number => sample.filter((byte, index) => byte === 0 && index % 2 === parity).length;
	if (startsWith(head, [0xFF, 0xFE]) || (zeros(1) > sample.length / 4 && zeros(0) === 0)) {
		return 'le';
	}

	return startsWith(head, [0xFE, 0xFF]) || (zeros(0) > sample.length / 4 && zeros(1) === 0) ? 'be' : undefined;
}

async function * fromUtf16(bytes: Bytes, order: 'le' | 'be'): Bytes {
	const decoder = new TextDecoder(`utf-16${order}`);
	for await (const chunk of bytes) {
		yield Buffer.from(decoder.decode(chunk, {stream: true}));
	}

	yield Buffer.from(decoder.decode());
}

/** Turns text in any encoding into bytes in which ASCII stands for itself, and refuses what is not text. */
export async function asText(bytes: Bytes): Promise<Bytes> {
	const raw = await peek(bytes, 256);
	if (startsWith(raw.head, [0xFF, 0xFE, 0, 0]) || startsWith(raw.head, [0, 0, 0xFE, 0xFF])) {
		throw new InputError('The text is in UTF-32. Save it as UTF-8 or UTF-16.');
	}

	const order = utf16Order(raw.head);
	const {head, whole} = await peek(order === undefined ? raw.whole : fromUtf16(raw.whole, order), 1024);
	const sample = head.subarray(0, 1024);
	const controls = sample.filter(byte => byte < 9 || (byte > 13 && byte < 26) || (byte > 27 && byte < 32));
	if (sample.includes(0) || controls.length > Math.max(2, sample.length / 50)) {
		const advice = 'If it is a spreadsheet or a document, save it as CSV or plain text.';
		throw new InputError(`This is a binary file, not a trace. ${advice}`);
	}

	return whole;
}
