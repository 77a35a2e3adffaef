const controlCharacter = /[\p{Cc}\p{Cs}\p{Bidi_Control}\u2028\u2029]/gu;

function escaped(character: string): string {
	return String.raw`\u${character.codePointAt(0)!.toString(16).padStart(4, '0')}`;
}

/** Spells out control and direction characters, so that a user's text cannot steer the terminal. */
export function printable(text: string): string {
	return text.replaceAll(controlCharacter, character => escaped(character));
}

/** A user's paragraph as one printable line. */
export function prose(text: string): string {
	return printable(text.replaceAll(/\s+/g, ' ').trim());
}

/** A user's text as it stands in a message: printable, short and in quotes. */
export function quote(text: string, longest = 40): string {
	const characters = [...printable(text.slice(0, 2 * longest))];
	return `"${characters.slice(0, longest).join('')}${characters.length > longest ? '...' : ''}"`;
}

/** A text as it stands in XML, such as an SVG. XML has no way to hold a control character, U+FFFE or U+FFFF. */
export function xmlText(text: string): string {
	const allowed = printable(text).replaceAll(/[\uFFFE\uFFFF]/g, '\uFFFD');
	return allowed.replaceAll(/[<>&"']/g, sign => `&#${sign.codePointAt(0)};`);
}
