import type {Timeline} from '../timeline/timeline.ts';
import {mapLines} from './charts/map-chart.ts';
import type {Canvas} from './charts/strokes.ts';
import {runHeading, totalsText, type Subject} from './run-text.ts';

/** A run's heading, its map and its totals. The timeline must be indexed, and stand at its end. */
export function * mapHandout({run, index, state}: Timeline, subject: Subject, canvas: Canvas): Generator<string> {
	const lines = mapLines(index, run.trace, {...canvas, braille: canvas.dots === 'braille'});
	yield `${runHeading(run, subject.script).join('\n')}\n\npage\n`;
	yield `${lines.map(line => canvas.draw(line)).join('\n')}\n\n`;
	yield totalsText(subject, state);
}
