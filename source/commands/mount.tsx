import {render} from 'ink';
import {Component, type ReactNode} from 'react';
import {realClock, type Clock} from '../session/host.ts';
import {Session} from '../session/session.ts';
import type {KeyStream} from '../terminal/key-stream.ts';
import type {Screen} from '../terminal/screen.ts';
import {App} from '../views/app.tsx';
import {makeHost} from './host.ts';
import type {Start} from './start.ts';

type BoundaryProps = {readonly onError: (error: Error) => void; readonly children: ReactNode};

/** Hands on a component's error, so that it is reported on the restored terminal, not on the alternate screen. */
class Boundary extends Component<BoundaryProps, {failed: boolean}> {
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

export type Mounted = {
	/** None while the menu is shown. */
	session: Session | undefined;
	hasEnded: boolean;
	/** Resolves when the user quits, and rejects if a component fails. */
	readonly ended: Promise<void>;
	/** Shows a key in the corner of the screen, as a cast does. */
	showKey(label: string | undefined): void;
};

type Devices = {keys: KeyStream; screen: Screen; clock?: Clock};

/** Shows the app on a screen: a real terminal's, or a recording's. */
export function mount({keys, screen, clock = realClock}: Devices, start: Start): Mounted {
	let settle: {resolve(): void; reject(error: Error): void};
	const mounted: Mounted = {
		session: undefined,
		hasEnded: false,
		ended: new Promise((resolve, reject) => {
			settle = {resolve, reject};
		}),
		showKey: label => ink.rerender(tree(label)),
	};
	const host = makeHost(start, {
		clock,
		signs: screen.capabilities.signs,
		setBusy: busy => keys.hold(busy),
		holdingKeys: async action => keys.holdDuring(action),
		show(opening) {
			mounted.session?.close();
			mounted.session = opening && new Session(opening, host);
			ink.rerender(tree());
		},
		hasMoreKeys: () => keys.hasMore,
		quit() {
			mounted.hasEnded = true;
			settle.resolve();
		},
	});
	const tree = (shownKey?: string): ReactNode => (
		<Boundary onError={error => settle.reject(error)}>
			<App host={host} options={start.options} session={mounted.session} shownKey={shownKey}/>
		</Boundary>
	);
	mounted.session = start.opening && new Session(start.opening, host);
	const ink = render(tree(), {
		stdin: keys as unknown as NodeJS.ReadStream,
		stdout: screen as unknown as NodeJS.WriteStream,
		debug: true,
		exitOnCtrlC: false,
		patchConsole: false,
		isScreenReaderEnabled: false,
	});
	return mounted;
}
