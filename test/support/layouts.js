// Writes a known trace in the many ways that people lay one out.
import fc from 'fast-check';

const heads = {
	index: ['Time', 'step', '#'],
	process: ['pid', 'Process'],
	page: ['Page', 'page no', 'VPN'],
	op: ['R/W', 'op'],
};

const anyAccess = fc.record({process: fc.integer({min: 1, max: 3}), page: fc.nat(12), write: fc.boolean()});

const anyLayout = fc.record({
	parts: fc.shuffledSubarray(['index', 'process', 'op']),
	pageAt: fc.nat(3),
	separator: fc.constantFrom(',', ', ', ';', '\t', ' ', '   ', 'markdown', 'latex'),
	header: fc.boolean(),
	spelling: fc.nat(5),
	marks: fc.constantFrom(['R', 'W'], ['read', 'write'], ['0', '1']),
	firstIndex: fc.constantFrom(0, 1),
	sideways: fc.boolean(),
	preamble: fc.constantFrom([], [], ['Homework 3, question 2', ''], ['# made for week 4'], ['40'], ['FIFO', '40']),
	lineEnd: fc.constantFrom('\n', '\r\n'),
});

function joined(rows, separator) {
	if (separator === 'markdown') {
		return rows.map(cells => `| ${cells.join(' | ')} |`).toSpliced(1, 0, `|${rows[0].map(() => '---|').join('')}`);
	}

	return rows.map(cells => separator === 'latex'
		? String.raw`${cells.join(' & ').replace('#', String.raw`\#`)} \\ \hline`
		: cells.join(separator));
}

function laidOut(accesses, layout) {
	const {separator, header, marks, sideways, preamble} = layout;
	const parts = layout.parts.toSpliced(layout.pageAt, 0, 'page');
	const cellsOf = ({process, page, write}, index) => ({
		index: index + layout.firstIndex, process, page, op: marks[Number(write)],
	});
	const spellings = part => heads[part].filter(head => separator.trim() !== '' || /^\S+$/.test(head));
	const headRow = parts.map(part => spellings(part)[layout.spelling % spellings(part).length]);
	const records = accesses.map((access, index) => parts.map(part => cellsOf(access, index)[part]));
	const upright = header ? [headRow, ...records] : records;
	const rows = sideways ? parts.map((_, column) => upright.map(row => row[column])) : upright;
	const written = ({process, page, write}) =>
		`${parts.includes('process') ? `${process}:` : ''}${page}${parts.includes('op') && write ? 'w' : ''}`;
	return {
		...layout,
		parts,
		text: [...preamble, ...joined(rows, separator), ''].join(layout.lineEnd),
		truth: accesses.map(access => written(access)).join(' '),
		/** The options that leave nothing to guess. */
		spelledOut: {
			skip: preamble.length,
			columns: parts.length > 1 ? parts.map(part => part === 'index' ? '_' : part).join(',') : undefined,
		},
	};
}

/** A trace as `text`, and as `truth` in the form `1:7 2:0w`. */
export const laidOutTrace = fc.tuple(fc.array(anyAccess, {minLength: 6, maxLength: 14}), anyLayout)
	.map(([accesses, layout]) => laidOut(accesses, layout))
	// A bare row of processes above a bare row of pages looks just like a wrapped string.
	.filter(({sideways, header, parts}) => !sideways || header || parts.length > 2 || !parts.includes('process'));
