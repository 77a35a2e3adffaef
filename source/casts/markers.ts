import {outcomeOf} from '../analysis/outcome.ts';
import type {Session} from '../session/session.ts';

function faultLabel({timeline: {step, run}, runs}: Session): string | undefined {
	const outcomes = runs.shown.filter(({events}) => events.length > 0).map(({events}) => outcomeOf(events));
	const fault = outcomes.find(({result}) => result === 'fault' || result === 'soft');
	return fault && `access ${step}: fault on page ${run.trace.pages.label(fault.access.page)}`;
}

/** Makes a function that gives a cast's marker each time that the cursor arrives at a fault or a caption. */
export function markerAt(): (session: Session) => string | undefined {
	let visited: {step: number; caption?: string} | undefined;
	return session => {
		const {caption, timeline: {step}} = session;
		const fault = step === visited?.step ? undefined : faultLabel(session);
		const isNewCaption = step !== visited?.step || caption !== visited.caption;
		visited = {step, caption};
		const labels = [fault, isNewCaption ? caption : undefined].filter(label => label !== undefined);
		return labels.length > 0 ? labels.join('. ') : undefined;
	};
}
