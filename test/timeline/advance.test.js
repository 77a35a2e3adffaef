import {
	expect, onTestFinished, test, vi,
} from 'vitest';
import {advanceTo} from '../../source/timeline/advance.ts';

test.each([1000, 100_000, 16_777_216])('with %i frames, a task yields soon after its steps turn slow', frames => {
	// On this made-up clock, steps are free until memory is full. Then each visits every frame, at 10 ns a visit.
	const totals = {accesses: 0};
	const now = () => Math.max(0, totals.accesses - 300_000) * frames * 1e-5;
	vi.stubGlobal('performance', {now});
	onTestFinished(() => vi.unstubAllGlobals());
	const source = {
		state: {totals, frames: {count: frames}, pageCount: frames},
		finished: false,
		advance(steps) {
			totals.accesses += steps;
		},
	};
	const times = [0, ...Array.from(advanceTo(source, 310_000), () => now())];
	expect(totals.accesses).toBe(310_000);
	expect(Math.max(...times.slice(1).map((time, index) => time - times[index]))).toBeLessThan(500);
});
