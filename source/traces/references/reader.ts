import {quote} from '../../text/quoting.ts';
import type {Remark} from '../alternatives.ts';
import {decode} from '../encoding.ts';
import type {Reader, Reading} from '../formats/format.ts';
import {lineEnd} from '../lines.ts';
import {noteDoubts, refuseGroupedNumbers} from './doubts.ts';
import {Ends} from './ends.ts';
import {hasWords} from './lists.ts';
import {ReferenceParser} from './parser.ts';
import {findStart, type Start} from './preamble.ts';
import {findList, type Question} from './question.ts';
import {StrayCharacter, tokenize} from './tokens.ts';

/** No question is longer than this, in characters. */
const longestQuestion = 20_000;

const oneLine = (text: string): string => text.replaceAll(/\s+/g, ' ').trim();

/** Whether the text goes on after the list, or has more before it than titles and a label. */
function standsInProse({text, start, end}: Question, usual: Start): boolean {
	const titles = text.split('\n').slice(0, usual.line - 1);
	const usualStart = titles.reduce((sum, line) => sum + line.length + 1, usual.index);
	const after = text.slice(end).replace(/\bend\s*$|(?<=\s)-1\s*$/i, '');
	return hasWords(after) || hasWords(text.slice(Math.min(start, usualStart), Math.max(start, usualStart)));
}

function noteQuestion({text, start, end}: Question, note: Remark): void {
	const list = oneLine(text.slice(start, end));
	const shown = list.length > 40 ? `${list.slice(0, 20)} ... ${list.slice(-12)}` : list;
	const outside = [text.slice(0, start), text.slice(end).replace(/^[\s.,;)\]}]+/, '')].filter(part => hasWords(part));
	const leftOut = outside.map(part => quote(oneLine(part), 30)).join(' and ');
	note(`Took the list ${quote(shown)} from the text, and left out ${leftOut}.`);
}

/** Reads one list of references: the whole text below any titles, or the list inside a pasted question. */
export class ReferenceReader implements Reader {
	readonly choseItsLines: boolean;
	private readonly parser: ReferenceParser;
	private readonly ends: Ends;
	private readonly start: Start;
	private readonly place = {line: 1, column: 1};
	private inComment = false;

	constructor(private readonly reading: Reading) {
		const {sample: {head, complete}, options, note} = reading;
		this.parser = new ReferenceParser(reading.builder);
		this.ends = new Ends(reading, token => this.parser.take(token));
		const preambleNotes: string[] = [];
		const usual = findStart(head, message => preambleNotes.push(message));
		const mayBeQuestion = options.inputFormat === undefined && complete && head.join('').length <= longestQuestion;
		const list = mayBeQuestion ? findList(head) : undefined;
		this.choseItsLines = list !== undefined && standsInProse(list, usual);
		this.start = this.choseItsLines ? {line: 1, index: 0} : usual;
		if (list && this.choseItsLines) {
			noteQuestion(list, note);
			// Spaces stand in for the words before the list, so that an error names the right line and column.
			const indent = list.text.slice(0, list.start).replaceAll(/[^\n]/g, ' ');
			this.readText(indent + list.text.slice(list.start, list.end));
			return;
		}

		for (const message of preambleNotes) {
			note(message);
		}

		if (options.inputFormat === undefined) {
			refuseGroupedNumbers(reading);
		}
	}

	read(block: Uint8Array): void {
		if (!this.choseItsLines) {
			this.readText(decode(block));
		}
	}

	end(): void {
		this.ends.end();
		this.parser.end();
		if (this.reading.options.inputFormat === undefined && !this.choseItsLines) {
			noteDoubts(this.reading);
		}
	}

	private readText(lines: string): void {
		const {place, start} = this;
		for (const [index, text] of lines.split(lineEnd).entries()) {
			if (index > 0) {
				place.line++;
				place.column = 1;
				this.inComment = false;
			}

			if (place.line >= start.line && !this.inComment) {
				this.readLine(text, place.line === start.line && place.column === 1 ? start.index : 0);
			}

			place.column += text.length;
		}
	}

	private readLine(text: string, from: number): void {
		try {
			this.inComment = tokenize(text, from, this.place, token => this.ends.take(token));
		} catch (error) {
			// The tokens that are held back come first, and so does an error in them.
			if (error instanceof StrayCharacter) {
				this.ends.flush();
			}

			throw error;
		}
	}
}
