import {Box} from 'ink';
import type {ReactNode} from 'react';
import {CurveView} from './curve-view.tsx';
import {Lines, type Size} from './drawing/lines.tsx';
import {joined, styled} from './drawing/text.ts';
import {Footer} from './footer.tsx';
import {Header, playStatus} from './header.tsx';
import {layOut} from './layout.ts';
import {cardsOf, Deck} from './panels/deck.tsx';
import {Grid} from './panels/grid.tsx';
import {PolicyPanel, PolicyStrip} from './panels/policy-panel.tsx';
import {StoryPanel} from './panels/story-panel.tsx';
import {sceneOf} from './scene.ts';
import type {Session} from './session/session.ts';
import {SideBySide} from './side-by-side.tsx';

/** A band of rows across the screen. */
export type Band = {key: string; height: number; view: ReactNode};

const policyPanelWidth = 42;
/** For the status to stand in the header. */
const wideEnough = 70;

function bandsOf(width: number) {
	return (key: string, height: number, view: (size: Size) => ReactNode): Band => ({key, height, view: view({width, height})});
}

/** The screen from top to bottom. */
export function screenBands(session: Session, {width, height}: Size): Band[] {
	const band = bandsOf(width);
	const header = band('header', 1, () => <Header session={session} width={width} withStatus={width >= wideEnough}/>);
	if (session.showsCurve) {
		return [header, band('curve', height - 1, size => <CurveView {...size} session={session}/>)];
	}

	const body = session.runs.sideBySide ? [band('runs', height - (height < 16 ? 2 : 3), size => <SideBySide {...size} session={session}/>)] : runBands(session, {width, height});
	return [header, ...body, band('footer', body.reduce((left, band) => left - band.height, height - 1), size => <Footer {...size} session={session}/>)];
}

/** One run in full, between the header and the footer. */
function runBands(session: Session, {width, height}: Size): Band[] {
	const scene = sceneOf(session.timeline, session.byEvent);
	const cards = cardsOf(scene);
	const layout = layOut({width, height}, {frames: scene.state.frames.count, tableRows: Math.max(...cards.map(({table}) => table.rows))});
	const panels = ['grid', ...cards.map(({title}) => title), 'policy', ...layout.kind === 'full' ? ['story'] : []];
	const focus = panels.at(session.focus % panels.length)!;
	const wide = width >= wideEnough;
	const boxed = layout.kind === 'full';

	const band = bandsOf(width);
	const status = wide ? [] : joined(playStatus(session), styled('dim', ' · '));
	const story = (size: Size): ReactNode => <StoryPanel {...size} scene={scene} notes={session.notes} focused={focus === 'story'} status={status}/>;
	const policy = (size: Size): ReactNode => <PolicyPanel {...size} scene={scene} boxed={boxed} focused={focus === 'policy'}/>;
	const inFocus = (size: Size): ReactNode => {
		if (focus === 'grid') {
			return <Grid {...size} scene={scene} scrolls={session.zoomed}/>;
		}

		return focus === 'policy' ? policy(size) : <Deck {...size} cards={session.zoomed ? cards.filter(({title}) => title === focus) : cards} focus={focus} boxed={boxed}/>;
	};

	const room = height - 1 - layout.footer;
	let body: Band[];
	if (session.zoomed) {
		const kept = focus === 'story' ? room : (boxed ? Math.min(layout.story, 5) : 0);
		body = [band('zoom', room - kept, inFocus), band('story', kept, story)];
	} else if (layout.kind === 'turns') {
		body = [band('turns', layout.panel, inFocus), band('story', layout.story, story)];
	} else {
		const air = (key: string): Band => band(key, layout.air, size => <Lines {...size} lines={[]}/>);
		body = [
			air('above'),
			band('grid', layout.grid, size => <Grid {...size} scene={scene}/>),
			air('below'),
			band('deck', layout.deck, size => <Deck {...size} boxed cards={cards} focus={focus}/>),
			band('policy', layout.policy === 'line' ? 1 : 0, () => <PolicyStrip scene={scene} width={width} focused={focus === 'policy'}/>),
			band('story', layout.story, size => layout.policy === 'line'
				? story(size)
				: <Box>{story({...size, width: width - policyPanelWidth})}{policy({...size, width: policyPanelWidth})}</Box>),
		];
	}

	return body.filter(({height}) => height > 0);
}
