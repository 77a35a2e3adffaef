import {Box, useInput} from 'ink';
import {useMemo, useState, type ReactNode} from 'react';
import type {Host} from '../session/host.ts';
import type {Opening} from '../session/opening.ts';
import {counted} from '../text/numbers.ts';
import {wrap} from '../text/width.ts';
import {trySimulation, type Run} from '../timeline/run.ts';
import {finish} from '../timeline/task.ts';
import {Timeline} from '../timeline/timeline.ts';
import {Dialog, dialogFrame} from './dialogs/dialog.tsx';
import {Picker} from './dialogs/picker.tsx';
import {Prompt} from './dialogs/prompt.tsx';
import {stringHelp} from './dialogs/stepper-dialogs.tsx';
import {Lines, type Size} from './drawing/lines.tsx';
import {styled, type Line} from './drawing/text.ts';
import type {Hint} from './key-map.ts';

type Properties = Size & {
	readonly host: Host;
	readonly options: Run['options'];
	readonly onOpen: (opening: Opening) => void;
};

type Typed = {trace: Run['trace']; notes: string[]};

type PolicyProperties = Properties & {readonly input: Typed; readonly onBack: () => void};

const hints = {
	lessons: [['↑↓', 'choose'], ['Enter', 'open'], ['Esc', 'quit']],
	typing: [['Ctrl-U', 'clear'], ['Enter', 'go on'], ['Esc', 'quit']],
	policy: [['[ ]', 'frames'], ['↑↓', 'or type'], ['Enter', 'start'], ['Esc', 'back']],
} satisfies Record<string, Hint[]>;

/** The second page of the menu. */
function PolicyPage({host, options, input, onOpen, onBack, width, height}: PolicyProperties): ReactNode {
	const [frames, setFrames] = useState(options.frames);
	const [error, setError] = useState<string>();
	useInput((typed, key) => {
		if (key.meta && !key.escape) {
			return;
		}

		if (key.escape || typed === 'q') {
			(key.escape ? onBack : host.quit)();
		} else if (typed === '[' || typed === ']') {
			setFrames(Math.max(1, Math.min(frames + (typed === ']' ? 1 : -1), host.mostFrames)));
		}
	});

	const pick = (policy: string): void => {
		const run = trySimulation(input.trace, {...options, policy, frames});
		if (typeof run === 'string') {
			setError(run);
			return;
		}

		const timeline = new Timeline(run);
		finish(timeline.seek(options.at));
		onOpen({
			timelines: [timeline], notes: input.notes, script: {panels: options.panels}, show: options.show,
		});
	};

	const refusal = error === undefined ? [] : wrap(error, width - 2).map(text => [' ', styled('fault', text)]);
	return (
		<Dialog title='Pick a policy' aside={counted(frames, 'frame')} hints={hints.policy} {...{width, height}}>
			<Lines width={width} height={refusal.length} lines={refusal}/>
			<Picker
				width={width}
				height={height - dialogFrame - refusal.length}
				choices={host.policies}
				initial={options.policy}
				onPick={pick}
				onOtherLetter={() => undefined}
			/>
		</Dialog>
	);
}

/** What `pagestep` alone shows: the lessons, until something is typed; then it asks for a policy. */
export function Menu(properties: Properties): ReactNode {
	const {host, onOpen, width, height} = properties;
	const lessons = useMemo(() => host.lessons(), [host]);
	const [text, setText] = useState('');
	const [input, setInput] = useState<Typed>();
	const [error, setError] = useState<string>();
	useInput((_, key) => {
		if (key.escape && !input) {
			host.quit();
		}
	});

	const open = async (name: string): Promise<string | undefined> => {
		const opening = await host.open(name);
		if ('error' in opening) {
			return opening.error;
		}

		onOpen(opening);
		return undefined;
	};

	const submit = async (typed: string): Promise<string | undefined> => {
		if (typed !== '' && host.namesFile(typed)) {
			return open(typed);
		}

		const read = typed === '' ? undefined : await host.read(typed);
		if (read && 'error' in read) {
			return read.error;
		}

		setInput(read);
		return undefined;
	};

	const openLesson = async (name: string): Promise<void> => {
		setError(await open(name));
	};

	const motto = width < 72 ? '' : '  a debugger for virtual memory that runs in both directions';
	const banner: Line[] = [[' ', styled('accent', 'pagestep'), styled('dim', motto)], ...height < 16 ? [] : [[]]];
	const room = height - banner.length;
	const promptHeight = text === '' ? (height < 16 && error === undefined ? 1 : 2) : room - dialogFrame;
	const listSize = {width, height: room - dialogFrame - promptHeight};
	return (
		<Box flexDirection='column'>
			<Lines width={width} height={banner.length} lines={banner}/>
			{input
				? <PolicyPage {...properties} height={room} input={input} onBack={() => setInput(undefined)}/>
				: (
					<Dialog
						title='Type a string, or pick a lesson'
						hints={text === '' ? hints.lessons : hints.typing}
						width={width}
						height={room}
					>
						<Prompt
							width={width}
							height={promptHeight}
							initial={text}
							placeholder='type or paste, such as 7 0 1w 2'
							help={text === '' ? error ?? '' : stringHelp}
							onChange={setText}
							onSubmit={submit}
						/>
						{text === '' && <Picker {...listSize} choices={lessons} onPick={openLesson}/>}
					</Dialog>
				)}
		</Box>
	);
}
