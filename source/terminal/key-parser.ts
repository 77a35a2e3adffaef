const escape = '\u001B';
const pasteStart = '\u001B[200~';
const pasteEnd = '\u001B[201~';

const sequence = String.raw`\u001B(?:\[\[?[\d;:<=>?]*[@-~$]|O[A-Za-z])`;
/** A terminal sends an Alt key as Esc and that key. An Esc before a paste is a key of its own. */
const alt = String.raw`\u001B(?!\u001B\[200~)`;
/** An escape sequence, a character with Alt, CRLF, or any one character. */
const wholeKey = new RegExp(String.raw`^(?:(?:${alt})?${sequence}|\u001B[^\u001B]|\r\n|.)`, 'su');
const partOfKey = /^\u001B{1,2}(?:\[\[?[\d;:<=>?]*|O)?$/;

/** The sequences of the arrows, Home, End, Delete, the page keys and Shift-Tab. Ink would take some others for text. */
const usedSequence = /^\u001B{1,2}(?:\[\[?|O)(?:(?:1;\d+)?[A-DFHZa-d]|[13-8](?:;\d+)?[~^$])$/;

/** A key in the form that Ink reads rightly, if the stepper has any use for it. */
function forInk(key: string): string[] {
	// Ink takes the byte that most terminals send for Backspace to be the Delete key.
	const plain = key.replace('\u007F', '\b').replace(/^\r?\n$/, '\r');
	const [first, second, ...rest] = plain;
	if (first !== escape || second === undefined) {
		return [plain];
	}

	if (rest.length > 0) {
		return usedSequence.test(plain) ? [plain] : [];
	}

	// After Esc, Ink sees Alt only on these. Other keys go in the form of the kitty keyboard protocol, where 3 is Alt.
	return [/[a-z\d\b]/i.test(second) ? plain : `${escape}[${second.codePointAt(0)};3u`];
}

function pastedText(paste: string): string[] {
	const text = paste.replaceAll(escape, '').replace(/[\r\n]+$/, '');
	return text === '' ? [] : [text];
}

/** Splits what a terminal sends into keys. Over a network, many may come at once and one may come in pieces. */
export class KeyParser {
	private waiting = '';

	/** Whether it holds the start of a key. If no more comes soon, call `flush`: it was Esc by itself. */
	get undecided(): boolean {
		return partOfKey.test(this.waiting);
	}

	/** The keys that are now whole. Pasted text counts as one. */
	push(text: string): string[] {
		const keys: string[] = [];
		this.waiting += text;
		while (this.waiting !== '' && !this.undecided) {
			const pasted = this.waiting.startsWith(pasteStart);
			const end = pasted ? this.waiting.indexOf(pasteEnd) : wholeKey.exec(this.waiting)![0].length;
			if (end === -1) {
				break;
			}

			const taken = this.waiting.slice(0, end);
			keys.push(...pasted ? pastedText(taken.slice(pasteStart.length)) : forInk(taken));
			this.waiting = this.waiting.slice(pasted ? end + pasteEnd.length : end);
		}

		return keys;
	}

	/** Only Esc is a key here. Anything longer was Alt-[, Alt-O or a sequence that broke off, and does nothing. */
	flush(): string[] {
		const keys = [...this.waiting];
		this.waiting = '';
		return keys.every(key => key === escape) ? keys : [];
	}
}
