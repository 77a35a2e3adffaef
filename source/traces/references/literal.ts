import type {Options} from '../../options/table.ts';
import {InputError} from '../../text/errors.ts';
import {TraceBuilder} from '../builder.ts';
import {referenceString} from '../formats/reference-string.ts';
import {nameCharacter} from '../pages.ts';
import type {Trace} from '../trace.ts';
import {ReferenceParser} from './parser.ts';
import {tokenize} from './tokens.ts';
import {readLiteralWord} from './words.ts';

const name = `${nameCharacter}+`;
const oneReference = new RegExp(String.raw`^(?:${name}:)?${name}(?:\([rw]\))?$`, 'u');

/** References with one space between each two. A lone one has `^1`, since `ABC` is a page for each letter. */
function isAsSaved(text: string): boolean {
	const words = text.split(' ');
	if (words.length === 1) {
		return text.endsWith('^1') && oneReference.test(text.slice(0, -2));
	}

	return words.every(word => oneReference.test(word));
}

/**
Reads a string in the form that pagestep saves, where every word is a page: `and`, `end` and `1h` are names.
Returns undefined if the text is not such a string, or the options ask for another reading.
*/
export function readLiterally(text: string, options: Partial<Options>): Trace | undefined {
	const {inputFormat = referenceString.name, columns, column, skip} = options;
	if (inputFormat !== referenceString.name || (columns ?? column ?? skip) !== undefined || !isAsSaved(text)) {
		return undefined;
	}

	try {
		const builder = new TraceBuilder(options);
		const parser = new ReferenceParser(builder, readLiteralWord);
		tokenize(text, 0, {line: 1, column: 1}, token => parser.take(token));
		parser.end();
		return builder.finish(referenceString.summary);
	} catch (error) {
		if (error instanceof InputError) {
			return undefined;
		}

		throw error;
	}
}
