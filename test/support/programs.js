// Saved programs that are made up, so that no Valgrind is needed.
import {Buffer} from 'node:buffer';
import {AccessEncoder} from '../../source/traces/program/access-code.ts';
import {readProgram} from '../../source/traces/program/read.ts';
import {programChunks} from '../../source/traces/program/write.ts';

/** Instruction n is on line n + 1, and each has a page of code to itself. */
export const codeAddress = instruction => 0x40_00_00 + (4096 * instruction);

/**
The uncompressed file of a program. Each step is an instruction's index, and perhaps an address that it reads or writes.
`changes` replace parts of its description.
*/
export function programBytes(steps, changes = {}) {
	const encoder = new AccessEncoder();
	for (const [instruction, address, write = false] of steps) {
		encoder.fetch(instruction);
		if (address !== undefined) {
			encoder.data(address, write);
		}
	}

	const indexes = Array.from({length: Math.max(...steps.map(([index]) => index)) + 1}, (_, index) => index);
	const description = {
		name: 'demo',
		ending: {kind: 'exit', status: 0},
		regions: [],
		sites: indexes.map(index => ({file: 'demo.c', line: index + 1, function: 'main'})),
		sources: [{name: 'demo.c', text: indexes.map(index => `statement${index + 1};\n`).join('')}],
		instructions: indexes.map(index => [codeAddress(index).toString(16), index]),
		...changes,
	};
	return Buffer.concat(programChunks(description, encoder));
}

/** What those steps come to: each access with its address and its line. */
export function accessesOf(steps) {
	return steps.flatMap(([instruction, address, write = false]) => [
		{address: BigInt(codeAddress(instruction)), write: false, line: instruction + 1},
		...address === undefined ? [] : [{address: BigInt(address), write, line: instruction + 1}],
	]);
}

export async function traceOfProgram(bytes, options = {}, chunk = bytes.length) {
	async function * chunks() {
		for (let start = 0; start < bytes.length; start += chunk) {
			yield bytes.subarray(start, start + chunk);
		}
	}

	return readProgram(chunks(), options, () => {});
}
