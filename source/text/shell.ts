import {printable} from './quoting.ts';

/** One word of a suggested command, quoted so that a shell hands it on unchanged. */
export function shellWord(word: string): string {
	if (/^[\w.,:/=+-]+$/.test(word)) {
		return word;
	}

	if (printable(word) === word) {
		return `'${word.replaceAll('\'', String.raw`'\''`)}'`;
	}

	// A line end or a control character needs ANSI-C quoting, which bash, zsh and ksh have.
	const escaped = word.replaceAll(/['\\]/g, String.raw`\$&`).replaceAll('\n', String.raw`\n`);
	return `$'${printable(escaped)}'`;
}

export function shellCommand(words: readonly string[]): string {
	return words.map(word => shellWord(word)).join(' ');
}
