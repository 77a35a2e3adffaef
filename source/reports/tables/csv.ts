/** A spreadsheet would run a cell that starts like a formula, so such a cell gets the apostrophe that marks text. */
function csvCell(cell: string): string {
	const text = /^[=+\-@\t\r]/.test(cell) && !/^-\d+(?:\.\d+)?$/.test(cell) ? `'${cell}` : cell;
	return /[",\r\n]/.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
}

export function csvRow(cells: readonly string[]): string {
	return `${cells.map(cell => csvCell(cell)).join(',')}\n`;
}
