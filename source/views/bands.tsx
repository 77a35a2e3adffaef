import {Box} from 'ink';
import type {ReactNode} from 'react';
import type {Session} from '../session/session.ts';
import type {Aside} from './aside.ts';
import {captionLines, captionParts, captionRoom} from './caption.ts';
import {CurveView} from './curve-view.tsx';
import {Lines, type Size} from './drawing/lines.tsx';
import type {Border} from './drawing/panel.tsx';
import {range, styled, type Line} from './drawing/text.ts';
import {Footer} from './footer.tsx';
import {Header} from './header.tsx';
import {
	asideGap, layOut, sourceWidthBeside, type Layout,
} from './layout.ts';
import {arrange, leastWidth} from './machine/arrangement.ts';
import {Deck} from './machine/deck.tsx';
import {
	deckHeights, panelsOf, topHeights, type Panels,
} from './panels.ts';
import {SourcePanel} from './program/source.tsx';
import type {Scene} from './scene.ts';
import {sceneIn} from './session-scene.ts';
import {SideBySide} from './side-by-side.tsx';
import {storyLines, wholeStoryLines} from './story.ts';
import {Grid} from './time/grid.tsx';
import {laneLines} from './time/lanes.ts';
import {mapOfRun} from './time/map.ts';
import {translationPicture, type TranslationPicture} from './translation/picture.ts';

/** A band of rows across the screen. */
export type Band = {key: string; height: number; view: ReactNode};

/** One run's screen: what there is to draw, and the width inside the margins. */
type Screen = {session: Session; scene: Scene; panels: Panels; width: number};

function band(key: string, size: Size, view: (size: Size) => ReactNode): Band {
	return {key, height: size.height, view: size.height > 0 && view(size)};
}

/** A band of finished lines, with a margin on each side. */
function linesBand(key: string, {width, height}: Size, lines: (size: Size) => Line[]): Band {
	const inMargins = (): Line[] => lines({width: width - 2, height}).map(line => [' ', ...line]);
	return band(key, {width, height}, size => <Lines {...size} lines={inMargins()}/>);
}

function topView({session, scene, panels: {top, focus}}: Screen, size: Size): ReactNode {
	if (top === 'grid') {
		return <Grid {...size} scene={scene} scrolls={focus === 'grid' || session.zoomed}/>;
	}

	return <Lines {...size} lines={top === 'map' ? mapOfRun(scene, size, session.mapZoom) : laneLines(scene, size)}/>;
}

function topBand(screen: Screen, beside: readonly Aside[], height: number): Band {
	const topWidth = beside.reduce((left, {size}) => left - size.width - asideGap, screen.width - 2);
	const asideLines = ({id, size: {width}, lines}: Aside): Line[] => {
		const drawn = lines({width, height});
		const divider = styled(id === screen.panels.focus ? 'accent' : 'dim', '│');
		return range(height).map(row => [' ', divider, ' ', ...drawn[row] ?? []]);
	};

	return band('top', {width: screen.width, height}, () => (
		<Box paddingLeft={1}>
			{topView(screen, {width: topWidth, height})}
			{beside.map(aside =>
				<Lines key={aside.id} width={aside.size.width + asideGap} height={height} lines={asideLines(aside)}/>)}
		</Box>
	));
}

function sourceBand({session, scene, panels: {focus}, width}: Screen, height: number): Band {
	const focused = focus === 'source' || session.zoomed;
	return band('source', {width, height}, () =>
		<Box paddingLeft={1}><SourcePanel scene={scene} focused={focused} width={width - 2} height={height}/></Box>);
}

/** The width of the source beside the map, or 0 if it does not stand there. */
function widthBesideMap({panels: {hasSource, top, translates}, width}: Screen): number {
	return hasSource && top === 'map' && !translates ? sourceWidthBeside(width) : 0;
}

function mapAndSourceBand(screen: Screen, height: number): Band {
	const width = widthBesideMap(screen);
	const map = topBand({...screen, width: screen.width - width}, [], height);
	const source = sourceBand({...screen, width}, height);
	return band('top', {width: screen.width, height}, () => <Box columnGap={1}>{map.view}{source.view}</Box>);
}

/** The best border that the rows allow, and that costs no panel its place. */
function borderFor({scene, panels: {units, focus}, width}: Screen, height: number): Border {
	const [, titled, boxed] = deckHeights(units, scene);
	const count = (border: Border): number => arrange(units, {width, border, focus}).shown.length;
	return height >= boxed && count('box') === count('rule') ? 'box' : (height >= titled ? 'rule' : 'none');
}

function deckBand(screen: Screen, height: number): Band {
	const {scene, panels: {units, focus}, width} = screen;
	return band('deck', {width, height}, size =>
		<Deck {...size} scene={scene} units={units} focus={focus} border={borderFor(screen, height)}/>);
}

/** The translation's picture, and the width beside it if that holds the machine's panels. */
type Translation = TranslationPicture & {beside: number};

function translationOf({scene, panels: {units}, width}: Screen): Translation {
	const picture = translationPicture(scene, width - 2);
	const beside = width - picture.width - 4;
	const fits = units.length > 0 && units.every(unit => leastWidth(unit) <= beside);
	return {...picture, beside: fits ? beside : 0};
}

function translationBand(screen: Screen, picture: Translation, height: number): Band {
	const beside = picture.isFigure(height) ? picture.beside : 0;
	const deck = deckBand({...screen, width: beside}, beside > 0 ? height : 0);
	return band('translation', {width: screen.width, height}, ({width}) => (
		<Box>
			{linesBand('picture', {width: width - beside, height}, picture.lines).view}
			{deck.view}
		</Box>
	));
}

/** Only the panel in focus, above the story. */
function zoomedBands(screen: Screen, height: number): Band[] {
	const {session, scene, panels, width} = screen;
	const {focus = panels.translates ? 'translation' : panels.top, units, asides} = panels;
	if (focus === 'story') {
		return [linesBand('story', {width, height}, size => wholeStoryLines(session, scene, size))];
	}

	const story = linesBand('story', {width, height: height < 16 ? 1 : 3}, size => storyLines(session, scene, size));
	const room = height - story.height;
	if (focus === 'source' || (focus === undefined && panels.hasSource)) {
		return [sourceBand(screen, room), story];
	}

	const [unit, aside] = [units.find(({id}) => id === focus), asides.find(({id}) => id === focus)];
	const picture = panels.translates ? translationPicture(scene, width - 2) : aside;
	if (picture) {
		return [linesBand('picture', {width, height: room}, picture.lines), story];
	}

	const alone = {...screen, panels: {...panels, units: unit ? [unit] : units}};
	return [unit ?? panels.top === undefined ? deckBand(alone, room) : topBand(screen, [], room), story];
}

function layoutOf(screen: Screen, height: number, translation?: Translation): Layout {
	const {session, scene, panels, width} = screen;
	const {top, units, asides, focus} = panels;
	const caption = {
		now: captionLines(session, scene, {width: width - 2, height}).length,
		most: captionRoom(session, scene, width - 2),
	};
	return layOut({
		top: topHeights(top, scene, {width, height}),
		topLeads: top === 'map' || top === 'lanes',
		translation,
		source: panels.hasSource ? (widthBesideMap(screen) > 0 ? 'beside' : 'below') : undefined,
		hasQuiz: scene.hidesFuture,
		isChosen: session.panels !== undefined,
		deck: translation?.beside ? [] : deckHeights(units, scene),
		asides,
		focus: focus === top ? 'top' : (units.some(({id}) => id === focus) ? 'deck' : focus),
		caption,
	}, {width, height});
}

/** One run in full, from under the header to above the footer. */
function runBands(screen: Screen, height: number): Band[] {
	const {session, scene, panels, width} = screen;
	const translation = panels.translates ? translationOf(screen) : undefined;
	const {rows, beside} = layoutOf(screen, height, translation);
	const sized = (key: string): Size => ({width, height: rows.get(key) ?? 0});
	const air = (key: string): Band => linesBand(key, sized(key), () => []);
	const topHeight = sized('top').height;
	const upper = [
		air('air above top'),
		widthBesideMap(screen) > 0 ? mapAndSourceBand(screen, topHeight) : topBand(screen, beside, topHeight),
		air('air above source'),
		sourceBand(screen, sized('source').height),
		air('air above translation'),
		...translation ? [translationBand(screen, translation, sized('translation').height)] : [],
		air('air above deck'),
		deckBand(screen, sized('deck').height),
		...panels.asides.map(({id, lines}) => linesBand(id, sized(id), lines)),
		air('air above story'),
		linesBand('story', sized('story'), size => storyLines(session, scene, size, panels.translates)),
	];
	const caption = linesBand('caption', sized('caption'), size => captionLines(session, scene, size));
	const spare = [...rows.values()].reduce((left, used) => left - used, height - 1) + sized('air above footer').height;
	// Spare rows go around the caption, which then stands apart from the story and the footer.
	const above = caption.height > 0 ? Math.ceil(spare / 2) : spare;
	const blank = (key: string, height: number): Band => linesBand(key, {width, height}, () => []);
	return [...upper, blank('above caption', above), caption, blank('below caption', spare - above)];
}

function bodyBands(session: Session, {width, height}: Size): Band[] {
	const footer = height < 16 ? 1 : 2;
	if (session.runs.sideBySide) {
		return [band('runs', {width, height: height - 1 - footer}, size => <SideBySide {...size} session={session}/>)];
	}

	const scene = sceneIn(session, session.timeline, {width, height});
	const screen = {
		session, scene, width, panels: panelsOf(session, scene, {width, height}),
	};
	const isAlone = session.zoomed || screen.panels.focus === 'story';
	return isAlone ? zoomedBands(screen, height - 1 - footer) : runBands(screen, height);
}

/** The screen from top to bottom. */
export function screenBands(session: Session, {width, height}: Size): Band[] {
	const header = band('header', {width, height: 1}, () => <Header session={session} width={width}/>);
	const parts = captionParts(session, {width, height});
	if (parts.length > 0) {
		const part = Math.min(session.presentation!.part, parts.length - 1);
		const more = [[styled('dim', 'The caption goes on: press PgDn.')]];
		const footer = part < parts.length - 1
			? linesBand('more', {width, height: 1}, () => more)
			: band('footer', {width, height: 1}, size => <Footer {...size} session={session}/>);
		return [header, linesBand('caption', {width, height: height - 2}, () => parts[part]), footer];
	}

	if (session.showsCurve) {
		return [header, band('curve', {width, height: height - 1}, size => <CurveView {...size} session={session}/>)];
	}

	const body = bodyBands(session, {width, height}).filter(({height}) => height > 0);
	const left = body.reduce((rows, band) => rows - band.height, height - 1);
	return [header, ...body, band('footer', {width, height: left}, size => <Footer {...size} session={session}/>)];
}
