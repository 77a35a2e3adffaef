import {mapLines} from '../../reports/charts/map-chart.ts';
import type {Size} from '../drawing/lines.tsx';
import {chartOnScreen} from '../drawing/strokes.ts';
import type {Line} from '../drawing/text.ts';
import type {Scene} from '../scene.ts';

/** The map of pages against time, with the cursor. */
export function mapOfRun({timeline, braille}: Scene, size: Size, zoom: number): Line[] {
	const view = {
		...size, braille, zoom, cursor: timeline.step,
	};
	return chartOnScreen(mapLines(timeline.index, timeline.run.trace, view));
}
