import {parse} from 'csv-parse/sync';
import fc from 'fast-check';
import {expect, test} from 'vitest';
import {chartSvg} from '../../source/reports/charts/svg-chart.ts';
import {csvRow} from '../../source/reports/tables/csv.ts';
import {latexText} from '../../source/reports/tables/latex.ts';
import {markdownText} from '../../source/reports/tables/markdown.ts';
import {check} from '../support/properties.js';

test('a CSV cell reads back as it was, and none is a formula', () => {
	check(fc.property(fc.array(fc.string({unit: fc.constantFrom(...'=+-@", a1\n')}), {minLength: 2}), cells => {
		const [read] = parse(csvRow(cells));
		expect(read.map(cell => cell.replace(/^'/, ''))).toEqual(cells);
		expect(read.filter(cell => /^[=+@]|^-(?!\d+$)/.test(cell))).toEqual([]);
	}));
});

test('Greek letters are given to LaTeX as mathematics', () => {
	const commands = ['alpha', 'mu', 'nu', 'omega', 'Delta', 'Omega', 'leq'].map(name => `\\ensuremath{\\${name}}`);
	expect(latexText('α μ ν ω Δ Ω ≤ Α é')).toBe(`${commands.join(' ')} A é`);
});

test.each([
	['# [a](http://b)', String.raw`\# \[a\](http\://b)`],
	['<i>*c_d*</i> | $e$', String.raw`\<i\>\*c\_d\*\</i\> \| \$e\$`],
	['www.a', String.raw`www\.a`],
	['- a', String.raw`\- a`],
	['1. a', String.raw`1\. a`],
])('%s stays text in Markdown', (text, escaped) => {
	expect(markdownText(text)).toBe(escaped);
});

test.each([
	[String.raw`\input{x}`, String.raw`\textbackslash{}input\{x\}`],
	['5% a_b [1]', String.raw`5\% a\_b {[}1{]}`],
	['--steps', '-{}-steps'],
	['^^5c', String.raw`\textasciicircum{}\textasciicircum{}5c`],
])('%s stays text in LaTeX', (text, escaped) => {
	expect(latexText(text)).toBe(escaped);
});

test('markup stays text in SVG', () => {
	const series = [{name: '<script>', points: [{x: 1, y: 0}]}];
	const chart = {
		xLabel: 'x', yLabel: 'y', series, flagged: {label: '', points: []},
	};
	expect(chartSvg(chart, '</title><script>', 'a & b')).not.toMatch(/<script|& /);
});
