import {useInput, type Key} from 'ink';
import {useState, type ReactNode} from 'react';
import {wrap} from '../../text/width.ts';
import {Lines, type Size} from '../drawing/lines.tsx';
import {styled, type Line} from '../drawing/text.ts';
import {keyName} from '../key-map.ts';
import {
	afterKey, fieldLines, withText, type Field,
} from './text-field.ts';

/** Stands for a pasted line end, which titles and comments need but a one-line field cannot hold. */
const lineEndSign = '¶';

type Properties = Size & {
	readonly help: string;
	readonly initial?: string;
	readonly placeholder?: string;
	readonly onChange?: (text: string) => void;
	/** Returns what is wrong with the text, if anything is. The text then stays, to be fixed. */
	readonly onSubmit: (text: string) => Promise<string | undefined> | string | undefined;
};

function edited(field: Field, input: string, key: Key): Field {
	if (input === '' || key.ctrl || key.meta) {
		return afterKey(field, keyName(input, key));
	}

	return withText(field, input.replaceAll(/\r\n?|\n/g, lineEndSign).replaceAll(/[\p{Cc}\p{Bidi_Control}]/gu, ' '));
}

function placeholderLine(placeholder: string): Line {
	return [styled('cursor', placeholder.charAt(0)), styled('dim', placeholder.slice(1))];
}

/** A field for typed or pasted text, with its help or its error beneath. */
export function Prompt({help, initial = '', placeholder, onChange, onSubmit, width, height}: Properties): ReactNode {
	const [field, setField] = useState<Field>({before: initial, after: '', cut: ''});
	const [error, setError] = useState<string>();
	const text = field.before + field.after;
	useInput(async (input, key) => {
		if (key.return && !key.meta) {
			setError(await onSubmit(text.replaceAll(lineEndSign, '\n')));
			return;
		}

		const next = edited(field, input, key);
		setField(next);
		if (next.before + next.after !== text) {
			setError(undefined);
			onChange?.(next.before + next.after);
		}
	});

	const remark = wrap(error ?? help, width - 2);
	const {lines, cursorRow} = fieldLines(field, width - 4);
	const room = height - Math.min(remark.length, error === undefined ? 1 : height);
	const fieldHeight = Math.max(1, Math.min(lines.length, room));
	const top = Math.max(0, cursorRow + 1 - fieldHeight);
	const shown = text === '' && placeholder ? [placeholderLine(placeholder)] : lines.slice(top, top + fieldHeight);
	const rows = [
		...shown.map((line, row) => [styled('accent', row === 0 ? ' > ' : '   '), ...line]),
		...remark.map(line => [' ', styled(error === undefined ? 'dim' : 'fault', line)]),
	];
	return <Lines width={width} height={height} lines={rows}/>;
}
