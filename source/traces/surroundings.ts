import {quote} from '../text/quoting.ts';
import type {Remark} from './alternatives.ts';
import {
	content, isEndMarker, mostTitleLines, readsAsSentence, type NumberedLine,
} from './lines.ts';

/** `line 3`, or `lines 3 to 5`. */
export function lineNumbers(first: number, last: number): string {
	return first === last ? `line ${first}` : `lines ${first} to ${last}`;
}

export function noteSkipped(lines: readonly NumberedLine[], what: string, note: Remark): void {
	if (lines.length > 0) {
		const [{number, text}] = lines;
		note(`Skipped ${lineNumbers(number, lines.at(-1)!.number)} as ${what}: ${quote(content(text))}.`);
	}
}

/**
The lines below the data, such as `end` or the rest of a question. A line counts as one only if no data follows it,
so its error is kept until the input has ended.
*/
export class Trailer {
	private readonly lines: NumberedLine[] = [];
	private first: {error: Error; records: number} | undefined;

	/** Takes a line that is not data, after so many records, or throws its error. */
	add(line: NumberedLine, records: number, error: Error): void {
		this.first ??= {error, records};
		const mayTrail = records > 0 && (isEndMarker(line.text) || readsAsSentence(line.text));
		if (!mayTrail || records > this.first.records || this.lines.push(line) > mostTitleLines) {
			throw this.first.error;
		}
	}

	end(records: number, note: Remark): void {
		if (this.first && records > this.first.records) {
			throw this.first.error;
		}

		const isMarker = this.lines.every(({text}) => isEndMarker(text));
		noteSkipped(this.lines, isMarker ? 'the mark of the end' : 'text below the data', note);
	}
}
