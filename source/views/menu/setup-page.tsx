import {useInput} from 'ink';
import {useState, type ReactNode} from 'react';
import type {Host} from '../../session/host.ts';
import {counted} from '../../text/numbers.ts';
import {wrap} from '../../text/width.ts';
import {Dialog, dialogFrame} from '../dialogs/dialog.tsx';
import {Picker} from '../dialogs/picker.tsx';
import {Lines, type Size} from '../drawing/lines.tsx';
import {styled, type Line} from '../drawing/text.ts';
import {keyName, type Hint} from '../key-map.ts';
import {withArrowKeys} from '../signs.ts';

export type Setup = {policy: string; frames: number};

type Properties = Size & {
	readonly host: Host;
	readonly initial: Setup;
	/** Returns why the run cannot be made, if it cannot. */
	readonly onPick: (setup: Setup) => Promise<string | undefined> | string | undefined;
};

const hints: Hint[] = [['←→', 'frames'], ['↑↓', 'or type'], ['Enter', 'start'], ['Esc', 'back']];
const frameKeys = new Map([['[', -1], ['←', -1], [']', 1], ['→', 1]]);

/** Asks for the policy and the frames of a typed string or a quiz. */
export function SetupPage({host, initial, onPick, width, height}: Properties): ReactNode {
	const [frames, setFrames] = useState(initial.frames);
	const [error, setError] = useState<string>();
	useInput((typed, key) => {
		const name = keyName(typed, key);
		if (name === 'q') {
			host.quit();
		} else if (frameKeys.has(name)) {
			setFrames(Math.max(1, Math.min(frames + frameKeys.get(name)!, host.mostFrames)));
			setError(undefined);
		}
	});

	const advice = styled('dim', withArrowKeys('  ← fewer  → more', host.signs));
	const memory: Line = [' ', styled('neutral', ` ${counted(frames, 'frame')} `), advice];
	const refusal = error === undefined ? [] : wrap(error, width - 2).map(text => [' ', styled('fault', text)]);
	const above = height < 14 ? [memory, ...refusal] : [[], memory, ...refusal, []];
	return (
		<Dialog title='Pick a policy and the frames' hints={hints} width={width} height={height}>
			<Lines width={width} height={above.length} lines={above}/>
			<Picker
				width={width}
				height={height - dialogFrame - above.length}
				choices={host.policies}
				initial={initial.policy}
				onPick={async policy => setError(await onPick({policy, frames}))}
				onOtherLetter={() => undefined}
			/>
		</Dialog>
	);
}
