import {useInput, useStdout} from 'ink';
import {
	useEffect, useState, useSyncExternalStore, type ReactNode,
} from 'react';
import {wrap} from '../reports/width.ts';
import type {Run} from '../timeline/run.ts';
import {finish} from '../timeline/task.ts';
import {Timeline} from '../timeline/timeline.ts';
import {Lines, type Size} from './drawing/lines.tsx';
import {smallest} from './layout.ts';
import {Menu} from './menu.tsx';
import type {Host} from './session/host.ts';
import {Session} from './session/session.ts';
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
	return <Lines width={width} height={height} lines={wrap(`The window is too small: pagestep needs ${smallest.width}x${smallest.height}. q quits.`, width).map(text => [text])}/>;
}

type Properties = {
	readonly host: Host;
	/** What the menu starts from. */
	readonly options: Run['options'];
	/** With none, the menu asks for an input. */
	readonly session?: Session;
};

export function App({host, options, session: given}: Properties): ReactNode {
	const size = useWindowSize();
	const [session, setSession] = useState(given);
	useEffect(() => () => session?.close(), [session]);
	if (size.width < smallest.width || size.height < smallest.height) {
		return <TooSmall {...size} host={host}/>;
	}

	const open = (run: Run, notes: string[]): void => {
		const timeline = new Timeline(run);
		finish(timeline.seek(options.at));
		setSession(new Session([timeline], notes, host));
	};

	return session ? <Stepper {...size} session={session}/> : <Menu {...size} host={host} options={options} onOpen={open}/>;
}
