import {below, type Workload} from './workload.ts';

/** A fifth of `pages` are hot. After each spell of twice `pages` accesses to them comes a scan of up to twice `pages` new ones. */
export const scan: Workload = {
	name: 'scan',
	summary: 'A hot set, broken by long scans of pages never seen again',
	options: ['pages', 'seed'],
	start({pages}, random) {
		const draw = random();
		const hot = Math.max(1, Math.round(pages / 5));
		let fresh = hot;
		let [hotLeft, scanLeft] = [0, 0];
		return () => {
			if (hotLeft + scanLeft === 0) {
				[hotLeft, scanLeft] = [2 * pages, hot + below((2 * pages) - hot + 1, draw)];
			}

			if (hotLeft > 0) {
				hotLeft--;
				return below(hot, draw);
			}

			scanLeft--;
			return fresh++;
		};
	},
};
