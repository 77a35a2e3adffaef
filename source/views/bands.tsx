import {Box} from 'ink';
import type {ReactNode} from 'react';
import {machineFacts} from '../analysis/machine-facts.ts';
import type {Session} from '../session/session.ts';
import {CurveView} from './curve-view.tsx';
import {Lines, type Size} from './drawing/lines.tsx';
import {joined, styled} from './drawing/text.ts';
import {Footer} from './footer.tsx';
import {Header, playStatus} from './header.tsx';
import {layOut} from './layout.ts';
import {cardsOf, evenGroupsOf, groupsOf} from './panels/cards.ts';
import {Deck} from './panels/deck.tsx';
import {Grid} from './panels/grid.tsx';
import {PolicyPanel, PolicyStrip} from './panels/policy-panel.tsx';
import {StoryPanel} from './panels/story-panel.tsx';
import {sceneOf} from './scene.ts';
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

	const {body, hidden} = session.runs.sideBySide
		? {body: [band('runs', height - (height < 16 ? 2 : 3), size => <SideBySide {...size} session={session}/>)], hidden: []}
		: runBands(session, {width, height});
	return [header, ...body, band('footer', body.reduce((left, band) => left - band.height, height - 1), size => <Footer {...size} session={session} hidden={hidden}/>)];
}

/** One run in full, between the header and the footer, and the titles of the panels that found no room. */
function runBands(session: Session, {width, height}: Size): {body: Band[]; hidden: string[]} {
	const {timeline, byEvent, browsed, quiz, script, zoomed} = session;
	const scene = sceneOf(timeline, {byEvent, browsed, hidesFuture: quiz.on});
	const cards = cardsOf(scene);
	const usual = cards.filter(({id, aside}) => !aside || id === session.focus.from);
	const layout = layOut({width, height}, {
		frames: scene.state.frames.count + (machineFacts(timeline.run).window === undefined ? 0 : 1),
		tableRows: Math.max(...usual.map(({rows}) => rows - 1)),
		decks: groupsOf(cards, width).filter(([{aside}]) => !aside).length,
		captions: script.notes !== undefined,
	});
	const boxed = layout.kind === 'full';
	const groups = (boxed && layout.decks > 1 ? evenGroupsOf : groupsOf)(cards, width);
	const panels = ['grid', ...cards.filter(({aside}) => !aside).map(({id}) => id), 'policy', ...cards.filter(({aside}) => aside).map(({id}) => id), ...boxed ? ['story'] : []];
	const focus = panels.at((Math.max(0, panels.indexOf(session.focus.from ?? 'grid')) + session.focus.by) % panels.length)!;
	const focusedGroup = Math.max(0, groups.findIndex(group => group.some(({id}) => id === focus)));

	const band = bandsOf(width);
	const status = width >= wideEnough ? [] : joined(playStatus(session), styled('dim', ' · '));
	const story = (size: Size): ReactNode => <StoryPanel {...size} scene={scene} notes={session.notes} script={script} focused={focus === 'story'} status={status}/>;
	const policy = (size: Size): ReactNode => <PolicyPanel {...size} scene={scene} boxed={boxed} focused={focus === 'policy'}/>;
	const inFocus = (size: Size): ReactNode => {
		if (focus === 'grid') {
			return <Grid {...size} scene={scene} scrolls={zoomed}/>;
		}

		return focus === 'policy' ? policy(size) : <Deck {...size} cards={groups[focusedGroup].filter(({id}) => !zoomed || id === focus)} focus={focus} boxed={boxed}/>;
	};

	if (zoomed || layout.kind === 'turns') {
		const room = height - 1 - layout.footer;
		const kept = zoomed ? (focus === 'story' ? room : Math.min(layout.story, boxed ? 5 : 0)) : layout.story;
		return {body: [band('focus', room - kept, inFocus), band('story', kept, story)].filter(({height}) => height > 0), hidden: []};
	}

	// With two rows of panels, the first group stays and the others take turns beneath it.
	const shown = layout.decks === 1 ? [groups[focusedGroup]] : [groups[0], groups[Math.max(1, focusedGroup)]];
	// The first makes up for the lines beneath its table.
	const [first] = cards;
	const upper = Math.ceil(layout.deck / shown.length) + (shown.length > 1 && 'table' in first ? first.table.footer?.rows ?? 0 : 0);
	const air = (key: string): Band => band(key, layout.air, size => <Lines {...size} lines={[]}/>);
	const body = [
		air('above'),
		band('grid', layout.grid, size => <Grid {...size} scene={scene}/>),
		air('below'),
		...shown.map((group, row) => band(`deck ${row}`, row === 0 ? upper : layout.deck - upper, size => <Deck {...size} boxed cards={group} focus={focus}/>)),
		band('policy', layout.policy === 'line' ? 1 : 0, () => <PolicyStrip scene={scene} width={width} focused={focus === 'policy'}/>),
		band('story', layout.story, size => layout.policy === 'line'
			? story(size)
			: <Box>{story({...size, width: width - policyPanelWidth})}{policy({...size, width: policyPanelWidth})}</Box>),
	];
	return {body: body.filter(({height}) => height > 0), hidden: cards.filter(card => !card.aside && !shown.flat().includes(card)).map(({title}) => title)};
}
