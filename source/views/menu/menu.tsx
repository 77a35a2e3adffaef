import {Box, useInput} from 'ink';
import {useMemo, useState, type ReactNode} from 'react';
import type {Host} from '../../session/host.ts';
import type {Opening} from '../../session/opening.ts';
import {wrap} from '../../text/width.ts';
import {trySimulation, type Run} from '../../timeline/run.ts';
import {finish} from '../../timeline/task.ts';
import {Timeline} from '../../timeline/timeline.ts';
import {Dialog, dialogFrame} from '../dialogs/dialog.tsx';
import {Help} from '../dialogs/help.tsx';
import {Prompt} from '../dialogs/prompt.tsx';
import {stringHelp} from '../dialogs/stepper-dialogs.tsx';
import {Lines, type Size} from '../drawing/lines.tsx';
import {styled, type Line} from '../drawing/text.ts';
import {keyName, type Hint} from '../key-map.ts';
import {contentsLines, moved, sectionsOf} from './contents.ts';
import {SetupPage, type Setup} from './setup-page.tsx';

/** What the menu keeps while something that it has opened is on screen. `item` counts through all that it lists. */
export type MenuMemory = {item: number; typed: string; setup: Setup; quizzes: number};

type Properties = Size & {
	readonly host: Host;
	readonly options: Run['options'];
	readonly memory: MenuMemory;
	readonly remember: (changes: Partial<MenuMemory>) => void;
};

type Typed = {trace: Run['trace']; notes: string[]};

/** `contents` and `typing` both have the field for a string. With no `input`, the setup is for a quiz. */
type Page = {name: 'contents' | 'help'} | {name: 'typing'; text: string} | {name: 'setup'; input?: Typed};

const hints = {
	contents: [['↑↓', 'choose'], ['←→', 'chapter'], ['?', 'help'], ['Enter, PgDn', 'open'], ['Esc', 'quit']],
	narrow: [['↑↓←→', 'choose'], ['Enter', 'open'], ['Esc', 'quit']],
	typing: [['Ctrl-U', 'clear'], ['Enter', 'go on'], ['Esc', 'back']],
} satisfies Record<string, Hint[]>;

const moves = new Map<string, [by: number, unit: 'item' | 'section']>([
	['↓', [1, 'item']],
	['↑', [-1, 'item']],
	['→', [1, 'section']],
	['←', [-1, 'section']],
	['PgUp', [-1, 'item']],
]);

function openingOf({trace, notes}: Typed, options: Run['options']): Opening | {error: string} {
	const run = trySimulation(trace, options);
	if (typeof run === 'string') {
		return {error: run};
	}

	const timeline = new Timeline(run);
	finish(timeline.seek(options.at));
	return {
		timelines: [timeline], notes, script: {panels: options.panels}, show: options.show,
	};
}

function Pages({host, options, memory, remember, width, height}: Properties): ReactNode {
	const sections = useMemo(() => sectionsOf(host.chapters()), [host]);
	const items = sections.flatMap(section => section.items);
	const chosen = items[memory.item];
	const [page, setPage] = useState<Page>({name: 'contents'});
	const [error, setError] = useState<string>();
	// The field holds its own text, and takes a new one only when it is made anew.
	const [fieldKey, setFieldKey] = useState(0);
	const turnTo = (next: Page): void => {
		setPage(next);
		setFieldKey(fieldKey + 1);
	};

	/** Returns the error, if there is one in place of an opening. */
	const show = (opening: Opening | {error: string}): string | undefined => {
		if ('error' in opening) {
			return opening.error;
		}

		host.show({...opening, fromMenu: true});
		return undefined;
	};

	const openChosen = async (): Promise<void> => {
		const others: Record<string, Page> = {
			string: {name: 'typing', text: memory.typed}, quiz: {name: 'setup'}, help: {name: 'help'},
		};
		if (chosen.number === undefined) {
			turnTo(others[chosen.name]);
		} else {
			setError(show(await host.openLesson(chosen.number - 1)));
		}
	};

	useInput((input, key) => {
		const move = page.name === 'contents' ? moves.get(keyName(input, key)) : undefined;
		if (move) {
			remember({item: items.indexOf(moved(sections, chosen, ...move))});
			setError(undefined);
		} else if (key.pageDown && page.name === 'contents') {
			// A clicker has no Enter.
			void openChosen();
		} else if (key.escape && page.name === 'contents') {
			host.quit();
		} else if (key.escape) {
			turnTo(page.name === 'setup' && page.input ? {name: 'typing', text: memory.typed} : {name: 'contents'});
		}
	});

	const submit = async (typed: string): Promise<string | undefined> => {
		if (page.name === 'contents') {
			await openChosen();
			return undefined;
		}

		remember({typed, item: items.findIndex(({name, number}) => name === 'string' && number === undefined)});
		if (typed !== '' && host.namesFile(typed)) {
			return show(await host.open(typed));
		}

		const input = typed === '' ? {error: 'Type some pages first, such as 7 0 1w 2.'} : await host.read(typed);
		if ('error' in input) {
			return input.error;
		}

		turnTo({name: 'setup', input});
		return undefined;
	};

	const start = async (input: Typed | undefined, setup: Setup): Promise<string | undefined> => {
		remember({setup, quizzes: memory.quizzes + (input ? 0 : 1)});
		const seed = options.seed + memory.quizzes;
		return show(input ? openingOf(input, {...options, ...setup}) : await host.openQuiz({...setup, seed}));
	};

	const size = {width, height};
	if (page.name === 'setup') {
		const pick = async (setup: Setup): Promise<string | undefined> => start(page.input, setup);
		return <SetupPage {...size} host={host} initial={memory.setup} onPick={pick}/>;
	}

	if (page.name === 'help') {
		const close = (): void => turnTo({name: 'contents'});
		return <Help {...size} hasProgram={false} onClose={close} onQuit={() => host.quit()}/>;
	}

	const onChange = (text: string): void => {
		if (text === '?') {
			turnTo({name: 'help'});
		} else {
			setPage(text === '' ? {name: 'contents'} : {name: 'typing', text});
		}
	};

	const isTyping = page.name === 'typing';
	const inner = height - dialogFrame;
	const refusal = wrap(error ?? '', width - 2).filter(text => text !== '').map(text => [' ', styled('fault', text)]);
	const air: Line[] = height < 18 ? [] : [[]];
	const listHeight = inner - 1 - refusal.length - air.length;
	const contents = [...refusal, ...air, ...contentsLines(sections, chosen, {width, height: listHeight})];
	const title = isTyping ? 'Your own string' : 'Type a string, or pick a lesson';
	const contentsHints = width < 60 ? hints.narrow : hints.contents;
	return (
		<Dialog {...size} title={title} hints={isTyping ? hints.typing : contentsHints}>
			<Prompt
				key={fieldKey}
				width={width}
				height={isTyping ? inner : 1}
				initial={isTyping ? page.text : ''}
				placeholder='type or paste, such as 7 0 1w 2'
				help={isTyping ? stringHelp : ''}
				onChange={onChange}
				onSubmit={submit}
			/>
			{!isTyping && <Lines width={width} height={inner - 1} lines={contents}/>}
		</Dialog>
	);
}

/** What `pagestep` alone shows, and what Esc comes back to: the lessons, a string of one's own, the quiz and help. */
export function Menu(properties: Properties): ReactNode {
	const {width, height} = properties;
	const motto = width < 72 ? '' : '  a debugger for virtual memory that runs in both directions';
	const banner: Line[] = [[' ', styled('accent', 'pagestep'), styled('dim', motto)], ...height < 16 ? [] : [[]]];
	return (
		<Box flexDirection='column'>
			<Lines width={width} height={banner.length} lines={banner}/>
			<Pages {...properties} height={height - banner.length}/>
		</Box>
	);
}
