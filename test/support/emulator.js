import xterm from '@xterm/headless';

/** An emulated screen. */
export class Emulator {
	constructor(columns, rows) {
		this.terminal = new xterm.Terminal({cols: columns, rows, allowProposedApi: true});
	}

	async write(data) {
		await new Promise(resolve => {
			this.terminal.write(data, resolve);
		});
	}

	get rows() {
		const buffer = this.terminal.buffer.active;
		return Array.from({length: this.terminal.rows}, (_, row) => buffer.getLine(buffer.baseY + row));
	}

	get text() {
		return this.rows.map(row => row.translateToString(true, 0, this.terminal.cols).trimEnd()).join('\n');
	}

	get cells() {
		return this.rows.flatMap(row => Array.from({length: this.terminal.cols}, (_, column) => row.getCell(column)));
	}
}
