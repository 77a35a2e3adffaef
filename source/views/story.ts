// The words under the picture: one headline for a step by access, and one sentence for a step by event.
import {describeInput} from '../reports/description.ts';
import {headlineOf, type Detail, type Mood} from '../reports/headline.ts';
import {siteSentence} from '../reports/site-sentences.ts';
import {
	latestEvents, stages, stagesPassed, wholeStep, type Passage,
} from '../reports/story.ts';
import type {Session} from '../session/session.ts';
import type {Size} from './drawing/lines.tsx';
import type {Style} from './drawing/styles.ts';
import {
	cutLines, firstThatFits, fit, joined, lineWidth, spaces, styled, wrapLine, type Line,
} from './drawing/text.ts';
import type {Scene} from './scene.ts';
import {withArrowKeys} from './signs.ts';
import {withTiles} from './tiles.ts';

const labelWidth = ' FAULT  '.length;

/** Text that hangs beside its label. In a narrow window its further lines go under the label. */
function hanging(label: Line, text: Line, width: number): Line[] {
	const indent = Math.max(width < 60 ? 0 : labelWidth, lineWidth(label) + 1);
	if (width < 60) {
		const [first = [], ...rest] = wrapLine([{text: spaces(indent - 1), style: 'tile 0'}, ' ', ...text], width);
		return [[...label, ...first.slice(first.indexOf(' '))], ...rest];
	}

	return wrapLine(text, width - indent).map((line, row) => [...fit(row === 0 ? label : [], indent), ...line]);
}

const badge = (word: string, mood: Mood): Line => [styled(mood, ` ${word} `)];

/** The paragraphs that fit whole, in their order. The first is always there, cut if need be. */
function whatFits([first, ...rest]: readonly Line[][], height: number): Line[] {
	const lines = first.slice(0, height);
	for (const paragraph of rest) {
		lines.push(...lines.length + paragraph.length <= height ? paragraph : []);
	}

	return lines;
}

/** `showsAddress` is whether a picture has the physical address, which then needs no sentence. */
export function headlineLines(scene: Scene, {width, height}: Size, showsAddress = false): Line[] {
	const headline = headlineOf(scene.timeline, scene.movements, scene.hidesFuture);
	const {mood, text, compact = text, brief} = headline;
	const details = headline.details.filter(({label}) => label !== 'where' || !showsAddress);
	const lead = (words: string): Line[] => hanging(badge(headline.badge, mood), withTiles(scene, words), width);
	const full = lead(text).length === 1 ? lead(text) : lead(compact);
	const paragraph = ({label, text}: Detail): Line[] => hanging([styled('dim', label)], withTiles(scene, text), width);
	const paragraphs = details.map(detail => paragraph(detail));
	// The short headline leaves room for the reason.
	const isFull = full.length === 1 || full.length + (paragraphs.at(0)?.length ?? 0) <= height;
	const head = isFull ? full : lead(brief);
	// A user's reason may be of any length, so it is cut where another would be left out.
	const room = scene.state.userState ? Math.max(1, height - head.length) : Number.POSITIVE_INFINITY;
	const shown = paragraphs.map((lines, index) => index === 0 ? cutLines(lines, {width, height: room}) : lines);
	return whatFits([head, ...shown], height);
}

/** The fault handler's stages: those passed stand out from those skipped, and the present one is a badge. */
function stageLine({timeline}: Scene, width: number): Line {
	const passed: string[] = stagesPassed(timeline);
	const present = passed.at(-1) ?? '';
	const styleOf = (stage: string): Style => passed.includes(stage) ? 'plain' : 'dim';
	const stageOf = (stage: string): Line =>
		stage === present ? badge(stage.toUpperCase(), 'neutral') : [styled(styleOf(stage), stage)];
	const line = (shown: readonly string[]): Line => joined(shown.map(stage => stageOf(stage)), styled('dim', ' ─ '));
	const {tlb, frozen} = timeline.run.options;
	const all = stages.slice(tlb > 0 ? 0 : 1, frozen ? stages.indexOf('find frame') : undefined);
	return firstThatFits([line(all), line(passed), line(passed.slice(-2)), line([present])], width);
}

const passageLabels: Partial<Record<Passage['tone'], string>> = {hindsight: 'later', tie: 'tie'};

/** The event at the cursor. Those before it follow, dimmed, where there is room. */
function eventLines(scene: Scene, {width, height}: Size): Line[] {
	const {timeline, hidesFuture} = scene;
	const passages = latestEvents(timeline, Number.POSITIVE_INFINITY, 3, hidesFuture);
	const paragraph = ({tone, lines: [text]}: Passage): Line[] => {
		const label = passageLabels[tone];
		return hanging([label ? styled('dim', label) : styled('accent', 'now')], withTiles(scene, text), width);
	};

	const present = passages.filter(({event}) => event === timeline.applied - 1).map(passage => paragraph(passage));
	const top = height > present[0].length ? [stageLine(scene, width)] : [];
	return [...top, ...whatFits(present, height - top.length)];
}

const frozenRule = 'Frozen: each access meets the same state, and no fault is served.';

function openingLines({notes, host, presentation}: Session, {timeline: {run}}: Scene, {width, height}: Size): Line[] {
	const paragraph = (text: string, style: Style): Line[] => wrapLine([styled(style, text)], width);
	const read = paragraph(describeInput(run), 'dim');
	const noted = notes.flatMap(note => paragraph(note, 'changed'));
	const rule = paragraph(run.options.frozen ? frozenRule : `${run.options.policy}: ${run.rule}.`, 'plain');
	const invite = (text: string): Line[] => paragraph(withArrowKeys(text, host.signs), 'plain');
	const fully = invite('Press → for the first access, or ↓ for its first event.');
	const stepping = fully.length <= height ? fully : invite('Press → for the first access.');
	const start = presentation ? invite('Press PgDn to go on.') : stepping;
	const choices = [[...read, ...noted, ...rule, ...start], [...read, ...noted, ...start], [...noted, ...read]];
	return choices.find(lines => lines.length <= height) ?? (noted.length === 0 ? start : noted);
}

export function storyLines(session: Session, scene: Scene, size: Size, showsAddress = false): Line[] {
	if (scene.timeline.step === 0) {
		return openingLines(session, scene, size);
	}

	return scene.byEvent ? eventLines(scene, size) : headlineLines(scene, size, showsAddress);
}

/** With the whole window to itself, the story has every sentence of the step that fits. */
export function wholeStoryLines(session: Session, scene: Scene, size: Size): Line[] {
	const {timeline, byEvent, hidesFuture} = scene;
	if (timeline.step === 0) {
		return openingLines(session, scene, size);
	}

	const site = wrapLine([siteSentence(timeline) ?? ''], size.width);
	const room = size.height - site.length;
	const passages = (byEvent ? latestEvents : wholeStep)(timeline, size.width - 8, room, hidesFuture);
	return [...site, ...passages.flatMap(({lines}) => lines.map(text => withTiles(scene, text)))];
}
