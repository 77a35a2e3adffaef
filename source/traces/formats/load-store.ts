import {anyOperation} from '../operations.ts';
import type {Sample} from '../sample.ts';
import {kindOf} from '../tables/cells.ts';
import {everyLine, mostLines, type Format} from './format.ts';
import {LineReader} from './line-reader.ts';

const record = new RegExp(String.raw`^${anyOperation}(?: ?: ?| )((?:0x)?[\da-f]+)(?: (\d+))?$`, 'i');

const showsHex = ({lines}: Sample): boolean => lines.some(line => kindOf(record.exec(line)?.[1] ?? '') === 'hex');

function detect(sample: Sample): boolean {
	// Plain R and W are read by the formats that also take them after the number.
	const isPlain = sample.lines.every(line => !record.test(line) || /^(?:[rw]|read|write) \w+$/i.test(line));
	return !isPlain && mostLines(sample, record) && (showsHex(sample) || everyLine(sample, /^[ILSM] \d{5,}$/));
}

/**
A kind of access, however it is spelled, and a hex address: `I: 0x401000`, `STORE 7ff010`, `s 0x1fffff50 1`.
A number may follow. After `l` and `s` it counts the instructions since the last access.
*/
export const loadStore: Format = {
	name: 'load-store',
	aliases: ['operations'],
	summary: 'loads and stores',
	detect,
	open(reading) {
		const {builder, sample, options, note} = reading;
		if (options.inputFormat === undefined && !showsHex(sample)) {
			const decimal = {condition: 'If they are decimal', options: {columns: 'op,address'}};
			note('The letters are those of Valgrind, so the addresses were read as hex.', decimal);
		}

		if (sample.lines.some(line => record.exec(line)?.[2] !== undefined && !/^[ls] /i.test(line))) {
			const sized = {condition: 'If it is a size in bytes', options: {columns: 'op,hex,size'}};
			note('Left out the number after each address.', sized);
		}

		builder.expectAddresses(16);
		return new LineReader(reading, 'a kind of access and a hex address, such as "s 0x1fffff50"', line => {
			const write = line.operation();
			const address = line.hex();
			line.optionalNumbers(1);
			if (!line.endOfLine()) {
				return false;
			}

			builder.add(address, write);
			return true;
		});
	},
};
