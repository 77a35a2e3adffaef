import {Box, useInput} from 'ink';
import {Fragment, useSyncExternalStore, type ReactNode} from 'react';
import {screenBands} from './bands.tsx';
import {dialogHeight, StepperDialog} from './dialogs/stepper-dialogs.tsx';
import type {Size} from './drawing/lines.tsx';
import {keyName, press} from './key-map.ts';
import type {Session} from './session/session.ts';
import {SessionContext} from './use-scroll.ts';

/** The stepper's screen. A dialog comes up from the bottom and covers as many bands as it needs, but never the header. */
export function Stepper({session, width, height}: Size & {readonly session: Session}): ReactNode {
	useSyncExternalStore(session.subscribe, () => session.version);
	const {dialog} = session;
	useInput((input, key) => {
		const name = keyName(input, key);
		if (dialog === undefined || (dialog === 'policy' && name === 'q')) {
			press(session, name);
		} else if (name === 'Esc') {
			session.open(undefined);
		}
	});

	const covered = dialog === undefined ? 0 : Math.min(height - 1, dialogHeight(session, {width, height: height - 1}));
	const bands = screenBands(session, {width, height});
	const rowsOf = (count: number): number => bands.slice(0, count).reduce((sum, band) => sum + band.height, 0);
	const shown = bands.filter((_, index) => rowsOf(index + 1) <= height - covered);
	return (
		<SessionContext value={session}>
			<Box flexDirection='column' width={width} height={height}>
				{shown.map(({key, view}) => <Fragment key={key}>{view}</Fragment>)}
				{dialog !== undefined && <StepperDialog session={session} width={width} height={height - rowsOf(shown.length)}/>}
			</Box>
		</SessionContext>
	);
}
