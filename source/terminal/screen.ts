import {EventEmitter} from 'node:events';
import type {Capabilities} from './capabilities.ts';
import {within} from './fallbacks.ts';
import {Painter} from './painter.ts';

/** Stands in for standard output. In its debug mode Ink writes each frame here whole, and only the latest is kept. */
export class Screen extends EventEmitter {
	private readonly painter = new Painter();
	private frame: string | undefined;

	constructor(public columns: number, public rows: number, readonly capabilities: Capabilities) {
		super();
	}

	write(frame: string): boolean {
		this.frame = frame;
		this.emit('frame');
		return true;
	}

	/** The latest frame, in the colors and signs that the terminal has. */
	get shown(): string {
		return within(this.capabilities, this.frame ?? '');
	}

	/** The bytes that bring the terminal to the latest frame. */
	changes(): string {
		return this.frame === undefined ? '' : this.painter.paint(this.shown, this.rows);
	}

	/** Has everything drawn and painted again, at this size. */
	resize(columns: number, rows: number): void {
		this.columns = columns;
		this.rows = rows;
		this.painter.forget();
		this.emit('resize');
		this.emit('frame');
	}
}
