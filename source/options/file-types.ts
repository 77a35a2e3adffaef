import path from 'node:path';
import {InputError} from '../text/errors.ts';
import {quote} from '../text/quoting.ts';
import {listed} from '../text/wording.ts';
import type {Given} from './sweep.ts';
import type {Options} from './table.ts';

/** What a command can write. */
export type FileType = Options['format'] | 'cast' | 'png' | 'gif';

export const reportTypes: readonly FileType[] = ['text', 'json', 'csv', 'markdown', 'latex'];
export const castTypes: readonly FileType[] = ['cast', 'json'];

/** The extensions that promise each type. Plain text has none, as `.txt` or `.out` may hold anything. */
const extensions = new Map<FileType, string[]>([
	['json', ['.json']],
	['csv', ['.csv']],
	['markdown', ['.md', '.markdown']],
	['latex', ['.tex']],
	['svg', ['.svg']],
	['cast', ['.cast']],
	['png', ['.png']],
	['gif', ['.gif']],
]);

/** Those that promise what no command writes. */
const unsupported = new Set([
	'.jpg .jpeg .webp .bmp .pdf .eps .mp4 .webm',
	'.htm .html .xml .tsv .xls .xlsx .ods .doc .docx .odt .ppt .pptx',
	'.gz .zst .xz .bz2 .zip',
].flatMap(kind => kind.split(' ')));

const extensionOf = (file: string): string => path.extname(file).toLowerCase();

/** The type that a file's name promises, if it is one that some command writes. */
export function typeOfName(file: string): FileType | undefined {
	return [...extensions.keys()].find(type => extensions.get(type)!.includes(extensionOf(file)));
}

/** Where to go for a type that only some commands write. */
const writers: Partial<Record<FileType, string>> = {
	png: 'For a picture of the screen, use pagestep picture.',
	svg: 'For a picture of the screen, use pagestep picture or pagestep record.',
	gif: 'For an animation, use pagestep record.',
};

function typePromisedBy(file: string, writes: readonly FileType[], writer = 'This command'): FileType | undefined {
	const [type, extension] = [typeOfName(file), extensionOf(file)];
	if (type === undefined ? unsupported.has(extension) : !writes.includes(type)) {
		const endings = writes.flatMap(type => extensions.get(type)?.[0] ?? []);
		const possible = listed(writes.includes('text') ? [...endings, '.txt'] : endings, 'or');
		const problem = `${writer} cannot write a ${extension} file, as ${quote(file, 200)} would be.`;
		throw new InputError(`${problem} End the name in ${possible}. ${writers[type ?? 'text'] ?? ''}`.trimEnd());
	}

	return type;
}

/** With no `--format`, the extension of `-o` picks one. A name that promises what cannot be written is refused. */
export function withFormatOfOutput(given: Given, writes: readonly FileType[]): Given {
	if (given.record !== undefined) {
		typePromisedBy(given.record, castTypes, '--record');
	}

	const isOpen = given.output !== undefined && (given.format ?? given.json) === undefined;
	const type = isOpen ? typePromisedBy(given.output!, writes) : undefined;
	const hasChoice = reportTypes.every(type => writes.includes(type));
	return hasChoice && type !== undefined ? {...given, format: type as Options['format']} : given;
}

export function reportFormat({json, format}: Partial<Options>): Options['format'] {
	if (json && (format ?? 'json') !== 'json') {
		throw new InputError(`--json and --format ${format} contradict each other. Give one.`);
	}

	return json ? 'json' : format ?? 'text';
}
