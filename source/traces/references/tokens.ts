import {quote} from '../../text/quoting.ts';
import {LineError} from '../alternatives.ts';
import {comment} from '../lines.ts';
import {nameCharacter} from '../pages.ts';

export type Place = {line: number; column: number};

export type Token = Place & {text: string} & (
	| {type: 'word'; word: string; process?: string; mark?: string}
	| {type: 'repeat'; times: number}
	| {type: 'range' | 'ellipsis' | 'dash' | 'minus' | 'stop'}
);

export function errorAt({line, column}: Place, message: string): LineError {
	return new LineError(line, `Line ${line}, column ${column}: ${message}`);
}

/** An error in splitting a line, as opposed to one in what its tokens mean. */
export class StrayCharacter extends LineError {
	constructor(place: Place, rest: string) {
		super(place.line, errorAt(place, unexpected(rest)).message);
	}
}

const word = `${nameCharacter}+`;

/** Tried in this order at each place. Brackets and quotes count as separators, so lists from any language read. */
const grammar = new RegExp([
	`(?<comment>${comment})`,
	String.raw`(?:(?<process>${word})[:：])?(?<word>${word})(?:\s*[(（[](?<mark>[rwRW])[)）\]]|(?<call>[(（[]))?`,
	String.raw`(?<separator>(?:[-=]+>|[\s,;|&$，、；→⇒➔()[\]{}<>（）⟨⟩"'“”‘’„«»\u200B\u001A])+)`,
	String.raw`(?<range>(?<=${nameCharacter})(?:\.{3}|…)(?=${nameCharacter})|\.\.(?!\.))`,
	String.raw`(?<ellipsis>\.{3,}|…+|\. \. \.)`,
	String.raw`(?<![\]}>]|(?<![rwRW])\))\^(?<times>\d+)(?!${nameCharacter})`,
	String.raw`(?<minus>(?<!${nameCharacter}|[)–—-])[-−](?=\d))`,
	'(?<dash>[-–—−]+)',
	String.raw`(?<stop>[.。](?!\d))`,
].join('|'), 'syu');

const plainNumber = /(\d+)(?:[ ,;\t]+(?=\d|$)|$)/y;

/**
Splits one line into tokens, from `start` on, and returns whether it ends in a comment.
`origin` is where the text stands in the input, since a very long line comes in pieces.
*/
export function tokenize(text: string, start: number, origin: Place, take: (token: Token) => void): boolean {
	for (let at = start; at < text.length;) {
		// Long inputs are nearly all plain numbers, and the whole grammar is many times slower.
		plainNumber.lastIndex = at;
		const digits = plainNumber.exec(text)?.[1];
		if (digits !== undefined) {
			take({
				type: 'word', line: origin.line, column: origin.column + at, text: digits, word: digits, process: undefined, mark: undefined,
			});
			at = plainNumber.lastIndex;
			continue;
		}

		grammar.lastIndex = at;
		const match = grammar.exec(text);
		const {line} = origin;
		const column = origin.column + at;
		if (!match || match.groups!.call) {
			const offset = match ? match[0].length - 1 : 0;
			throw new StrayCharacter({line, column: column + offset}, text.slice(at + offset));
		}

		const groups = match.groups as Partial<Record<string, string>>;
		if (groups.comment !== undefined) {
			return true;
		}

		at += match[0].length;
		if (groups.word !== undefined) {
			take({
				type: 'word', line, column, text: match[0], word: groups.word, process: groups.process, mark: groups.mark,
			});
		} else if (groups.times !== undefined) {
			take({
				type: 'repeat', line, column, text: match[0], times: Number(groups.times),
			});
		} else if (groups.separator === undefined) {
			const type = (['range', 'ellipsis', 'minus', 'dash', 'stop'] as const).find(type => groups[type] !== undefined)!;
			take({
				type, line, column, text: match[0],
			});
		}
	}

	return false;
}

function unexpected(rest: string): string {
	const [character] = rest;
	const hints: Partial<Record<string, string>> = {
		'.': 'Pages are whole numbers, written out in full',
		'+': 'Pages are whole numbers, written out in full',
		'#': 'This looks like an error in a spreadsheet\'s cell',
		':': 'A process is written A:1, and a label belongs at the very start',
		'^': 'A repeat is of one page or one range: c^7, 0..3^2',
		'(': 'Only R or W goes in brackets after a page',
	};
	return `${quote(character)} does not belong here. ${hints[character] ?? 'Write pages with spaces or commas between them, such as 7 0 1w 2'}.`;
}
