import {grouped} from '../../text/numbers.ts';
import {asReferences, UnclearInput} from '../alternatives.ts';
import type {Sample} from '../sample.ts';
import {countsUp} from '../tables/cells.ts';
import {everyLine, mostLines, type Format} from './format.ts';
import {LineReader} from './line-reader.ts';

/** In both forms: a read, a write, a fetch, another read, and two that flush a cache and access nothing. */
const labels = {traditional: '012345', extended: 'rwimcv'};

const traditional = /^[0-5] (?:0x)?[\da-f]+(?: [\da-f]+)?$/i;
const withRemark = /^[0-5] (?:0x)?[\da-f]+(?: |$)/i;
const extended = /^[rwimcv] (?:0x)?[\da-fA-F]+ [\da-f]+(?: |$)/;

const isNamed = ({fileName}: Sample): boolean => /\.x?din$/.test(fileName);

/** One letter in one line is more likely a typo in a reference string. */
const showsHex = (line: string): boolean => /^. (?=\S{3})\S*[a-fx]/i.test(line);

function detect(sample: Sample): boolean {
	const {lines} = sample;
	if (isNamed(sample)) {
		return mostLines(sample, withRemark) || mostLines(sample, extended);
	}

	if (mostLines(sample, extended) && lines.some(line => /^[rw] /.test(line))) {
		return lines.some(line => showsHex(line));
	}

	if (!mostLines(sample, traditional) || countsUp(lines.map(line => line.split(' ')[0]))) {
		return false;
	}

	if (everyLine(sample, /^[0-2] \d{4,}$/)) {
		throw new UnclearInput('Each line has a small number and a large one, which can be read in several ways.', [
			{condition: 'If it is a Dinero trace', options: {inputFormat: 'dinero'}},
			{condition: 'If 1 marks a write', options: {columns: 'op,page'}},
			{condition: 'If the first is a process', options: {columns: 'process,page'}},
			asReferences,
		]);
	}

	return lines.some(line => traditional.test(line) && showsHex(line));
}

/** The Dinero cache simulator's `din`, and its extended form. Whatever follows the address is a size or a remark. */
export const dinero: Format = {
	name: 'dinero',
	aliases: ['din', 'xdin'],
	summary: 'a Dinero trace',
	detect,
	open(reading) {
		const {builder, sample, options, note} = reading;
		const isExtended = mostLines(sample, /^[a-z] /i);
		const neverReads = !isExtended && !sample.lines.some(line => line.startsWith('0 '));
		if (neverReads && !isNamed(sample) && options.inputFormat === undefined) {
			const byProcess = {condition: 'If it is a process', options: {columns: 'process,hex'}};
			note('The first number of each line was read as Dinero\'s label, where 1 is a write.', byProcess);
		}

		let flushes = 0;
		builder.expectAddresses(16);
		const reader = new LineReader(reading, 'a label and a hex address, such as "2 408ed4"', line => {
			const label = line.oneOf(isExtended ? labels.extended : labels.traditional);
			line.gap();
			const address = line.hex();
			line.passOverRest();
			if (!line.endOfLine()) {
				return false;
			}

			if (label <= 3) {
				builder.add(address, label === 1);
			} else {
				flushes++;
			}

			return true;
		});
		return {
			read: block => reader.read(block),
			end() {
				reader.end();
				if (flushes > 0) {
					note(`Skipped the lines that only flush a cache: ${grouped(flushes)} in all.`);
				}
			},
		};
	},
};
