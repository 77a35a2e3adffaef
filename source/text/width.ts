import {eastAsianWidth} from 'get-east-asian-width';

/** Latin letters, punctuation, arrows and box drawing: one column each, and nearly all that is ever drawn. */
const narrow = /^[ -\u02FF\u2010-\u2027\u2190-\u22FF\u2500-\u25FC\u2713\u2800-\u28FF]*$/;
const zeroWidth = /[\p{Mn}\p{Me}\p{Cf}]/gu;

export function isNarrow(text: string): boolean {
	return narrow.test(text);
}

/** The columns that printable text takes. `string-width` knows more of emoji, but is slow to load and to run. */
export function widthOf(text: string): number {
	if (isNarrow(text)) {
		return text.length;
	}

	const characters = [...text.replaceAll(zeroWidth, '')];
	return characters.reduce((sum, character) => sum + eastAsianWidth(character.codePointAt(0)!), 0);
}

export function padEnd(text: string, width: number): string {
	return text + ' '.repeat(Math.max(0, width - widthOf(text)));
}

export function padStart(text: string, width: number): string {
	return ' '.repeat(Math.max(0, width - widthOf(text))) + text;
}

/** As much of the start of a text as fits. */
function leading(text: string, width: number): string {
	if (isNarrow(text)) {
		return text.slice(0, Math.max(0, width));
	}

	let kept = '';
	for (const character of text) {
		if (widthOf(kept + character) > width) {
			break;
		}

		kept += character;
	}

	return kept;
}

/** The text if it fits, else its start and an ellipsis. */
export function cut(text: string, width: number): string {
	return widthOf(text) <= width ? text : leading(`${leading(text, width - 1)}…`, width);
}

/** Breaks a text at spaces into lines that fit. A word wider than a line is broken too. */
export function wrap(text: string, width: number): string[] {
	const lines = [''];
	for (let word of text.split(' ')) {
		const last = lines.at(-1)!;
		if (last !== '' && widthOf(`${last} ${word}`) <= width) {
			lines[lines.length - 1] += ` ${word}`;
			continue;
		}

		if (last === '') {
			lines.pop();
		}

		do {
			const piece = leading(word, width) || word;
			lines.push(piece);
			word = word.slice(piece.length);
		} while (word !== '');
	}

	return lines;
}
