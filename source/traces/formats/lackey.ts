import {InputError} from '../../text/errors.ts';
import type {Sample} from '../sample.ts';
import {mostLines, type Format} from './format.ts';
import {LineReader} from './line-reader.ts';

/** Valgrind's own messages, which may have a time stamp before the process id. */
const message = /^(==|--|\*\*)(?:[\d:.]+ )?\d+\1/;
/** Those, and the lines of `--trace-superblocks=yes`. */
const remark = new RegExp(String.raw`${message.source}|^SB [\da-fA-F]+$`);

const record = /^[ilsm] [\da-f]+ \d+$/i;

const isValgrindLog = ({head}: Sample): boolean => head.slice(0, 200).some(line => message.test(line.trim()));

const hasRecords = ({lines}: Sample): boolean => mostLines({lines: lines.filter(line => !remark.test(line))}, record);

/**
The output of `valgrind --tool=lackey --trace-mem=yes`: I fetches an instruction, L loads, S stores and M modifies.
Each line is one access, at its first byte, even if it modifies or runs over into the next page.
*/
export const lackey: Format = {
	name: 'lackey',
	aliases: ['valgrind'],
	summary: 'a Valgrind Lackey trace',
	detect: sample => isValgrindLog(sample) || hasRecords(sample),
	open(reading) {
		const {builder, sample} = reading;
		if (sample.complete && isValgrindLog(sample) && !sample.lines.some(line => record.test(line))) {
			throw new InputError('This is Valgrind\'s log, but it has no accesses. '
				+ 'Trace the program with valgrind --tool=lackey --trace-mem=yes.');
		}

		builder.expectAddresses(16);
		const expected = 'like " L 04222cac,8". To keep the program\'s own output out, give Valgrind --log-file';
		return new LineReader(reading, expected, line => {
			const kind = line.oneOf('ilsm');
			line.gap();
			const address = line.hex();
			line.optional(',');
			line.decimal();
			if (!line.endOfLine()) {
				return false;
			}

			builder.add(address, kind >= 2);
			return true;
		}, {remark});
	},
};
