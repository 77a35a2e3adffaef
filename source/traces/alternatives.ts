import {writeOptions} from '../options/parse.ts';
import {optionsIn, type Options} from '../options/table.ts';
import {InputError} from '../text/errors.ts';
import {shellCommand} from '../text/shell.ts';

/** Another way to read an input. It is tried on the input's first lines, and suggested only if it works. */
export type Alternative = {
	/** The first half of a sentence, such as "If it is a setting". */
	condition: string;
	options: Partial<Options>;
};

/** An alternative that works, with the first accesses that it gives. */
export type Suggestion = Alternative & {preview: string};

/** Tells the user of something that was dropped or guessed, and how else it could be read. */
export type Remark = (message: string, ...alternatives: Alternative[]) => void;

/** An input that can be read in several ways, none of which is safe to guess. */
export class UnclearInput extends InputError {
	constructor(message: string, readonly alternatives: readonly Alternative[]) {
		super(message);
	}
}

/** An error at one line of the input, counting from 1. */
export class LineError extends InputError {
	constructor(readonly line: number, message: string) {
		super(message);
	}
}

/** A refusal with its ways out, one to a line. */
export class RefusedInput extends InputError {
	constructor(readonly reason: string, readonly suggestions: readonly Suggestion[]) {
		super([reason, ...suggestions.map(suggestion => `  ${adviceWithPreview(suggestion)}`)].join('\n'));
	}
}

export const asReferences: Alternative = {
	condition: 'If all of it is one reference string',
	options: {inputFormat: 'references'},
};

/** The words of a command line that set these options. */
export function flagsOf(options: Partial<Options>): string[] {
	const written = writeOptions(options, optionsIn(['input']));
	return Object.entries(written).flatMap(([flag, value]) => [`--${flag}`, String(value)]);
}

export function adviceFor({condition, options}: Alternative): string {
	return `${condition}, give ${shellCommand(flagsOf(options))}.`;
}

function adviceWithPreview({condition, preview, options}: Suggestion): string {
	return adviceFor({condition: `${condition} (${preview})`, options});
}

/** Two alternatives as one: "If that is a setting, and column 1 is the process". */
export function combined(first: Alternative, second: Alternative): Alternative {
	return {
		condition: `${first.condition}, ${second.condition.replace(/^If/, 'and')}`,
		options: {...first.options, ...second.options},
	};
}

/** Whether the options say what shape the input has, so that nothing is left to detect. */
export function namesShape({inputFormat, columns, column}: Partial<Options>): boolean {
	return (inputFormat ?? columns ?? column) !== undefined;
}

/** The options under which an alternative is read. If it says what shape the input has, the given ones do not. */
export function withAlternative(given: Partial<Options>, {options}: Alternative): Partial<Options> {
	const cleared = namesShape(options) ? {inputFormat: undefined, columns: undefined, column: undefined} : {};
	return {...given, ...cleared, ...options};
}
