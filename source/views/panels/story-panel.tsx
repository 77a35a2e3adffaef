import type {ReactNode} from 'react';
import {describeInput} from '../../reports/description.ts';
import {
	latestEvents, stages, stagesPassed, wholeStep, type Tone,
} from '../../reports/story.ts';
import {cut, wrap} from '../../text/width.ts';
import type {Script} from '../../timeline/run.ts';
import {withArrowKeys} from '../arrow-keys.ts';
import {Lines, type Size} from '../drawing/lines.tsx';
import {rule} from '../drawing/panel.tsx';
import {
	joined, lineWidth, styled, type Line, type Style,
} from '../drawing/text.ts';
import type {Scene} from '../scene.ts';

const toneStyles: Partial<Record<Tone, Style>> = {
	hit: 'hit', fault: 'fault', segfault: 'fault', thrashing: 'fault', upheaval: 'fault', choose: 'strong', hindsight: 'aside',
};

/** The fault handler's stages: those passed stand out from those skipped, and the present one is in capitals. */
function stageLine({timeline, changes}: Scene, width: number): Line {
	const passed = stagesPassed(timeline);
	const present = changes.byEvent ? passed.at(-1) : undefined;
	const line = (shown: readonly string[]): Line => joined(shown.map(stage => [
		stage === present ? styled('current', `[${stage.toUpperCase()}]`) : styled((passed as string[]).includes(stage) ? 'accent' : 'dim', stage),
	]), styled('dim', ' ─ '));
	const all = stages.filter(stage => stage !== 'TLB' || timeline.run.options.tlb > 0);
	const choices = [line(all), line(passed), present === undefined ? [styled('fault', passed.length > 2 ? 'page fault' : '')] : line([present])];
	return choices.find(choice => lineWidth(choice) <= width) ?? choices[2];
}

function opening({timeline: {run}}: Scene, notes: readonly string[], {width, height}: Size): Line[] {
	const paragraph = (text: string, style: Style): Line[] => wrap(text, width).map(line => [styled(style, line)]);
	const [read, noted, rule, start] = [
		paragraph(describeInput(run), 'plain'),
		notes.flatMap(note => paragraph(note, 'aside')),
		paragraph(`${run.options.policy}: ${run.rule}.`, 'plain'),
		paragraph(withArrowKeys('Press → for the first access, or ↓ for its first event.'), 'strong'),
	];
	const choices = [[...read, ...noted, ...rule, ...start], [...read, ...noted, ...start], [...noted, ...read], ...noted.length === 0 ? [start] : []];
	return choices.find(lines => lines.length <= height) ?? [...noted, ...read];
}

/** A scenario's caption for this step, in at most so many rows. Once the run has been changed, it says that it may no longer hold. */
export function captionLines({notes, outdated}: Script, step: number, {width, height}: Size): Line[] {
	const text = notes?.[step];
	const lines = text === undefined ? [] : wrap(outdated ? `(In the original run) ${text}` : text, width - 2);
	return lines.slice(0, height).map((line, row) => [' ', styled(outdated ? 'dim' : 'caption', row === height - 1 && lines.length > height ? cut(`${line} ${lines[height]}`, width - 2) : line)]);
}

function storyLines(scene: Scene, notes: readonly string[], {width, height}: Size): Line[] {
	const {timeline, changes} = scene;
	const margin = width < 60 && !changes.byEvent ? ' ' : (width < 60 ? '  ' : '   ');
	const room = width - margin.length - 1;
	if (timeline.step === 0) {
		return opening(scene, notes, {width: room, height}).map(line => [margin, ...line]);
	}

	const passages = (changes.byEvent ? latestEvents : wholeStep)(timeline, room, height, scene.hidesFuture);
	return passages.flatMap(({event, tone, lines}, index) => lines.map((text, row): Line => {
		const present = changes.byEvent && event === timeline.applied - 1;
		const pointed = present && row === 0 && passages[index - 1]?.event !== event;
		return [pointed ? styled('accent', '▶ '.padStart(margin.length)) : margin, styled(toneStyles[tone] ?? (present ? 'strong' : 'plain'), text)];
	}));
}

type Properties = Size & {
	readonly scene: Scene;
	/** About how the input was read. They stand at the start. */
	readonly notes: readonly string[];
	readonly script: Script;
	/** For the right of the rule. */
	readonly status: Line;
	readonly focused: boolean;
};

/** The fault handler's stage, and the step in plain sentences. A caption comes before both. */
export function StoryPanel({scene, notes, script, status, focused, width, height}: Properties): ReactNode {
	const stageRoom = width - 4 - (status.length > 0 ? lineWidth(status) + 3 : 0);
	const top = rule(stageLine(scene, stageRoom), status, width, text => styled(focused ? 'accent' : 'dim', focused ? text.replaceAll('─', '━') : text));
	const caption = scene.changes.byEvent || scene.hidesFuture ? [] : captionLines(script, scene.timeline.step, {width, height});
	const room = height - 1 - caption.length;
	const story = room > 0 ? storyLines(scene, notes, {width, height: room}) : [];
	return <Lines width={width} height={height} lines={[...room < 0 ? [] : [top], ...caption, ...caption.length > 0 && story.length > room ? [] : story]}/>;
}
