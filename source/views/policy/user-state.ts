// The `state` of a user's policy.
import {stateEntries} from '../../log/containers/user-state.ts';
import {printable} from '../../text/quoting.ts';
import type {Size} from '../drawing/lines.tsx';
import {
	cutLines, fit, flow, joined, lineWidth, styled, wrapLine, type Line,
} from '../drawing/text.ts';
import type {Scene} from '../scene.ts';

/** Each key with its value, marked if it has just changed. No more of a text is taken than `cells` can show. */
function stateItems({state, process, changes}: Scene, cells: number): Line[] {
	const instance = process < state.userState!.instances ? process : 0;
	const text = state.userState!.get(instance);
	const before = stateEntries(changes.stateBefore(instance) ?? text);
	const shown = (part: string): string => printable(part.slice(0, cells + 1));
	return [...stateEntries(text)].slice(0, cells).map(([key, value]) => [
		styled('strong', shown(key)),
		' = ',
		styled(before.get(key) === value ? 'plain' : 'changed', shown(value)),
	]);
}

/** At least one line, and no more than fit. The last ends in an ellipsis if there is more. */
export function stateLines(scene: Scene, {width, height}: Size): Line[] {
	const items = stateItems(scene, width * height);
	const [first = [styled('dim', '{}')], ...rest] = items;
	const labelled = [[styled('dim', 'state: '), ...first], ...rest];
	const wrapped = (row: Line): Line[] => lineWidth(row) <= width ? [row] : wrapLine(row, width);
	const rows = flow(labelled, '  ', width).flatMap(row => wrapped(row));
	// On a single line, the start of a long value says more than its key alone.
	return height === 1 ? [fit(joined(labelled, '  '), width)] : cutLines(rows, {width, height});
}
