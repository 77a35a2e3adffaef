import {useInput} from 'ink';
import SelectInput from 'ink-select-input';
import {
	createContext, useContext, useRef, useState, type ReactNode,
} from 'react';
import type {Choice} from '../../session/host.ts';
import {widthOf, wrap} from '../../text/width.ts';
import {Lines, type Size} from '../drawing/lines.tsx';
import {fit, styled, type Line} from '../drawing/text.ts';

/** The lines in sight, by name. `SelectInput` hands its rows nothing but their labels. */
const RowsContext = createContext({width: 0, rows: new Map<string, Line>()});

function Row({label}: {readonly label: string}): ReactNode {
	const {width, rows} = useContext(RowsContext);
	return rows.has(label) ? <Lines width={width} height={1} lines={[rows.get(label)!]}/> : undefined;
}

function NoIndicator(): ReactNode {
	return undefined;
}

type Properties = Size & {
	readonly choices: ReadonlyArray<Choice & {figure?: string}>;
	readonly initial?: string;
	readonly onPick: (name: string) => void;
	/** With this, typing the start of a name goes to it. It hears of any other letter. */
	readonly onOtherLetter?: (letter: string) => void;
};

/**
A list to pick from. `SelectInput` takes the keys; its own `limit` would rotate a long list,
so the rows out of sight are drawn as nothing instead. It cannot be moved from outside, so typing starts it afresh.
In a narrow window only the highlighted summary shows, below.
*/
export function Picker({choices, initial, onPick, onOtherLetter, width, height}: Properties): ReactNode {
	const [moved, setMoved] = useState(Math.max(0, choices.findIndex(({name}) => name === initial)));
	const [typed, setTyped] = useState({text: '', count: 0});
	const startingWith = (text: string): number => {
		const byName = choices.findIndex(({name}) => name.startsWith(text));
		const byAlias = choices.findIndex(({aliases}) => aliases?.some(alias => alias.startsWith(text)));
		return byName === -1 ? byAlias : byName;
	};

	const highlighted = typed.text === '' ? moved : startingWith(typed.text);
	// `SelectInput` also picks by a digit, which here would pick a row that shows no number. Only Enter counts.
	const byEnter = useRef(false);
	useInput((input, key) => {
		byEnter.current = key.return && !key.meta;
		const letter = onOtherLetter && !key.ctrl && !key.meta && /^[\w-]$/.test(input) ? input.toLowerCase() : '';
		const text = letter && [typed.text + letter, letter].find(text => startingWith(text) !== -1);
		if (text) {
			setTyped({text, count: typed.count + 1});
			return;
		}

		if (key.upArrow || key.downArrow || letter === 'j' || letter === 'k') {
			setTyped({...typed, text: ''});
		} else if (letter !== '') {
			onOtherLetter?.(letter);
		}
	});
	const nameWidth = Math.max(...choices.map(({name}) => widthOf(name))) + 2;
	const figureWidth = Math.max(...choices.map(({figure}) => figure === undefined ? 0 : figure.length + 2));
	const beside = width >= 70;
	const visible = Math.min(choices.length, Math.max(1, height - (beside ? 0 : 2)));
	const top = Math.min(Math.floor(highlighted / visible) * visible, choices.length - visible);
	const rows = new Map(choices.slice(top, top + visible).map(({name, summary, figure = ''}, row): [string, Line] => {
		const chosen = top + row === highlighted;
		const more = (row === 0 && top > 0 ? '↑' : (row === visible - 1 && top + visible < choices.length ? '↓' : ' '));
		return [name, [
			' ',
			chosen ? styled('accent', '▶') : styled('dim', more),
			' ',
			...fit([styled(chosen ? 'current' : 'strong', name)], nameWidth),
			...fit([figure, figureWidth > 0 ? '  ' : ''], figureWidth, 'right'),
			beside ? styled(chosen ? 'plain' : 'dim', summary) : '',
		]];
	}));
	const summary = wrap(choices[highlighted].summary, width - 2).map(text => [' ', styled('aside', text)]);
	return (
		<RowsContext value={{width, rows}}>
			<SelectInput
				key={typed.count}
				items={choices.map(({name}, index) => ({key: name, label: name, value: index}))}
				initialIndex={highlighted}
				itemComponent={Row}
				indicatorComponent={NoIndicator}
				onHighlight={({value}) => setMoved(value)}
				onSelect={({label}) => queueMicrotask(() => byEnter.current && onPick(label))}
			/>
			<Lines width={width} height={beside ? 0 : height - visible} lines={summary}/>
		</RowsContext>
	);
}
