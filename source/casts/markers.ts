import {outcomeOf} from '../analysis/outcome.ts';
import type {Session} from '../session/session.ts';

/** Makes a function that names the place in a cast where the cursor comes to a fault or a caption, once for each visit. */
export function markerAt(): (session: Session) => string | undefined {
	let visited: number | undefined;
	return ({timeline: {step, run}, runs, script}) => {
		const isNew = step !== visited;
		visited = step;
		const faulted = runs.shown.map(({events}) => events.length > 0 ? outcomeOf(events) : undefined).find(outcome => outcome?.result === 'fault' || outcome?.result === 'soft');
		const labels = [...faulted ? [`access ${step}: fault on page ${run.trace.pages.label(faulted.access.page)}`] : [], ...script.notes?.[step] === undefined ? [] : [script.notes[step]]];
		return isNew && labels.length > 0 ? labels.join('. ') : undefined;
	};
}
