// Printouts in the form of OSTEP's three paging scripts, with only the lines that carry data.

const hex = (number, digits) => number.toString(16).padStart(digits, '0');
const argumentLines = values => Object.entries(values).map(([name, value]) => `ARG ${name} ${value}`);
const textOf = lines => `${lines.join('\n')}\n`;

/** What `paging-policy.py -s 11 -n 20 -m 7` draws. */
export const drawnPages = [3, 3, 6, 3, 3, 4, 1, 3, 4, 5, 0, 2, 0, 5, 4, 0, 6, 6, 4, 4];

export function policyPrintout(changes = {}, pages = drawnPages) {
	const values = {
		addresses: -1,
		addressfile: '',
		numaddrs: 20,
		policy: 'RAND',
		clockbits: 2,
		cachesize: 3,
		maxpage: 7,
		seed: 11,
		notrace: 'False',
		...changes,
	};
	const accesses = pages.map(page => `Access: ${page}  ?`);
	return textOf([...argumentLines(values), '', 'Some words about 3 pages.', ...accesses]);
}

const someFrames = [undefined, 12, 0, undefined];

/** Pages of 1 KiB. A frame of `undefined` makes an invalid entry. */
export function linearPrintout({frames = someFrames, addresses = [1220, 16, 2303], verbose} = {}) {
	const values = {
		seed: 0, 'address space size': `${frames.length}k`, 'phys mem size': '16k', 'page size': '1k', addresses: -1,
	};
	const entry = frame => `0x${hex(frame === undefined ? 0 : (2 ** 31) + frame, 8)}`;
	return textOf([
		...argumentLines(values),
		'Some words about entry 0.',
		...frames.map((frame, page) => `  ${verbose ? `[${String(page).padStart(8)}]  ` : ''}${entry(frame)}`),
		'Virtual Address Trace',
		...addresses.map(address => `  VA 0x${hex(address, 8)} (decimal: ${address}) --> ?`),
	]);
}

/**
The directory is in frame 17, and its entry 27 leads to the table in frame 90. There, entry 3 leads to frame 6, whose
byte n holds 31 - n. So the first address is valid, the second has no entry, and the third has no table.
*/
export function multilevelPrintout({isEmpty = false, addresses = ['6c74', '6c94', '0074']} = {}) {
	const table = (index, frame) => Array.from({length: 32}, (_, at) => at === index ? 0x80 + frame : 0x7F);
	const memory = Array.from({length: 128}, () => Array.from({length: 32}, () => 0));
	memory[17] = table(isEmpty ? -1 : 27, 90);
	memory[90] = table(3, 6);
	memory[6] = memory[6].map((_, at) => 31 - at);
	const rows = memory.map(bytes => bytes.map(byte => hex(byte, 2)).join(''));
	return textOf([
		...argumentLines({seed: 0, allocated: 1, num: addresses.length}),
		...rows.map((bytes, frame) => `page ${String(frame).padStart(3)}:${bytes}`),
		'PDBR: 17  (decimal)',
		...addresses.map(address => `Virtual Address ${address}: ?`),
	]);
}
