const pasteStart = '\u001B[200~';
const pasteEnd = '\u001B[201~';

/** An escape sequence, CRLF, or any one character. Esc before an ordinary key is two keys, as the stepper has no Alt keys. */
const wholeKey = /^(?:\u001B\[\[?[\d;:<=>?]*[@-~$]|\u001BO[A-Za-z]|\r\n|.)/su;
const partOfSequence = /^\u001B(?:\[\[?[\d;:<=>?]*|O)?$/;

/** Splits what a terminal sends into keys. Over a network, many may come at once and one may come in pieces. */
export class KeyParser {
	private waiting = '';

	/** Whether it holds the start of a key. If no more comes soon, call `flush`: it was Esc by itself. */
	get undecided(): boolean {
		return partOfSequence.test(this.waiting);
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

			const key = pasted ? this.waiting.slice(pasteStart.length, end).replaceAll('\u001B', '').replace(/[\r\n]+$/, '') : this.waiting.slice(0, end).replace(/^\r?\n$/, '\r');
			keys.push(...key === '' ? [] : [key]);
			this.waiting = this.waiting.slice(pasted ? end + pasteEnd.length : end);
		}

		return keys;
	}

	flush(): string[] {
		const keys = [...this.waiting];
		this.waiting = '';
		return keys;
	}
}
