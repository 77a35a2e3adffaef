/*
Makes up for a fault of addr2line, seen in binutils 2.40. In DWARF 5, each sequence of a line table starts in file 1
(section 6.2.2 of the standard), but addr2line starts it in file 0. The two differ if a unit's first function is from a
header, and that function would then be charged to the right line of the wrong file. readelf shows the table as it is.
*/
import path from 'node:path';
import {onPath} from './executables.ts';
import {runTool} from './tool.ts';

/** The addresses from `start` up to `end`, in the program's file, are code from this source file. */
export type Stretch = {start: number; end: number; file: string};

/** Reads the output of `readelf --debug-dump=rawline`. */
class LineTables {
	readonly stretches: Stretch[] = [];
	private folders: string[] = [];
	private files: string[] = [];
	private table: string[] = [];
	private address = 0;
	/** Where the sequence began, until it has a row in another file. */
	private start: number | undefined;
	private isNewSequence = true;
	private hasSetFile = false;

	read(line: string): void {
		if (line.startsWith('  [')) {
			this.readStatement(line);
		} else if (line.includes('The Directory Table')) {
			[this.folders, this.files] = [[], []];
			this.table = this.folders;
		} else if (line.includes('The File Name Table')) {
			this.table = this.files;
		} else if (/^ +\d+\t/.test(line)) {
			const fields = line.split('\t');
			const name = fields.at(-1)!.replace(/^\(indirect.*?\): /, '');
			const folder = this.table === this.files ? Number.parseInt(fields[1], 10) : 0;
			const base = this.folders.at(folder) ?? '';
			this.table[Number(fields[0])] = path.isAbsolute(name) ? name : path.join(base, name);
		}
	}

	private readStatement(line: string): void {
		this.address = Number(/ to (0x[\da-f]+|0)\b/.exec(/Address|PC/.test(line) ? line : '')?.[1] ?? this.address);
		this.hasSetFile ||= line.includes('Set File Name');
		const isEnd = line.includes('End of Sequence');
		if (isEnd || /Special opcode|Copy/.test(line)) {
			if (isEnd || this.hasSetFile) {
				this.endStretch();
			} else if (this.isNewSequence) {
				this.start = this.address;
			}

			this.isNewSequence = isEnd;
			this.hasSetFile = false;
		}
	}

	/** Before DWARF 5 there is no file 0. Code that the linker has dropped is at address 0. */
	private endStretch(): void {
		const {start = 0, address: end} = this;
		const [unit, file] = this.files as Array<string | undefined>;
		if (start > 0 && unit !== undefined && file !== undefined && unit !== file) {
			this.stretches.push({start, end, file});
		}

		this.start = undefined;
	}
}

/** The stretches of a program for which addr2line may name the wrong file, with the right one. */
export async function firstFilesOf(program: string): Promise<Stretch[]> {
	const tool = onPath('readelf');
	const tables = new LineTables();
	if (tool !== undefined) {
		await runTool([tool, '--debug-dump=rawline', program], '', line => tables.read(line));
	}

	return tables.stretches;
}
