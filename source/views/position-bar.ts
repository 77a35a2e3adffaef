import type {Timeline} from '../timeline/timeline.ts';
import {styled, type Line, type Style} from './drawing/text.ts';

/** Where the cursor and the marks stand in the run. */
export function positionBar({step, length}: Timeline, marks: readonly number[], width: number): Line {
	const cellOf = (at: number): number => Math.round(Math.min(at, length) / length * (width - 1));
	const marked = new Set(marks.map(mark => cellOf(mark)));
	const cursor = cellOf(step);
	const signAt = (cell: number): [string, Style] => {
		if (cell === cursor || marked.has(cell)) {
			return cell === cursor ? ['●', 'accent'] : ['◆', 'aside'];
		}

		return cell < cursor ? ['━', 'accent'] : ['─', 'dim'];
	};

	const line: Array<{text: string; style: Style}> = [];
	for (let cell = 0; cell < width; cell++) {
		const [text, style] = signAt(cell);
		if (line.at(-1)?.style === style) {
			line.at(-1)!.text += text;
		} else {
			line.push({text, style});
		}
	}

	return line.map(({text, style}) => styled(style, text));
}
