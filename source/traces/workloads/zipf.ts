import type {Workload} from './workload.ts';

export const zipf: Workload = {
	name: 'zipf',
	summary: 'A few pages are popular: page number r has the weight 1/(r+1)^skew',
	options: ['length', 'pages', 'skew', 'seed'],
	start({pages, skew}, random) {
		const draw = random();
		// Each page's weight, added to those before it. A draw picks the first page whose sum is past it.
		const sums = new Float64Array(pages);
		for (let page = 0, sum = 0; page < pages; page++) {
			sum += (page + 1) ** -skew;
			sums[page] = sum;
		}

		return () => {
			const target = draw() * sums[pages - 1];
			let low = 0;
			for (let high = pages - 1; low < high;) {
				const middle = (low + high) >> 1;
				if (sums[middle] <= target) {
					low = middle + 1;
				} else {
					high = middle;
				}
			}

			return low;
		};
	},
};
