import {below, type Workload} from './workload.ts';

/** A fifth of `pages` are hot. Each 2 × `pages` accesses to them are followed by a scan of up to as many new pages. */
export const scan: Workload = {
	name: 'scan',
	summary: 'A few busy pages, and long scans of pages that are used only once',
	options: ['length', 'pages', 'seed'],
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
