import {InputError, quote} from '../../options/errors.ts';
import {Pattern} from '../../options/pattern.ts';
import {decode} from '../encoding.ts';
import {ReferenceParser} from '../references/parser.ts';
import {findStart} from '../references/preamble.ts';
import {tokenize, type Token} from '../references/tokens.ts';
import {content} from '../titles.ts';
import {
	everyLine, type Format, type Reader, type Reading,
} from './format.ts';

export const lineEnd = /\r\n?|\n/;

const runOfPages = new Pattern(String.raw`^(?:\d{2,}|[\p{Lu}]{2,})$`);

/** Some files read as a reference string though they are likely something else. */
function doubt({sample, note}: Reading): void {
	const lines = sample.head.map(line => content(line).replaceAll('"', '')).filter(line => /^\d/.test(line));
	const grouped = lines.filter(line => /^[1-9]\d{0,2}(?:[, \u00A0\u202F]\d{3})+$/.test(line));
	const allNumbers = lines.every(line => grouped.includes(line) || /^\d{1,3}$/.test(line));
	if (grouped.length > 0 && lines.length > 1 && allNumbers && (grouped.length < lines.length || lines.some(line => /\D0\d\d/.test(line)))) {
		throw new InputError(`${quote(grouped[0])} may be one number or several. Take the thousands' separators out, or give --input-format references.`);
	}

	if (everyLine(sample, /^\d+ \d+ 0 \d+$/) && sample.lines.length > 3) {
		note('Every number was read as a page. If these lines are an ARC trace of starts and counts, give --input-format lis.');
	}
}

class ReferenceReader implements Reader {
	private readonly parser: ReferenceParser;
	private readonly start: {line: number; index: number};
	private readonly place = {line: 1, column: 1};
	private inComment = false;
	/** The first word waits here while it may still be the only one. */
	private held: Token[] | undefined = [];

	constructor(private readonly reading: Reading) {
		this.parser = new ReferenceParser(reading);
		this.start = findStart(reading.sample.head, reading.note);
		if (reading.options.inputFormat === undefined) {
			doubt(reading);
		}
	}

	read(block: Uint8Array): void {
		const {place, start} = this;
		for (const [index, text] of decode(block).split(lineEnd).entries()) {
			if (index > 0) {
				place.line++;
				place.column = 1;
				this.inComment = false;
			}

			if (place.line >= start.line && !this.inComment) {
				this.inComment = tokenize(text, place.line === start.line && place.column === 1 ? start.index : 0, place, token => {
					this.take(token);
				});
			}

			place.column += text.length;
		}
	}

	end(): void {
		const [only] = this.held ?? [];
		const {options, note, builder} = this.reading;
		if (only?.type === 'word' && runOfPages.test(only.text) && options.pageSize === undefined) {
			const oneNumber = /^\d{2,19}$/.test(only.text) ? ' For a single page, give --input-format pages.' : '';
			note(`Read ${quote(only.text)} as a page for each character.${oneNumber}`);
			this.held = [...only.text].map((text, index) => ({
				...only, column: only.column + index, text, word: text,
			}));
		}

		this.release();
		this.parser.end();
		const names = builder.pages.names.spellings;
		if (names.length > 0 && names.every(name => /^[rw]\d+$/i.test(name))) {
			note(`Read ${quote(names[0])} as a page's name. For reads and writes of numbered pages, write R:1 and W:1.`);
		}
	}

	private take(token: Token): void {
		if (this.held && token.type === (this.held.length === 0 ? 'word' : 'stop')) {
			this.held.push(token);
		} else {
			this.release();
			this.parser.take(token);
		}
	}

	private release(): void {
		for (const token of this.held ?? []) {
			this.parser.take(token);
		}

		this.held = undefined;
	}
}

/** Pages as people type them or paste them from a slide. Whatever no other format claims is read as this. */
export const referenceString: Format = {
	name: 'references',
	aliases: ['string'],
	summary: 'a reference string',
	detect: () => true,
	open: reading => new ReferenceReader(reading),
};
