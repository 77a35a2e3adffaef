/** The ASCII members of each Unicode property in use. */
const asciiMembers: Partial<Record<string, string>> = {
	L: 'A-Za-z', Lu: 'A-Z', Ll: 'a-z', N: '0-9', Nd: '0-9', Cc: String.raw`\0-\x1F\x7F`,
};

/**
A regular expression that knows every script. Each `\p{…}` takes a millisecond to compile, which adds up to
a third of a short run, so ASCII text is matched by a twin that has none. Write each `\p{…}` inside brackets.
*/
export class Pattern {
	private ascii: RegExp | undefined;
	private full: RegExp | undefined;

	constructor(private readonly source: string, private readonly flags = '') {}

	/** The expression to use on this text. */
	for(text: string): RegExp {
		if (/^[\0-\u007F]*$/.test(text)) {
			this.ascii ??= new RegExp(this.source.replaceAll(/\\p{(\w+)}/g, (_, property: string) => asciiMembers[property] ?? ''), this.flags);
			return this.ascii;
		}

		this.full ??= new RegExp(this.source, `${this.flags}u`);
		return this.full;
	}

	test(text: string): boolean {
		return this.for(text).test(text);
	}

	/** The match and its groups, or an empty list. */
	match(text: string): Array<string | undefined> {
		return this.for(text).exec(text) ?? [];
	}
}
