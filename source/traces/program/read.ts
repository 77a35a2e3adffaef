// Reads a saved program, at any page size. A program that has just been traced comes this way too.
import {Buffer} from 'node:buffer';
import {impliedPageSize} from '../../options/levels.ts';
import {limits} from '../../options/limits.ts';
import {flagName, type Options} from '../../options/table.ts';
import {InputError} from '../../text/errors.ts';
import {printable} from '../../text/quoting.ts';
import {TraceBuilder} from '../builder.ts';
import type {Bytes} from '../bytes.ts';
import {lineEnd} from '../lines.ts';
import type {Note, Trace} from '../trace.ts';
import {AccessDecoder, addressFromHex} from './access-code.ts';
import {
	badProgram, readDescription, readHeader, type Description,
} from './description.ts';
import {endingNote} from './ending.ts';
import type {Program} from './program.ts';

const longestHeader = 1024;
const newline = 10;
const tabStop = 4;

/** Takes whole lines from the start of a stream, and then hands on the rest of it. */
class LeadingLines {
	private readonly chunks: AsyncIterator<Uint8Array>;
	private pending: Uint8Array = new Uint8Array(0);

	constructor(bytes: Bytes) {
		this.chunks = bytes[Symbol.asyncIterator]();
	}

	async line(mostBytes: number): Promise<string> {
		const parts: Uint8Array[] = [];
		for (let length = 0; length <= mostBytes;) {
			const end = this.pending.indexOf(newline);
			if (end !== -1) {
				parts.push(this.pending.subarray(0, end));
				this.pending = this.pending.subarray(end + 1);
				return Buffer.concat(parts).toString();
			}

			parts.push(this.pending);
			length += this.pending.length;
			const next = await this.chunks.next();
			if (next.done) {
				throw badProgram('cut off');
			}

			this.pending = next.value;
		}

		throw badProgram('damaged: one of its first two lines is longer than the limit');
	}

	async * rest(): Bytes {
		yield this.pending;
		yield * {[Symbol.asyncIterator]: () => this.chunks};
	}
}

export function refuseTextOptions(given: Partial<Options>): void {
	const forText = (['inputFormat', 'column', 'columns', 'skip'] as const).find(name => given[name] !== undefined);
	if (forText !== undefined) {
		throw new InputError(`--${flagName(forText)} does not apply to a traced program. Leave it out.`);
	}
}

function withoutTabs(line: string): string {
	return line.replaceAll(/([^\t]*)\t/gy, (_, text: string) => text + ' '.repeat(tabStop - (text.length % tabStop)));
}

function sourceLines(text: string): string[] {
	const lines = text.replace(/^\uFEFF/, '').split(lineEnd).map(line => printable(withoutTabs(line).trimEnd()));
	return lines.at(-1) === '' ? lines.slice(0, -1) : lines;
}

function programOf(description: Description, accesses: Pick<Program, 'siteOf' | 'mainAccess'>): Program {
	const {name, ending, sites, sources, regions} = description;
	return {
		...accesses,
		name: printable(name),
		ending,
		sites: sites.map(site => ({
			...site, file: printable(site.file), function: site.function && printable(site.function),
		})),
		sources: new Map(sources.map(source => [printable(source.name), sourceLines(source.text)])),
		regions: regions.map(({name, kind, start, end}) => ({
			name: printable(name), kind, start: BigInt(`0x${start}`), end: BigInt(`0x${end}`),
		})),
	};
}

/** `bytes` are no longer compressed. */
export async function readProgram(bytes: Bytes, given: Partial<Options>, note: Note): Promise<Trace> {
	refuseTextOptions(given);
	const file = new LeadingLines(bytes);
	const promised = readHeader(await file.line(longestHeader));
	const description = readDescription(await file.line(limits.programDescriptionBytes));
	const {instructions, sites, main} = description;

	const builder = new TraceBuilder({pageSize: impliedPageSize(given), collapse: given.collapse});
	builder.expectAddresses(16);
	builder.reserve(promised);
	const siteOf = new (sites.length <= 2 ** 16 ? Uint16Array : Uint32Array)(promised);
	const siteOfInstruction = Uint32Array.from(instructions, ([, site]) => site);
	let mainAccess: number | undefined;
	const addresses = instructions.map(([hex]) => addressFromHex(hex));
	const decoder = new AccessDecoder(addresses, (instruction, address, write) => {
		// If this access is merged into the one before, the next overwrites its site.
		siteOf[builder.length] = siteOfInstruction[instruction];
		builder.add(address, write);
		if (instruction === main) {
			mainAccess ??= builder.length;
		}
	});
	for await (const chunk of file.rest()) {
		if (!decoder.read(chunk) || builder.added > promised) {
			throw badProgram('damaged: its accesses are not valid');
		}
	}

	if (builder.added < promised || !decoder.isBetweenRecords) {
		throw badProgram('cut off');
	}

	const program = programOf(description, {siteOf: siteOf.subarray(0, builder.length), mainAccess});
	const remark = endingNote(program, promised);
	if (remark !== undefined) {
		note(remark);
	}

	return Object.assign(builder.finish('a traced program'), {program});
}
