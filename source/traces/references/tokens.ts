import {quote} from '../../text/quoting.ts';
import {LineError} from '../alternatives.ts';
import {comment} from '../lines.ts';
import {nameCharacter} from '../pages.ts';
import {anyOf} from '../patterns.ts';

export type Place = {line: number; column: number};

const punctuationTypes = ['range', 'ellipsis', 'minus', 'dash', 'stop'] as const;

export type Token = Place & {text: string} & (
	| {type: 'word'; word: string; process?: string; mark?: string}
	| {type: 'repeat'; times: number}
	| {type: typeof punctuationTypes[number]}
);

export function errorAt({line, column}: Place, message: string): LineError {
	return new LineError(line, `Line ${line}, column ${column}: ${message}`);
}

const hints: Partial<Record<string, string>> = {
	'.': 'Pages are whole numbers, written out in full.',
	'+': 'Pages are whole numbers, written out in full.',
	'#': 'This looks like an error in a spreadsheet\'s cell.',
	':': 'A process is written A:1, and a label belongs at the very start.',
	'^': 'A repeat is of one page or one range: c^7, 0..3^2.',
	'(': 'Only R or W goes in brackets after a page.',
};

/** An error in splitting a line, as opposed to one in what its tokens mean. */
export class StrayCharacter extends LineError {
	constructor(place: Place, rest: string) {
		const [character] = rest;
		const hint = hints[character] ?? 'Write pages with spaces or commas between them, such as 7 0 1w 2.';
		super(place.line, errorAt(place, `${quote(character)} does not belong here. ${hint}`).message);
	}
}

const word = `${nameCharacter}+`;
const opening = '[(（[]';
const closing = String.raw`[)）\]]`;
const markInBrackets = String.raw`\s*${opening}(?<mark>[rwRW])${closing}`;

const commas = ',;|&$，、；';
const brackets = String.raw`()[\]{}<>（）⟨⟩`;
const quotes = '"\'“”‘’„«»';
/** With the zero-width space, and the Ctrl-Z that ends a DOS file. */
const spaces = String.raw`\s\u200B\u001A`;
const arrow = anyOf('(?<![-=])[-=]+>', '[→⇒➔]');
/** Brackets and quotes count as separators, so that a list from any programming language reads. */
const separator = anyOf(arrow, `[${spaces}${commas}${brackets}${quotes}]`);

const dotsBetweenPages = String.raw`(?<=${nameCharacter})(?:\.{3}|…)(?=${nameCharacter})`;
/** `(1 2)^2` would repeat only the 2, so it is refused. The bracket in `1(w)^2` closes a mark. */
const notAfterGroup = String.raw`(?<![\]}>]|(?<![rwRW])\))`;

/** Tried in this order at each place. */
const grammarSource = anyOf(
	`(?<comment>${comment})`,
	String.raw`(?<operation>[rwRW])\((?<operand>\d+)\)`,
	`(?:(?<process>${word})[:：])?(?<word>${word})${anyOf(markInBrackets, `(?<strayBracket>${opening})`)}?`,
	`(?<separator>${separator}+)`,
	String.raw`(?<range>${dotsBetweenPages}|\.\.(?!\.))`,
	String.raw`(?<ellipsis>\.{3,}|…+|\. \. \.)`,
	String.raw`${notAfterGroup}\^(?<times>\d+)(?!${nameCharacter})`,
	String.raw`(?<minus>(?<!${nameCharacter}|[)–—-])[-−](?=\d))`,
	'(?<dash>[-–—−]+)',
	String.raw`(?<stop>[.。](?!\d))`,
);

/** Made when it is first needed, as Unicode's classes of letters take milliseconds to compile. */
let grammar: RegExp | undefined;

/** The token that a match of the grammar stands for. A separator stands for none. */
function tokenOf(match: RegExpExecArray, line: number, column: number): Token | undefined {
	const [text] = match;
	const groups = match.groups as Partial<Record<string, string>>;
	const word = groups.word ?? groups.operand;
	if (word !== undefined) {
		return {
			type: 'word', line, column, text, word, process: groups.process, mark: groups.mark ?? groups.operation,
		};
	}

	if (groups.times !== undefined) {
		return {
			type: 'repeat', line, column, text, times: Number(groups.times),
		};
	}

	const type = punctuationTypes.find(type => groups[type] !== undefined);
	return type && {
		type, line, column, text,
	};
}

/** A number, with or without the `w` of a write. */
const plainNumber = /(\d+w?)(?:[ ,;\t]+(?=\d|$)|$)/y;

/** It has the same keys as any other word's token, so that V8 gives them one hidden class. */
function numberToken(word: string, line: number, column: number): Token {
	return {
		type: 'word', line, column, text: word, word, process: undefined, mark: undefined,
	};
}

/**
Splits one line into tokens, from `start` on, and returns whether it ends in a comment.
`origin` is where the text stands in the input, since a very long line comes in pieces.
*/
export function tokenize(text: string, start: number, origin: Place, take: (token: Token) => void): boolean {
	const {line} = origin;
	for (let at = start; at < text.length;) {
		const column = origin.column + at;
		// Long inputs are nearly all plain numbers, and the whole grammar is many times slower.
		plainNumber.lastIndex = at;
		const number = plainNumber.exec(text)?.[1];
		if (number !== undefined) {
			at = plainNumber.lastIndex;
			take(numberToken(number, line, column));
			continue;
		}

		grammar ??= new RegExp(grammarSource, 'syu');
		grammar.lastIndex = at;
		const match = grammar.exec(text);
		if (!match || match.groups!.strayBracket) {
			const offset = match ? match[0].length - 1 : 0;
			throw new StrayCharacter({line, column: column + offset}, text.slice(at + offset));
		}

		if (match.groups!.comment) {
			return true;
		}

		at += match[0].length;
		const token = tokenOf(match, line, column);
		if (token) {
			take(token);
		}
	}

	return false;
}
