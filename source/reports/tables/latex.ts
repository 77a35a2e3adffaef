import {columnWidths, headsAndRows, type LongSheet} from './sheet.ts';

const commands: Partial<Record<string, string>> = {
	'\\': 'textbackslash', '~': 'textasciitilde', '^': 'textasciicircum', '<': 'textless', '>': 'textgreater', '|': 'textbar',
};

/** Greek letters and the commonest signs, which plain LaTeX has only in mathematics. */
const mathematics = new Map([
	['αβγδεζηθικλμνξπρςστυφχψω', 'alpha beta gamma delta varepsilon zeta eta theta iota kappa lambda mu nu xi pi rho varsigma sigma tau upsilon varphi chi psi omega'],
	['ΓΔΘΛΞΠΣΥΦΨΩ', 'Gamma Delta Theta Lambda Xi Pi Sigma Upsilon Phi Psi Omega'],
	['≤≥≠≈∞⇒↔', 'leq geq neq approx infty Rightarrow leftrightarrow'],
].flatMap(([signs, names]) => names.split(' ').map((name, index) => [signs[index], `\\ensuremath{\\${name}}`] as const)));

/** The other Greek letters look like Latin ones. */
const [greek, latin] = ['ΑΒΕΖΗΙΚΜΝΟΡΤΧο', 'ABEZHIKMNOPTXo'];

/** Text that LaTeX sets as it stands. Brackets and stars are braced, as after a row's end they would be its argument. */
export function latexText(text: string): string {
	return text.replaceAll(/[\\~^<>|&%$#_{}[\]*]/g, sign => {
		const command = commands[sign];
		return command === undefined ? ('[]*'.includes(sign) ? `{${sign}}` : `\\${sign}`) : `\\${command}{}`;
	}).replaceAll(/[\u0391-\u03C9\u2194-\u2265]/g, sign => mathematics.get(sign) ?? latin[greek.indexOf(sign)] ?? sign);
}

/** A `tabular` cannot break across pages, so a long sheet becomes several. */
const mostRows = 40;

function * pagesOf(rows: Iterable<string[]>): Generator<string[][]> {
	let page: string[][] = [];
	for (const row of rows) {
		if (page.push(row) === mostRows) {
			yield page;
			page = [];
		}
	}

	if (page.length > 0) {
		yield page;
	}
}

export function * sheetLatex(sheet: LongSheet, ruled = false): Generator<string> {
	const {heads, rows, labels} = sheet;
	const line = (cells: readonly string[]): string => `${cells.map(cell => latexText(cell)).join(' & ')} \\\\\n`;
	const columns = heads.map((_, column) => column < labels ? 'l' : (ruled ? 'c' : 'r'));
	const rule = '\\hline\n';
	// A line of an article holds about 70 characters of the usual size.
	const width = columnWidths(headsAndRows(sheet)).reduce((sum, width) => sum + width + 2, 0);
	const size = String.raw`\setlength{\tabcolsep}{4pt}` + (width > 86 ? String.raw`\scriptsize` : (width > 74 ? String.raw`\footnotesize` : ''));
	for (const page of pagesOf(rows)) {
		yield `\\noindent{${size}\\begin{tabular}{${ruled ? `|${columns.join('|')}|` : columns.join('')}}\n${rule}${line(heads)}${rule}`;
		yield `${page.map(row => line(row)).join(ruled ? rule : '')}${rule}\\end{tabular}}\n\n\\medskip\n\n`;
	}
}
