// The loop over an array or a matrix, and the elements around the one in use. Each has the color of its page.
import {
	dimensionsOf, elementOfStep, stepOfElement, type Element,
} from '../../analysis/elements.ts';
import type {Aside} from '../aside.ts';
import type {Size} from '../drawing/lines.tsx';
import {tileStyle} from '../drawing/styles.ts';
import {screenfulOf} from '../drawing/table.ts';
import {
	firstThatFits, fit, lineWidth, range, styled, type Line, type Span,
} from '../drawing/text.ts';
import type {Scene} from '../scene.ts';
import {colorOf} from '../tiles.ts';

type Loop = NonNullable<Scene['timeline']['run']['trace']['loop']>;

const cellWidth = 2;

const elementInUse = ({timeline: {step}}: Scene, loop: Loop): Element => elementOfStep(loop, Math.max(1, step));

/** The variable and the length of each loop, the outer one first. */
function loopsOf({shape, order}: Loop): Array<[string, number]> {
	const loops = shape.map((length, index): [string, number] => ['ij'[index], length]);
	return order === 'rows' ? loops : loops.toReversed();
}

const subscripted = (subscripts: ReadonlyArray<number | string>): string => `a[${subscripts.join('][')}]`;

/** `a[i][j] is a[5][3]`, as wide at every step. */
function bodyOf(scene: Scene, loop: Loop, isBrief = false): Line {
	const {row, column} = elementInUse(scene, loop);
	const general = subscripted(loop.shape.map((_, index) => 'ij'[index]));
	const own = subscripted(loop.shape.length > 1 ? [row, column] : [column]);
	const lead = isBrief ? '' : `${general} is `;
	const line = scene.timeline.step === 0 ? [general] : [styled('dim', lead), styled('accent', own)];
	return fit(line, Math.max(general.length, lead.length + subscripted(loop.shape.map(length => length - 1)).length));
}

function codeLines(scene: Scene, loop: Loop, {width, height}: Size): Line[] {
	const loops = loopsOf(loop);
	const heads = loops.map(([name, length]) => `for (${name} = 0; ${name} < ${length}; ${name}++)`);
	if (height > loops.length) {
		return [...heads.map(head => [head]), bodyOf(scene, loop)].map((line, depth) => ['  '.repeat(depth), ...line]);
	}

	const brief = `${loops.map(([name]) => `for ${name}`).join(', ')}: `;
	const choices = [[`${heads.join(' ')} `, ...bodyOf(scene, loop)], [brief, ...bodyOf(scene, loop, true)]];
	return [firstThatFits(choices, width)];
}

/** An element is blank until it is accessed. Then it has an `F` if that faulted, and a dot if not. */
function cellOf(scene: Scene, loop: Loop, element: Element): Span {
	const {timeline: {step: now, index, run: {trace}}, movements} = scene;
	const step = stepOfElement(loop, element);
	if (step === now) {
		return styled(movements.latest('fault') ? 'bad' : 'neutral', '● ');
	}

	const mark = step > now ? ' ' : (index.record.faulted(step) ? 'F' : '·');
	return styled(tileStyle(colorOf(scene, trace.accessed[step - 1])), `${mark} `);
}

const fewestColumns = 4;

/** Each row starts with the subscripts of its first element in sight. */
function pictureLines(scene: Scene, loop: Loop, {width, height}: Size): Line[] {
	const {rows, columns} = dimensionsOf(loop);
	const headOf = (row: number, column: number): string => `${loop.shape.length > 1 ? `[${row}]` : ''}[${column}] `;
	const headWidth = headOf(rows - 1, columns - 1).length;
	const across = Math.min(columns, Math.floor((width - headWidth - 1) / cellWidth));
	const inUse = elementInUse(scene, loop);
	// The rows move with the loop, so that the next page comes into sight before it is reached.
	const top = Math.max(0, Math.min(inUse.row - Math.floor(height / 2), rows - height));
	const left = screenfulOf(inUse.column, across, columns);
	const rowAt = (row: number): Line => [
		styled('dim', headOf(row, left).padStart(headWidth)),
		...range(across, left).map(column => cellOf(scene, loop, {row, column})),
		styled('dim', left + across < columns ? '…' : ''),
	];
	return across < Math.min(columns, fewestColumns) ? [] : range(Math.min(rows, height), top).map(row => rowAt(row));
}

function loopLines(scene: Scene, loop: Loop, {width, height}: Size): Line[] {
	const code = codeLines(scene, loop, {width, height});
	const codeWidth = Math.max(...code.map(line => lineWidth(line))) + 2;
	const picture = pictureLines(scene, loop, {width: width - codeWidth, height});
	const lineAt = (row: number): Line => [...fit(code[row] ?? [], codeWidth), ...picture[row] ?? []];
	return picture.length === 0 ? code : range(height).map(row => lineAt(row));
}

/** Copies of a process each stand at an element of their own, so they have no such panel. */
export function loopAside(scene: Scene): Aside[] {
	const {loop, starts} = scene.timeline.run.trace;
	if (loop === undefined || starts) {
		return [];
	}

	const {rows} = dimensionsOf(loop);
	const heights = rows === 1 ? [1] : [1, Math.max(3, Math.min(rows, 4)), Math.max(3, Math.min(rows, 8))];
	// A grid of addresses is wide, so this stands beside it only in a wide window.
	const size = {width: 60, height: heights.at(1) ?? 2};
	return [{
		id: 'loop', size, heights, lines: room => loopLines(scene, loop, room),
	}];
}
