import {xmlText} from '../../text/quoting.ts';
import type {Shots} from './film.ts';
import {cellSize} from './shapes.ts';
import {margin, type Sheet} from './sheet.ts';
import {fontAttributes, rowElements} from './svg-row.ts';
import {hexOf} from './theme.ts';

function wholeSvg({width, height, theme, title}: Sheet, rows: readonly string[]): string[] {
	const size = `viewBox="0 0 ${width} ${height}" width="${width}" height="${height}"`;
	return [
		`<svg xmlns="http://www.w3.org/2000/svg" ${size} ${fontAttributes} role="img">\n`,
		`<title>${xmlText(title)}</title>\n`,
		`<rect width="${width}" height="${height}" fill="${hexOf(theme.background)}"/>\n`,
		...rows,
		'</svg>\n',
	];
}

const placeOf = (row: number): string => `transform="translate(${margin} ${margin + (row * cellSize.height)})"`;

const rowsOf = (frame: string, sheet: Sheet): string[] =>
	sheet.gridOf(frame).map(cells => rowElements(cells, sheet.theme));

export function stillSvg(frame: string, sheet: Sheet): string {
	const rows = rowsOf(frame, sheet).map((elements, row) => elements && `<g ${placeOf(row)}>${elements}</g>\n`);
	return wholeSvg(sheet, rows).join('');
}

/**
Shows a row from the first of the `times` to the second, from the third to the fourth, and so on.
This is SMIL, which runs inside an `<img>` where a script would not. A viewer without it shows the first frame.
*/
function timedRow(elements: string, row: number, times: readonly number[], duration: number): string {
	const isInFirstFrame = times[0] === 0;
	const changes = [0, ...times.filter(time => time > 0 && time < duration)];
	const values = changes.map((_, index) => (index % 2 === 0) === isInFirstFrame ? 'inline' : 'none');
	const keyTimes = changes.map(time => Number((time / duration).toFixed(6)));
	const what = `attributeName="display" values="${values.join(';')}" calcMode="discrete"`;
	const when = `keyTimes="${keyTimes.join(';')}" dur="${duration / 100}s" repeatCount="indefinite"`;
	const animation = changes.length > 1 ? `<animate ${what} ${when}/>` : '';
	return `<g ${placeOf(row)}${isInFirstFrame ? '' : ' display="none"'}>${animation}${elements}</g>\n`;
}

/** Each distinct row is written once, with the times at which it shows. */
export async function animatedSvg(shots: Shots, sheet: Sheet): Promise<string[]> {
	const timesByRow = Array.from({length: sheet.size.rows}, () => new Map<string, number[]>());
	let duration = 0;
	for await (const {frame, start, end} of shots) {
		for (const [row, elements] of rowsOf(frame, sheet).entries()) {
			const times = timesByRow[row].get(elements) ?? [];
			timesByRow[row].set(elements, times.at(-1) === start ? times.with(-1, end) : [...times, start, end]);
		}

		duration = end;
	}

	const rows = timesByRow.flatMap((versions, row) =>
		[...versions].map(([elements, times]) => elements && timedRow(elements, row, times, duration)));
	return wholeSvg(sheet, rows);
}
