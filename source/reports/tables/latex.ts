import {columnWidths, headsAndRows, type LongSheet} from './sheet.ts';

const commands: Partial<Record<string, string>> = {
	'\\': 'textbackslash',
	'~': 'textasciitilde',
	'^': 'textasciicircum',
	'<': 'textless',
	'>': 'textgreater',
	'|': 'textbar',
};

/** Greek letters and the commonest signs, which plain LaTeX has only in mathematics. */
const mathematicsNames = [
	['αβγδεζηθικλμ', 'alpha beta gamma delta varepsilon zeta eta theta iota kappa lambda mu'],
	['νξπρςστυφχψω', 'nu xi pi rho varsigma sigma tau upsilon varphi chi psi omega'],
	['ΓΔΘΛΞΠΣΥΦΨΩ', 'Gamma Delta Theta Lambda Xi Pi Sigma Upsilon Phi Psi Omega'],
	['≤≥≠≈∞⇒↔', 'leq geq neq approx infty Rightarrow leftrightarrow'],
];
const mathematics = new Map(mathematicsNames.flatMap(([signs, names]) =>
	names.split(' ').map((name, index) => [signs[index], `\\ensuremath{\\${name}}`] as const)));

/** The other Greek letters look like Latin ones. */
const [greek, latin] = ['ΑΒΕΖΗΙΚΜΝΟΡΤΧο', 'ABEZHIKMNOPTXo'];

/** Brackets and stars are braced, as after a row's end they would be read as its argument. */
function escapedSign(sign: string): string {
	const command = commands[sign];
	if (command !== undefined) {
		return `\\${command}{}`;
	}

	return '[]*'.includes(sign) ? `{${sign}}` : `\\${sign}`;
}

/** Text that LaTeX sets as it stands. */
export function latexText(text: string): string {
	const symbol = (sign: string): string => mathematics.get(sign) ?? latin[greek.indexOf(sign)] ?? sign;
	const escaped = text.replaceAll(/[\\~^<>|&%$#_{}[\]*]/g, sign => escapedSign(sign));
	// Two hyphens, as in a flag, would be set as a dash.
	return escaped.replaceAll(/-(?=-)/g, '-{}').replaceAll(/[\u0391-\u03C9\u2194-\u2265]/g, sign => symbol(sign));
}

/** A `tabular` cannot break across pages, so a long sheet becomes several. */
const mostRows = 40;

/** Handwriting needs taller rows than print. */
const formStretch = 1.6;

/** A table's caption, which no page break may part from it. */
export function latexCaption(text: string): string {
	return String.raw`\noindent ${latexText(text)}\par\nopagebreak\smallskip`;
}

export function * pagesOf<Row>(rows: Iterable<Row>, length: number): Generator<Row[]> {
	let page: Row[] = [];
	for (const row of rows) {
		if (page.push(row) === length) {
			yield page;
			page = [];
		}
	}

	if (page.length > 0) {
		yield page;
	}
}

export function * sheetLatex(sheet: LongSheet, ruled = false): Generator<string> {
	const {heads, rows, labels, isForm} = sheet;
	const line = (cells: readonly string[]): string => `${cells.map(cell => latexText(cell)).join(' & ')} \\\\\n`;
	const columns = heads.map((_, column) => column < labels ? 'l' : (ruled ? 'c' : 'r'));
	const rule = '\\hline\n';
	// A line of an article holds about 70 characters of the usual size.
	const width = columnWidths(headsAndRows(sheet)).reduce((sum, width) => sum + width + 2, 0);
	const fontSize = width > 86 ? String.raw`\scriptsize` : (width > 74 ? String.raw`\footnotesize` : '');
	const stretch = isForm ? String.raw`\renewcommand{\arraystretch}{${formStretch}}` : '';
	const padding = String.raw`\setlength{\tabcolsep}{4pt}${stretch}`;
	const preamble = ruled ? `|${columns.join('|')}|` : columns.join('');
	for (const page of pagesOf(rows, isForm ? Math.floor(mostRows / formStretch) : mostRows)) {
		yield `\\noindent{${padding}${fontSize}\\begin{tabular}{${preamble}}\n${rule}${line(heads)}${rule}`;
		yield `${page.map(row => line(row)).join(ruled ? rule : '')}${rule}\\end{tabular}}\n\n\\medskip\n\n`;
	}
}
