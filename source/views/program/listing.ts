// A source file, laid out in rows of the screen.
import type {Place, SourceMap} from '../../analysis/source-map.ts';
import {cut, wrap} from '../../text/width.ts';
import {spaces} from '../drawing/text.ts';

/** A line that takes several rows has its number on the first. */
export type Row = {line: number; text: string; isFirst: boolean};

const mostRowsOfLine = 4;
/** In less room, the indentation is halved. */
const roomForIndent = 48;
/** No window shows more of a line than this, so the rest is never measured. */
const longestLine = 2000;

/** A line that runs is wrapped, since any part of it may be the access. Others, such as comments, are cut. */
function piecesOf(line: string, runs: boolean, width: number): string[] {
	const code = line.trimStart().slice(0, longestLine);
	const depth = line.length - line.trimStart().length;
	const indent = Math.min(width < roomForIndent ? Math.ceil(depth / 2) : depth, Math.floor(width / 3));
	const [first, ...rest] = runs ? wrap(code, width - indent) : [code];
	const hanging = indent + (width < roomForIndent ? 0 : 2);
	const room = width - hanging;
	const more = rest.length === 0 ? [] : wrap(rest.join(' '), room);
	const whole = mostRowsOfLine - 2;
	const kept = more.length > whole ? [...more.slice(0, whole), cut(more.slice(whole).join(' '), room)] : more;
	return [spaces(indent) + cut(first, width - indent), ...kept.map(text => spaces(hanging) + text)];
}

const listings = new WeakMap<readonly string[], Listing>();

export class Listing {
	/** There is none if the program lacks the file's text. */
	static of(map: SourceMap, file: string, width: number): Listing | undefined {
		const text = map.program.sources.get(file);
		if (text && listings.get(text)?.width !== width) {
			listings.set(text, new Listing(map, file, width));
		}

		return text && listings.get(text);
	}

	readonly rows: Row[] = [];
	/** The first row of each line, and at the end the number of rows. */
	private readonly starts: number[] = [];

	private constructor(private readonly map: SourceMap, file: string, readonly width: number) {
		for (const [index, line] of map.program.sources.get(file)!.entries()) {
			const pieces = piecesOf(line, map.lineAt(file, index + 1) !== undefined, width);
			this.starts.push(this.rows.length);
			this.rows.push(...pieces.map((text, piece) => ({line: index + 1, text, isFirst: piece === 0})));
		}

		this.starts.push(this.rows.length);
	}

	get lineCount(): number {
		return this.starts.length - 1;
	}

	/**
	The first row to show, so that a site's line is in sight. A function that fits stands still in the middle.
	A longer one moves by nearly a screenful at a time, so that most steps move only the mark.
	*/
	topFor(site: Place['site'], visible: number): number {
		const {first, last} = this.map.extentOf(site);
		// The line before the first that runs is usually the function's head.
		const [start, end] = [this.rowOf(first - 1), this.rowOf(last + 1)];
		const [row, next] = [this.rowOf(site.line!), this.rowOf(site.line! + 1)];
		const leap = Math.max(1, visible - 3);
		const paged = Math.min(start + (leap * Math.floor(Math.max(0, row - start - 2) / leap)), end - visible);
		const usual = end - start <= visible ? start - Math.floor((visible - (end - start)) / 2) : paged;
		const top = Math.min(Math.max(usual, next - visible), row);
		return Math.max(0, Math.min(top, this.rows.length - visible));
	}

	private rowOf(line: number): number {
		return this.starts[Math.max(0, Math.min(line - 1, this.lineCount))];
	}
}
