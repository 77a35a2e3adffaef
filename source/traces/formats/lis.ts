import {single} from '../builder.ts';
import {RangeQueue} from '../range-queue.ts';
import type {Format} from './format.ts';
import {LineReader} from './line-reader.ts';

/** The traces of the ARC paper: a first block, a count of blocks, and two fields that are not used. */
export const lis: Format = {
	name: 'lis',
	aliases: ['arc'],
	summary: 'an ARC .lis trace',
	// Its lines are as good a reference string, so only its name tells.
	detect: ({fileName}) => fileName.endsWith('.lis'),
	open(reading) {
		const ranges = new RangeQueue(reading.builder);
		const reader = new LineReader(reading, 'a first block and a count, such as "110765 64 0 0"', line => {
			const first = line.decimal();
			const count = Number(line.decimal());
			line.optionalNumbers(2);
			if (!line.endOfLine() || (typeof first === 'bigint' && first + BigInt(count) > 2n ** 64n)) {
				return false;
			}

			const exact = Number.isSafeInteger(Number(first) + count) ? first : BigInt(first);
			ranges.push({...single(exact), step: 1, count});
			return true;
		});
		return {
			read: block => reader.read(block),
			end() {
				ranges.flush();
				reader.end();
			},
		};
	},
};
