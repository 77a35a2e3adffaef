import {grouped} from '../../text/numbers.ts';
import {xmlText} from '../../text/quoting.ts';
import {
	bars, mergeEqual, rangeOf, roundStep, xAxis, type Chart, type Histogram, type Point,
} from './chart.ts';

/** A 16:9 slide, and the plot's edges on it. */
const [width, height] = [1280, 720];
const plot = {
	left: 130, right: 960, top: 120, bottom: 610,
};

/** Okabe and Ito's colors, which people with color blindness tell apart. Dashes and shapes differ too, for print. */
const colors = ['#000000', '#0072b2', '#009e73', '#d55e00', '#cc79a7', '#e69f00', '#56b4e9'];
const dashes = ['none', 'none', '14 8', '4 7', '16 6 4 6'];
const shapes = Object.values({
	circle: 'm-6 0a6 6 0 1 0 12 0a6 6 0 1 0-12 0',
	square: 'm-6-6h12v12h-12z',
	triangle: 'm0-8l7 13h-14z',
	diamond: 'm0-8l8 8-8 8-8-8z',
	invertedTriangle: 'm0 8l7-13h-14z',
	bar: 'm-7-3h14v6h-14z',
});
const ring = 'm-14 0a14 14 0 1 0 28 0a14 14 0 1 0-28 0';

const font = 'font-family="Helvetica, Arial, sans-serif" font-size="24"';
const axisStroke = 'stroke="#333" stroke-width="2"';

function label(x: number, y: number, text: string, attributes = ''): string {
	return `<text x="${x.toFixed(1)}" y="${y.toFixed(1)}"${attributes && ` ${attributes}`}>${xmlText(text)}</text>`;
}

const across = (share: number): number => plot.left + (share * (plot.right - plot.left));
const up = (share: number): number => plot.bottom - (share * (plot.bottom - plot.top));

const path = (data: string, attributes: string): string => `<path d="${data}" ${attributes}/>`;

/** A share of an axis, and its label. */
type Tick = [number, string];

type Axes = {title: string; subtitle: string; xLabel: string; yLabel: string; xTicks: Tick[]; yTicks: Tick[]};

function gridLine([share, text]: Tick): string {
	const line = path(`M${plot.left} ${up(share)}H${plot.right}`, 'stroke="#ddd"');
	return line + label(plot.left - 14, up(share) + 8, text, 'text-anchor="end"');
}

function tickMark([share, text]: Tick): string {
	const mark = path(`M${across(share).toFixed(1)} ${plot.bottom}v8`, axisStroke);
	return mark + label(across(share), plot.bottom + 36, text, 'text-anchor="middle"');
}

/** A whole picture: titles, grid and axes, with the marks on top. */
function slide({title, subtitle, xLabel, yLabel, xTicks, yTicks}: Axes, marks: readonly string[]): string {
	const size = `viewBox="0 0 ${width} ${height}" width="${width}" height="${height}"`;
	return [
		`<svg xmlns="http://www.w3.org/2000/svg" ${size} ${font} role="img">`,
		`<title>${xmlText(title)}</title>`,
		`<rect width="${width}" height="${height}" fill="#fff"/>`,
		label(plot.left, 52, title, 'font-size="34" font-weight="bold"'),
		label(plot.left, 88, subtitle, 'font-size="22" fill="#555"'),
		...yTicks.map(tick => gridLine(tick)),
		...xTicks.map(tick => tickMark(tick)),
		path(`M${plot.left} ${plot.top}V${plot.bottom}H${plot.right}`, `fill="none" ${axisStroke}`),
		label(across(0.5), height - 30, xLabel, 'text-anchor="middle" font-size="26"'),
		label(-up(0.5), 38, yLabel, 'text-anchor="middle" font-size="26" transform="rotate(-90)"'),
		...marks,
		'</svg>\n',
	].join('\n');
}

export function chartSvg(chart: Chart, title: string, subtitle: string): string {
	const axis = xAxis(chart);
	const at = ({x, y}: Point): string => `${across(axis.place(x)).toFixed(1)} ${up(y).toFixed(1)}`;
	const series = mergeEqual(chart.series);
	const legendRows = series.reduce((rows, {name}) => rows + name.split(' = ').length, 1);
	const lineHeight = Math.min(40, (plot.bottom - plot.top + 80) / legendRows);
	const legendLeft = plot.right + 30;
	let legendY = plot.top + 10;
	// The shape at each point, and once more in the legend's present row.
	const shapesAt = (points: readonly Point[], shape: string): string => {
		const places = [...points.map(point => at(point)), `${legendLeft + 30} ${legendY}`];
		return places.map(place => `M${place}${shape}`).join('');
	};

	const marks = series.map(({name, points}, index) => {
		const color = colors[index % colors.length];
		const dash = `stroke-dasharray="${dashes[index % dashes.length]}"`;
		const stroke = `fill="none" stroke="${color}" stroke-width="4" ${dash} stroke-linejoin="round"`;
		// A dozen markers for each curve, staggered so that those of curves that run together all show.
		const every = points.length <= 24 ? 1 : Math.ceil(points.length / 12);
		const marked = points.filter((_, place) => place % every === Math.floor(index * every / series.length));
		const line = path(`M${points.map(point => at(point)).join('L')}M${legendLeft} ${legendY}h60`, stroke);
		const markers = path(shapesAt(marked, shapes[index % shapes.length]), `fill="${color}"`);
		return line + markers + name.split(/ (?==)/).map(part => {
			legendY += lineHeight;
			return label(legendLeft + 72, legendY - lineHeight + 8, part);
		}).join('');
	});
	const {points: flagged, label: flagLabel} = chart.flagged;
	if (flagged.length > 0) {
		const rings = path(shapesAt(flagged, ring), 'fill="none" stroke="#c00" stroke-width="3"');
		marks.push(rings + label(legendLeft + 72, legendY + 8, flagLabel));
	}

	return slide({
		title,
		subtitle,
		xLabel: axis.logarithmic ? `${chart.xLabel} (logarithmic)` : chart.xLabel,
		yLabel: chart.yLabel,
		xTicks: axis.ticks(axis.logarithmic ? 9 : 12).map(x => [axis.place(x), grouped(x)]),
		yTicks: [0, 20, 40, 60, 80, 100].map(share => [share / 100, `${share}%`]),
	}, marks);
}

/** Several histograms share the axes, with their bars side by side. */
export function histogramsSvg(histograms: readonly Histogram[], title: string, subtitle: string): string {
	const range = rangeOf(histograms);
	const columns = histograms.map(histogram => bars(histogram, 20, range));
	const most = columns.flat().reduce((most, {count}) => Math.max(most, count), 0);
	const step = roundStep(most / 6);
	const top = step * Math.ceil(most / step);
	const slots = columns[0].length;
	const barWidth = 0.8 * (plot.right - plot.left) / slots / columns.length;
	const labelEvery = Math.ceil(slots * ((14 * columns[0].at(-1)!.label.length) + 20) / (plot.right - plot.left));
	const marks = columns.map((column, index) => {
		const boxes = column.map(({count}, slot) => {
			const left = across((slot + 0.1) / slots) + (index * barWidth);
			const [x, y, breadth] = [left, up(count / top), barWidth].map(length => length.toFixed(1));
			return `M${x} ${plot.bottom}V${y}h${breadth}V${plot.bottom}z`;
		});
		const y = plot.top + (40 * index);
		const legend = label(plot.right + 52, y + 18, histograms[index].title.split(':')[0], 'font-size="22"');
		const swatch = `M${plot.right + 24} ${y}h20v20h-20z`;
		return path(boxes.join('') + swatch, `fill="${colors[(index + 1) % colors.length]}"`) + legend;
	});
	const slotTicks = columns[0].map(({label}, slot): Tick => [(slot + 0.5) / slots, label]);
	return slide({
		title,
		subtitle,
		xLabel: histograms[0].xLabel,
		yLabel: 'trials',
		xTicks: slotTicks.filter((_, slot) => slot % labelEvery === 0),
		yTicks: Array.from({length: (top / step) + 1}, (_, index) => [index * step / top, grouped(index * step)]),
	}, marks);
}
