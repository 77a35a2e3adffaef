import path from 'node:path';
import {InputError} from '../text/errors.ts';
import {quote} from '../text/quoting.ts';
import {listed} from '../text/wording.ts';
import type {Given} from './sweep.ts';
import type {Options} from './table.ts';

/** What a command can write. */
export type FileType = Options['format'] | 'cast';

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
]);

/** Those that promise what no command writes. */
const unsupported = new Set([
	'.png .gif .jpg .jpeg .webp .bmp .pdf .eps .mp4 .webm',
	'.htm .html .xml .tsv .xls .xlsx .ods .doc .docx .odt .ppt .pptx',
	'.gz .zst .xz .bz2 .zip',
].flatMap(kind => kind.split(' ')));

function typePromisedBy(file: string, writes: readonly FileType[]): FileType | undefined {
	const extension = path.extname(file).toLowerCase();
	const type = [...extensions.keys()].find(type => extensions.get(type)!.includes(extension));
	if (type === undefined ? unsupported.has(extension) : !writes.includes(type)) {
		const possible = listed([...writes.flatMap(type => extensions.get(type)?.[0] ?? []), '.txt'], 'or');
		const problem = `This command cannot write a ${extension} file, as ${quote(file, 200)} would be.`;
		throw new InputError(`${problem} End the name in ${possible}.`);
	}

	return type;
}

/** With no `--format`, the extension of `-o` picks one. A name that promises what cannot be written is refused. */
export function withFormatOfOutput(given: Given, writes: readonly FileType[]): Given {
	if (given.record !== undefined) {
		typePromisedBy(given.record, castTypes);
	}

	const isOpen = given.output !== undefined && (given.format ?? given.json) === undefined;
	const type = isOpen ? typePromisedBy(given.output!, writes) : undefined;
	const hasChoice = reportTypes.every(type => writes.includes(type));
	return hasChoice && type !== undefined && type !== 'cast' ? {...given, format: type} : given;
}

export function reportFormat({json, format}: Partial<Options>): Options['format'] {
	if (json && (format ?? 'json') !== 'json') {
		throw new InputError(`--json and --format ${format} contradict each other. Give one.`);
	}

	return json ? 'json' : format ?? 'text';
}
