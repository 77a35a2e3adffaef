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
	expect(latexText('α ω Δ Ω Α ≤ é')).toBe(String.raw`\ensuremath{\alpha} \ensuremath{\omega} \ensuremath{\Delta} \ensuremath{\Omega} A \ensuremath{\leq} é`);
});

test('markup in text stays text', () => {
	expect(markdownText('# [a](http://b) <i>*c_d*</i> | $e$')).toBe(String.raw`\# \[a\](http\://b) \<i\>\*c\_d\*\</i\> \| \$e\$`);
	expect(['- a', '1. a'].map(text => markdownText(text))).toEqual([String.raw`\- a`, String.raw`1\. a`]);
	expect(latexText(String.raw`\input{x} 5% a_b ^^5c [1]`)).toBe(String.raw`\textbackslash{}input\{x\} 5\% a\_b \textasciicircum{}\textasciicircum{}5c {[}1{]}`);
	const chart = {
		xLabel: 'x', yLabel: 'y', series: [{name: '<script>', points: [{x: 1, y: 0}]}], flagged: {label: '', points: []},
	};
	expect(chartSvg(chart, '</title><script>', 'a & b')).not.toMatch(/<script|& /);
});
