import {Box, useInput, useStdout} from 'ink';
import {
	useEffect, useState, useSyncExternalStore, type ReactNode,
} from 'react';
import type {Host} from '../session/host.ts';
import type {Session} from '../session/session.ts';
import {widthOf, wrap} from '../text/width.ts';
import type {Run} from '../timeline/run.ts';
import {Lines, type Size} from './drawing/lines.tsx';
import {styled} from './drawing/text.ts';
import {smallest} from './layout.ts';
import {Menu, type MenuMemory} from './menu/menu.tsx';
import {SignsContext, withArrowKeys} from './signs.ts';
import {Stepper} from './stepper.tsx';

function useWindowSize(): Size {
	const {stdout} = useStdout();
	const size = useSyncExternalStore(listener => {
		stdout.on('resize', listener);
		return () => stdout.off('resize', listener);
	}, () => `${stdout.columns} ${stdout.rows}`);
	const [width, height] = size.split(' ').map(Number);
	return {width, height};
}

function TooSmall({host, width, height}: Size & {readonly host: Host}): ReactNode {
	useInput(input => {
		if (input === 'q') {
			host.quit();
		}
	});
	const message = `The window is too small: pagestep needs ${smallest.width}x${smallest.height}. q quits.`;
	return <Lines width={width} height={height} lines={wrap(message, width).map(text => [text])}/>;
}

/** The key just pressed, over the bottom right corner. */
function KeyBadge({label, width, height}: Size & {readonly label: string}): ReactNode {
	const text = ` key ${label} `;
	const badgeWidth = Math.min(width, widthOf(text) + 2);
	return (
		<Box position='absolute' marginTop={height - 1} marginLeft={width - badgeWidth}>
			<Lines width={badgeWidth} height={1} lines={[[' ', styled('current', text)]]}/>
		</Box>
	);
}

type Properties = {
	readonly host: Host;
	/** What the menu starts from. */
	readonly options: Run['options'];
	/** With none, the menu is shown. */
	readonly session: Session | undefined;
	readonly shownKey?: string;
};

export function App({host, options, session, shownKey}: Properties): ReactNode {
	const size = useWindowSize();
	const [memory, setMemory] = useState<MenuMemory>({
		item: 0, typed: '', setup: {policy: options.policy, frames: options.frames}, quizzes: 0,
	});
	const remember = (changes: Partial<MenuMemory>): void => setMemory(old => ({...old, ...changes}));
	useEffect(() => {
		// The menu lists the lessons first, and keeps its place with the one that PgDn has led on to.
		const turn = session?.presentation?.turn;
		if (turn?.lecture && session?.fromMenu) {
			remember({item: turn.index});
		}

		return () => session?.close();
	}, [session]);
	if (size.width < smallest.width || size.height < smallest.height) {
		return <TooSmall {...size} host={host}/>;
	}

	const menu = <Menu {...size} host={host} options={options} memory={memory} remember={remember}/>;
	return (
		<SignsContext value={host.signs}>
			<Box>
				{session ? <Stepper key={session.presentation?.turn.index} {...size} session={session}/> : menu}
				{shownKey !== undefined && <KeyBadge {...size} label={withArrowKeys(shownKey, host.signs)}/>}
			</Box>
		</SignsContext>
	);
}
