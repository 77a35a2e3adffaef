// The source of a traced program, with the present line marked and each line's faults in the margin.
import type {ReactNode} from 'react';
import {LineCursor} from '../../analysis/line-cursor.ts';
import type {Place} from '../../analysis/source-map.ts';
import {functionName, siteName} from '../../reports/site-sentences.ts';
import {noLines} from '../../session/code-watch.ts';
import {Lines, type Size} from '../drawing/lines.tsx';
import {rule} from '../drawing/panel.tsx';
import {
	cutLines, firstThatFits, lineWidth, range, spaces, styled, wrapLine, type Line, type Span,
} from '../drawing/text.ts';
import type {Scene} from '../scene.ts';
import {useScroll} from '../use-scroll.ts';
import {Listing} from './listing.ts';
import {Margin} from './margin.ts';

type Site = Place['site'];

/** What every part of the panel draws from. `shown` is the line of the user's own code that it keeps in sight. */
type View = Size & {cursor: LineCursor; margin: Margin; shown: Site | undefined; hidesFuture: boolean};

/** The rows between the title and the foot. `top` is the first in sight, unless the user scrolls. */
type Body = {above: Line[]; rows: number; visible: number; top: number; foot: Line[]; rowAt(row: number): Line};

const mark = (isPresent: boolean): Span => isPresent ? styled('accent', '▶') : ' ';
const dim = (text: string): Span => styled('dim', text);

function title({cursor: {map}, margin, shown, width}: View, focused: boolean): Line {
	const file = styled(focused ? 'accent' : 'strong', shown?.file ?? map.program.name);
	const name = shown && functionName(shown);
	const room = width - margin.width;
	const heading = firstThatFits([[file, dim(name === undefined ? '' : ` · ${name}`)], [file]], room - 4);
	const worst = margin.worst?.site;
	const isHere = worst?.file === shown?.file;
	const where = worst && styled('fault', isHere ? String(worst.line) : siteName(map.program, worst));
	const notes = where ? ['line with most faults: ', 'worst line: ', 'worst: '].map(words => [dim(words), where]) : [];
	const most = firstThatFits([...notes, []], room - lineWidth(heading) - 6);
	return [...margin.heads, ...rule(heading, most, room, text => styled(focused ? 'accent' : 'dim', text))];
}

/** Code that the listing does not have: the present code if it is such, and otherwise all of it together. */
function outsideRow({cursor: {map, site, place, ownSite}, margin}: View, file: string): Line {
	if (site === undefined || place!.isOwn) {
		return [...margin.counts(faults => faults.outside(file)), dim(`  all code outside ${file}`)];
	}

	const since = ownSite ? ` after line ${ownSite.line}` : ' before your code';
	return [...margin.of(place), mark(true), styled('current', ` in ${siteName(map.program, site)} `), dim(since)];
}

/** From this height, the row for code outside the file is always there, so that the listing stands still. */
const heightForFoot = 6;

/** There is none if the program lacks the text of the line. */
function listingBody(view: View, shown: Site): Body | undefined {
	const {cursor: {map, site, place, ownSite}, margin, width, height} = view;
	const {file} = shown;
	const numberWidth = String(map.program.sources.get(file)?.length ?? 0).length;
	const listing = Listing.of(map, file, Math.max(4, width - margin.width - numberWidth - 4));
	if (listing === undefined || shown.line! > listing.lineCount) {
		return undefined;
	}

	const isOutside = site !== undefined && !place!.isOwn;
	const foot = isOutside || height >= heightForFoot ? [outsideRow(view, file)] : [];
	const visible = height - 1 - foot.length;
	const rowAt = (row: number): Line => {
		const {line, text, isFirst} = listing.rows[row];
		const isLast = line === ownSite?.line;
		const isPresent = isLast && !isOutside;
		const number = ` ${isFirst ? String(line).padStart(numberWidth) : spaces(numberWidth)} `;
		return [
			...margin.of(isFirst ? map.lineAt(file, line) : undefined),
			mark(isPresent && isFirst),
			styled(isPresent ? 'current' : (isLast ? 'accent' : 'dim'), number),
			styled(isLast ? 'strong' : 'plain', ` ${text}`),
		];
	};

	return {
		above: [], rows: listing.rows.length, visible, top: listing.topFor(shown, visible), rowAt, foot,
	};
}

function whyNoText({cursor: {map}, shown}: View): string {
	if (shown === undefined) {
		return noLines(map);
	}

	return map.program.sources.has(shown.file)
		? `No source text: ${shown.file} has no line ${shown.line}. Compile it again.`
		: `No source text: ${shown.file} could not be read when the program was traced.`;
}

/** With no text to show, the panel says why, and lists the code with most faults above the present code. */
function rankingBody(view: View): Body {
	const {cursor: {map, place: present, outcome}, hidesFuture, margin, width, height} = view;
	const rowOf = (place: Place): Line => {
		const name = place.site.line === undefined ? undefined : functionName(place.site);
		const text = styled(place === present ? 'current' : 'plain', ` ${siteName(map.program, place.site)} `);
		return [...margin.of(place), mark(place === present), text, dim(name === undefined ? '' : ` in ${name}`)];
	};

	const reason = wrapLine([styled('changed', whyNoText(view))], width);
	const above = cutLines(reason, {width, height: Math.max(1, height - 2)});
	const ranking = hidesFuture ? [] : outcome?.ranking ?? [];
	const room = height - 1 - above.length;
	const foot = present && !ranking.slice(0, room).includes(present) ? [rowOf(present)] : [];
	return {
		above, rows: ranking.length, visible: room - foot.length, top: 0, rowAt: row => rowOf(ranking[row]), foot,
	};
}

type Properties = Size & {readonly scene: Scene; readonly focused: boolean};

/** The scene's run must be of a traced program. */
export function SourcePanel({scene, focused, width, height}: Properties): ReactNode {
	const cursor = LineCursor.of(scene.timeline)!;
	const shown = cursor.ownSite ?? cursor.map.entry;
	const view = {
		cursor, shown, width, height, hidesFuture: scene.hidesFuture, margin: new Margin(scene, cursor, width),
	};
	const body = (shown && listingBody(view, shown)) ?? rankingBody(view);
	const {rows, visible} = body;
	const scrolledTo = useScroll({
		rows, visible, follow: body.top, active: focused, followsAtTop: true,
	});
	const inSight = range(visible, scrolledTo ?? body.top).map(row => row < rows ? body.rowAt(row) : []);
	const lines = [title(view, focused), ...body.above, ...inSight, ...body.foot];
	return <Lines width={width} height={height} lines={lines}/>;
}
