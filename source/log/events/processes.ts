// What the scheduler and load control do.
import {define} from './definition.ts';
import {
	processStates, type Facts, type ProcessState, type Why,
} from './terms.ts';

/** A process changes its state. Where the input names no process, `process` is absent. */
const processChange = define<{type: 'process'; process?: number; from: ProcessState; to: ProcessState} & Why>({
	type: 'process',
	fields: {
		process: 'process?', from: 'word', to: 'word', rule: 'word', facts: 'facts?',
	},
	canFollow({processes}, {process = 0, from, to}) {
		return processes.stateOf(process) === from && processStates.includes(to);
	},
	apply: ({processes}, event) => processes.setState(event.process ?? 0, event.to, event),
	revert: ({processes}, event) => processes.setState(event.process ?? 0, event.from, event),
	counts: ({to}) => ({suspensions: to === 'suspended', kills: to === 'killed'}),
});

/** No process can run. It holds the idle time so far and not the increase, as a sum of floats cannot be undone. */
const idle = define<{type: 'idle'; from: number; to: number}>({
	type: 'idle',
	fields: {from: 'number', to: 'number'},
	canFollow: ({totals}, {from, to}) => totals.idleNs === from && to >= from && Number.isFinite(to),
	apply({totals}, {to}) {
		totals.idleNs = to;
	},
	revert({totals}, {from}) {
		totals.idleNs = from;
	},
});

/** Thrashing starts or ends. */
const thrashing = define<{type: 'thrashing'; on: boolean; facts: Facts}>({
	type: 'thrashing',
	fields: {on: 'flag', facts: 'facts'},
	canFollow: ({totals}, {on}) => totals.thrashing === (on ? 0 : 1),
	counts: ({on}) => ({thrashing: on ? 1 : -1}),
});

export const processEvents = [processChange, idle, thrashing];
