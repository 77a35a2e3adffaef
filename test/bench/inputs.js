import {execFileSync} from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import {fileURLToPath} from 'node:url';
import seedrandom from 'seedrandom';

/** Generated inputs are kept between runs, where git does not look. */
const folder = fileURLToPath(new URL('../../node_modules/.cache/pagestep-bench', import.meta.url));

/** The path of a file, which `make` writes if it is not there yet. */
export function cached(name, make) {
	const file = path.join(folder, name);
	if (!fs.existsSync(file)) {
		fs.mkdirSync(folder, {recursive: true});
		make(`${file}.new`);
		fs.renameSync(`${file}.new`, file);
	}

	return file;
}

export function floorProgram() {
	const source = fileURLToPath(new URL('floor.c', import.meta.url));
	return cached('floor', file => execFileSync('cc', ['-O2', '-o', file, source]));
}

/** Independent accesses, one to a line, with rank r weighted r^-0.9. */
export function zipfTrace(length, pages = 100_000) {
	return cached(`zipf-${length}-${pages}.txt`, file => {
		let sum = 0;
		const cumulative = Float64Array.from({length: pages}, (_, rank) => {
			sum += (rank + 1) ** -0.9;
			return sum;
		});
		const draw = seedrandom.alea('zipf');
		const pick = () => {
			const target = draw() * sum;
			let [low, high] = [0, pages - 1];
			while (low < high) {
				const middle = (low + high) >> 1;
				[low, high] = cumulative[middle] < target ? [middle + 1, high] : [low, middle];
			}

			return low;
		};

		for (let written = 0; written < length; written += 100_000) {
			const batch = Array.from({length: Math.min(100_000, length - written)}, () => pick());
			fs.appendFileSync(file, `${batch.join('\n')}\n`);
		}
	});
}

/** Pages from 0 up, once each, and then uniform accesses to 100,000 others, most of which fault. */
export function coldStartTrace(coldPages, length) {
	return cached(`cold-${coldPages}-${length}.txt`, file => {
		const draw = seedrandom.alea('cold');
		const pageAt = index => index < coldPages ? index : coldPages + Math.floor(100_000 * draw());
		fs.writeFileSync(file, `${Array.from({length}, (_, index) => pageAt(index)).join('\n')}\n`);
	});
}

/** A million addresses in hex, spread evenly over pages that are drawn from the lowest 2 ** `pageBits`. */
export function addressTrace(pages, pageBits) {
	return cached(`addresses-${pages}-${pageBits}.txt`, file => {
		const draw = seedrandom.alea('addresses');
		const below = count => Math.floor(count * draw.double());
		const starts = Array.from({length: pages}, () => 4096 * below(2 ** pageBits));
		const line = () => `0x${(starts[below(pages)] + below(4096)).toString(16)}\n`;
		fs.writeFileSync(file, Array.from({length: 1e6}, () => line()).join(''));
	});
}

/** Like the ARC paper's P6: 12.7 million accesses in runs of blocks, over more than a million pages. */
export function blockTrace() {
	return cached('blocks.lis', file => {
		const draw = seedrandom.alea('blocks');
		const line = index => `${24 * Math.floor(50_000 * (draw() ** 3))} ${1 + Math.floor(48 * draw())} 0 ${index}\n`;
		fs.writeFileSync(file, Array.from({length: 520_000}, (_, index) => line(index)).join(''));
	});
}
