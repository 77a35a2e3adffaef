import chalk from 'chalk';
import {render} from 'ink';
import {Component, type ReactNode} from 'react';
import {InputError} from '../options/errors.ts';
import {limits} from '../options/limits.ts';
import type {Options} from '../options/table.ts';
import {policies} from '../policies/registry.ts';
import type {KeyStream} from '../terminal/key-stream.ts';
import type {Screen} from '../terminal/screen.ts';
import {readText} from '../traces/read.ts';
import {App} from '../views/app.tsx';
import {realClock, type Host} from '../views/session/host.ts';
import {Session} from '../views/session/session.ts';
import type {Start} from './start.ts';

/** Hands an error in a component on, so that it is reported on the restored terminal and not drawn on the alternate screen. */
class Boundary extends Component<{readonly onError: (error: Error) => void; readonly children: ReactNode}, {failed: boolean}> {
	static getDerivedStateFromError(): {failed: boolean} {
		return {failed: true};
	}

	override state = {failed: false};

	override componentDidCatch(error: Error): void {
		this.props.onError(error);
	}

	override render(): ReactNode {
		return this.state.failed ? undefined : this.props.children;
	}
}

/** Reads the text of the menu or of an edit, by the options that the input was read with. */
export function textReader({pageSize, collapse}: Partial<Options>): Host['read'] {
	return async text => {
		const notes: string[] = [];
		try {
			return {trace: await readText(text, {pageSize, collapse}, note => notes.push(note)), notes};
		} catch (error) {
			if (error instanceof InputError) {
				return {error: error.message};
			}

			throw error;
		}
	};
}

/** Shows the app on a screen until the user quits. */
export async function mount({keys, screen}: {keys: KeyStream; screen: Screen}, {options, timelines, notes}: Start): Promise<void> {
	// Chalk would go by CI and TERM. The screen takes color out again if the terminal has none.
	chalk.level = 1;
	return new Promise((resolve, reject) => {
		const host: Host = {
			clock: realClock,
			policies,
			mostFrames: limits.frames,
			read: textReader({...options, pageSize: timelines.at(0)?.run.saved ? timelines[0].run.trace.pageSize : options.pageSize}),
			setBusy: busy => keys.hold(busy),
			quit: resolve,
		};
		const session = timelines.length > 0 ? new Session(timelines, notes, host) : undefined;
		render(<Boundary onError={reject}><App host={host} options={options} session={session}/></Boundary>, {
			stdin: keys as unknown as NodeJS.ReadStream,
			stdout: screen as unknown as NodeJS.WriteStream,
			debug: true,
			exitOnCtrlC: false,
			patchConsole: false,
			isScreenReaderEnabled: false,
		});
	});
}
