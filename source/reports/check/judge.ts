import {none, type Event, type Page} from '../../log/events.ts';
import type {Totals} from '../../log/totals.ts';
import {Machine} from '../../machine/machine.ts';
import type {Run} from '../../timeline/run.ts';
import type {Task} from '../../timeline/task.ts';
import {outcomeOf} from '../outcome.ts';
import type {Answer, Mark} from './answer.ts';

/** The first access at which an answer goes wrong. A victim is `none` where one side has none. */
export type Slip = {step: number} & ({claimed: Mark; actual: Mark} | {claimedVictim: Page; victim: Page});

export type Judgement = {right: boolean; slip?: Slip; faults: number; evictions: number};

/** The same run, except that wherever the answer's next victim is tied with the policy's own, it is the one that goes. */
export function following({victims}: Answer, run: Run): Run {
	return victims === undefined
		? run
		: {
			...run,
			saved: undefined,
			open() {
				const machine: Machine = new Machine(run.trace, run.options, () => victims[machine.state.totals.evictions] ?? none);
				return machine;
			},
		};
}

function fillsFreeFrame(events: readonly Event[]): boolean {
	return events.some(event => event.type === 'find-frame' && event.frame !== none);
}

/** Whether the answer has as many victims, marks and faults as the run. */
function addsUp({faults, victims, pattern}: Answer, totals: Totals, uncounted: number): boolean {
	const pairs = [[victims?.length, totals.evictions], [pattern?.length, totals.accesses], [faults, totals.faults - uncounted]];
	return pairs.every(([claimed, actual]) => claimed === undefined || claimed === actual);
}

/** Holds an answer against a run. Without `countsFills`, a fault that finds a free frame is not counted as one. */
export function * judge(answer: Answer, run: Run, countsFills = true): Task<Judgement> {
	const {victims, pattern} = answer;
	const source = run.open();
	const {totals} = source.state;
	let slip: Slip | undefined;
	let fills = 0;
	while (!source.finished) {
		const before = totals.evictions;
		const events = source.record();
		const step = totals.accesses;
		const {result, evicted} = outcomeOf(events);
		const isFill = fillsFreeFrame(events);
		fills += isFill ? 1 : 0;
		// A soft fault is a fault like any other here.
		const actual = isFill && !countsFills ? 'hit' : (result === 'soft' ? 'fault' : result!);
		if (pattern && pattern[step - 1] !== actual) {
			slip ??= {step, claimed: pattern[step - 1], actual};
		}

		const wrong = victims ? evicted.findIndex((victim, index) => victim !== victims[before + index]) : -1;
		if (wrong !== -1) {
			slip ??= {step, claimedVictim: victims![before + wrong] ?? none, victim: evicted[wrong]};
		}

		if (step % 1024 === 0) {
			yield step / run.trace.length;
		}
	}

	const right = slip === undefined && addsUp(answer, totals, countsFills ? 0 : fills);
	return {
		right, slip, faults: totals.faults, evictions: totals.evictions,
	};
}
