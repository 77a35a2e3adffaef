// Address widths and multi-level page tables as a mechanism. `geometry.ts` splits the bits, and `walker.ts` walks.
import {none, type Page} from '../../log/events.ts';
import {optionsIn} from '../../options/table.ts';
import {counted, grouped, size} from '../../text/numbers.ts';
import {listedPages} from '../../traces/listed-pages.ts';
import {givenState} from '../given-state.ts';
import type {Mechanism} from '../mechanism.ts';
import type {Setup} from '../setup.ts';
import {
	fitsAddress, geometryOf, hasLevels, type Geometry,
} from './geometry.ts';
import {pagesPastTheEnd} from './protection.ts';

function widthFlag({options: {virtualBits, indexBits, arch}}: Setup): string {
	const given = [[virtualBits, '--virtual-bits'], [indexBits, '--index-bits'], [arch, '--arch']] as const;
	return given.find(([value]) => value !== undefined)?.[1] ?? '--levels';
}

function addressRefusal(setup: Setup, geometry: Geometry): string | undefined {
	const {trace: {pages, accessed, offsets, pageSize = 1}, options} = setup;
	const {pageBits, offsetBits = 0} = geometry;
	const isTooHigh = (page: Page): boolean => !fitsAddress(pages.number(page), geometry);
	const index = pagesPastTheEnd(setup).length > 0 ? accessed.findIndex(page => isTooHigh(page)) : -1;
	if (index !== -1) {
		const value = (pages.number(accessed[index]) * BigInt(pageSize)) + BigInt(offsets?.[index] ?? 0);
		const subject = `${offsets ? 'address' : 'page'} ${pages.hex ? `0x${value.toString(16)}` : value}`;
		const problem = `Access ${grouped(index + 1)} is to ${subject}, which needs ${value.toString(2).length} bits`;
		return `${problem}, but ${widthFlag(setup)} allows ${pageBits + offsetBits}.`;
	}

	const listed = listedPages(pages, options).find(({written}) => isTooHigh(pages.find(written)!));
	return listed && `--${listed.flag} has page ${listed.written}, but a page number has only ${pageBits} bits.`;
}

function frameRefusal({trace, options}: Setup, {mostFrames = Number.POSITIVE_INFINITY}: Geometry): string | undefined {
	const {frameNumbers} = givenState(trace.pages, options);
	const others = [...options.tableFrames ?? [], ...options.memoryBytes ?? []].map(({frame}) => Number(frame));
	const tooHigh = [frameNumbers.numberOf(options.frames - 1), ...others].find(frame => frame >= mostFrames);
	if (tooHigh === undefined) {
		return undefined;
	}

	const memory = `${size(mostFrames * trace.pageSize!)}, which is ${counted(mostFrames, 'frame')}`;
	const advice = 'Give lower or fewer frames, or a larger --physical-memory or --physical-bits.';
	return `Frame ${frameNumbers.spell(tooHigh)} does not fit in a physical memory of ${memory}. ${advice}`;
}

function tableFrameRefusal({trace, options}: Setup, {indexBits}: Geometry): string | undefined {
	const {tableFrames = []} = options;
	if (tableFrames.length > 0 && trace.pages.processes.count > 0) {
		return '--table-frames places the tables of one process, but the input names processes.';
	}

	const {frameNumbers} = givenState(trace.pages, options);
	const [paths, frames] = [new Set<string>(), new Set<number>()];
	for (const {path, frame} of tableFrames) {
		const name = path.join('.') || 'root';
		const isTable = path.length < indexBits.length && path.every((index, level) => index < 2 ** indexBits[level]);
		const problems = [
			[!isTable, `index bits of ${indexBits.join(',')} have no such table`],
			[paths.has(name), 'that table has a frame already'],
			[frames.has(Number(frame)), 'another table is in that frame'],
			[frameNumbers.indexOf(Number(frame)) !== none, 'that frame is one of those for pages'],
		] as const;
		const problem = problems.find(([isSo]) => isSo)?.[1];
		if (problem !== undefined) {
			return `--table-frames has "${name}=${frame}", but ${problem}.`;
		}

		paths.add(name);
		frames.add(Number(frame));
	}

	return undefined;
}

export const multiLevel: Mechanism = {
	options: [...optionsIn(['levels']), 'tableFrames'],
	totals: [
		{
			key: 'tableReads',
			row: {label: 'table reads', after: 'tlbMisses', remark: () => 'page table entries read from memory'},
			screen: {label: 'table reads'},
		},
		{
			key: 'tables',
			row: {label: 'tables', after: 'tableReads', remark: ({tableBytes}) => `which take ${size(tableBytes)}`},
			screen: {label: 'tables'},
		},
		{key: 'tableBytes'},
	],
	isOn: ({options}) => hasLevels(options),
	refusal(setup) {
		if (!hasLevels(setup.options)) {
			return setup.options.tableFrames && '--table-frames needs the shape of the tables. Give --index-bits.';
		}

		const geometry = geometryOf(setup);
		return addressRefusal(setup, geometry) ?? frameRefusal(setup, geometry) ?? tableFrameRefusal(setup, geometry);
	},
};
