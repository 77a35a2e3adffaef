import {Box, useInput} from 'ink';
import TextInput from 'ink-text-input';
import {useRef, useState, type ReactNode} from 'react';
import {widthOf, wrap} from '../../reports/width.ts';
import {Lines, type Size} from '../drawing/lines.tsx';
import {styled} from '../drawing/text.ts';

/** Stands for a pasted line end, which titles and comments need but a one-line field cannot hold. */
const lineEndSign = '¶';

type Properties = Size & {
	readonly help: string;
	readonly initial?: string;
	readonly placeholder?: string;
	readonly onChange?: (text: string) => void;
	/** Returns what is wrong with the text, if anything is. The text then stays, to be mended. */
	readonly onSubmit: (text: string) => Promise<string | undefined> | string | undefined;
};

/** A field for typed or pasted text, with its help or its error beneath. */
export function Prompt({help, initial = '', placeholder, onChange, onSubmit, width, height}: Properties): ReactNode {
	const [value, setOwnValue] = useState(initial);
	const setValue = (text: string): void => {
		setOwnValue(text);
		onChange?.(text);
	};

	const [error, setError] = useState<string>();
	// The field would type a control key as its letter, so it is set up afresh after one.
	const [edition, setEdition] = useState(0);
	const afterControl = useRef<string | undefined>(undefined);
	useInput((input, key) => {
		if (key.ctrl) {
			afterControl.current = input === 'u' ? '' : (input === 'w' ? value.replace(/\S*\s*$/, '') : value);
			setValue(afterControl.current);
			setEdition(edition + 1);
			queueMicrotask(() => {
				afterControl.current = undefined;
			});
		}
	});

	const fieldWidth = width - 4;
	const remark = wrap(error ?? help, width - 2);
	const needed = widthOf(value) < fieldWidth ? 1 : wrap(`${value} _`, fieldWidth).length;
	const fieldHeight = Math.max(1, Math.min(needed, height - Math.min(remark.length, error === undefined ? 1 : height)));
	return (
		<>
			<Box height={fieldHeight} flexShrink={0}>
				<Lines width={3} height={1} lines={[[' ', styled('accent', '>')]]}/>
				<Box width={fieldWidth} flexDirection='column' justifyContent={needed > fieldHeight ? 'flex-end' : 'flex-start'} overflowY='hidden'>
					<Box flexShrink={0}>
						<TextInput
							key={edition}
							value={value}
							placeholder={placeholder}
							onChange={text => {
								setValue(afterControl.current ?? text.replaceAll(/\r\n?|\n/g, lineEndSign).replaceAll(/[\p{Cc}\p{Bidi_Control}]/gu, ' '));
								setError(undefined);
							}}
							onSubmit={async text => {
								setError(await onSubmit(text.replaceAll(lineEndSign, '\n')));
							}}
						/>
					</Box>
				</Box>
			</Box>
			<Lines width={width} height={height - fieldHeight} lines={remark.map(text => [' ', styled(error === undefined ? 'dim' : 'fault', text)])}/>
		</>
	);
}
