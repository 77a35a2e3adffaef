import {mostLines, type Format} from './format.ts';
import {LineReader} from './line-reader.ts';

/** Valgrind's own messages. */
const remark = /^(?:==|--)\d+(?:==|--)/;

/**
The output of `valgrind --tool=lackey --trace-mem=yes`: I fetches an instruction, L loads, S stores and M modifies.
Each line is one access, at its first byte, even if it modifies or runs over into the next page.
*/
export const lackey: Format = {
	name: 'lackey',
	aliases: ['valgrind'],
	summary: 'a Valgrind Lackey trace',
	detect(sample) {
		const lines = sample.lines.filter(line => !remark.test(line));
		return mostLines({...sample, lines}, /^[ilsm] [\da-f]+ \d+$/i);
	},
	open(reading) {
		const {builder} = reading;
		builder.expectAddresses(16);
		return new LineReader(reading, 'like " L 04222cac,8". To keep the program\'s own output out, give Valgrind --log-file', line => {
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
