import {curvesOf, type Result} from './result.ts';

export type Anomaly = {policy: string; frames: number; faults: number; moreFrames: number; moreFaults: number};

/** Belady's anomaly: a step to the next frame count that faults more. */
export function anomaliesIn(results: readonly Result[]): Anomaly[] {
	const nameOf = ({shared}: Result): string => `${shared.policy} ${shared.processes?.length}`;
	const curves = curvesOf(results, nameOf, ({frames}) => frames);
	const anomalies: Anomaly[] = [];
	for (const curve of curves.values()) {
		for (let index = 1; index < curve.length; index++) {
			const {frames, shared: {policy, faults}} = curve[index - 1];
			const {frames: moreFrames, shared: {faults: moreFaults}} = curve[index];
			if (moreFaults > faults) {
				anomalies.push({
					policy, frames, faults, moreFrames, moreFaults,
				});
			}
		}
	}

	return anomalies;
}
