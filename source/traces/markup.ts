/** Markdown's row of dashes under a table's header, or a border drawn with plus signs. */
const tableRule = /^\s*(?:\|?\s*:?-+:?\s*\|[\s|:-]*|\+[=+-]+\+\s*)$/;

/** A row of a `tabular`, or its opening. */
const latexTable = /\\\\\s*(?:\\hline\s*)?$|&.*\\\\|\\begin{(?:tabular|array|longtable)/;

/** Commands whose arguments are settings, not text. */
const latexSettings = /\\(?:begin|end|cline|cmidrule|caption|label|setlength)\b(?:{(?:[^{}]|{[^{}]*})*}|\[[^\]]*])*/g;

function fromLatex(line: string): string[] {
	const text = line.replace(/(?<!\\)%.*/, '').replaceAll(latexSettings, '');
	return text.split(/\\\\(?:\[[^\]]*])?(?=.*&)/).map(row => row
		.replaceAll(/\\\\(?:\[[^\]]*])?|\\[a-z]+\*?|\\(?=[#_%])|[{}$]/gi, '')
		.replaceAll('&', '|'));
}

function fromMarkdown(line: string): string {
	return tableRule.test(line) ? '' : line.replaceAll(/\*\*|`(?!`)(?<!``)/g, '');
}

/** A LaTeX or Markdown table as plain rows with `|` between their cells. Undefined if the text is neither. */
export function withoutMarkup(lines: readonly string[]): string[] | undefined {
	if (lines.some(line => line.includes('\\') && latexTable.test(line.slice(-4096)))) {
		return lines.flatMap(line => fromLatex(line));
	}

	return lines.some(line => tableRule.test(line)) ? lines.map(line => fromMarkdown(line)) : undefined;
}
