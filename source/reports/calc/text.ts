// A calculation as a student would write it out: the givens, then each formula, its numbers and its result.
import {isPower} from '../../analysis/calc/powers.ts';
import {
	nameOf, rateText, topicOf, unitOf, valueText, withNames, type Quantity, type Topic, type Value,
} from '../../analysis/calc/quantities.ts';
import type {Sheet, Step} from '../../analysis/calc/sheet.ts';
import {architecturePageSize, architectures, bitsFor} from '../../options/levels.ts';
import {sum} from '../../text/lists.ts';
import {counted, grouped} from '../../text/numbers.ts';
import {wrap} from '../../text/width.ts';
import {fieldLines, type Field} from './fields.ts';

const titles: Record<Topic, string> = {
	address: 'Addresses',
	table: 'Page table',
	tlb: 'TLB',
	time: 'Access time',
	target: 'To reach the target',
};

const indent = '  ';

/** The other form in which a question may want a result. */
function otherForm(quantity: Quantity, value: Value): string | undefined {
	const unit = unitOf(quantity);
	if (typeof value === 'bigint') {
		const amount = (isPower(value) ? `2^${bitsFor(value)}` : grouped(value)) + (unit === 'bytes' ? ' bytes' : '');
		return value < 1024n || amount === valueText(quantity, value) ? undefined : amount;
	}

	if (typeof value !== 'number' || value <= 0) {
		return undefined;
	}

	if (unit === 'rate') {
		const odds = value < 0.01 ? `, or 1 in ${grouped(Math.round(1 / value))}` : '';
		return `${rateText(Number((100 * value).toPrecision(15)))}%${odds}`;
	}

	return unit === 'time' && value >= 1000 ? `${grouped(Number(value.toPrecision(12)))} ns` : undefined;
}

/** The other form is left out if the working has just `shown` it. */
function resultText(quantity: Quantity, {values}: Sheet, shown?: string): string {
	const other = otherForm(quantity, values[quantity]!);
	return valueText(quantity, values[quantity]!) + (other === undefined || other === shown ? '' : ` (${other})`);
}

/** On one line if it fits, and otherwise with its equals signs one below the other. */
function equation(name: string, sides: string[], width: number): string[] {
	const whole = [name, ...sides].join(' = ');
	if (whole.length <= width) {
		return [whole];
	}

	const isNarrow = width - name.length < 40;
	const margin = isNarrow ? indent : ' '.repeat(name.length + 1);
	const lines = sides.flatMap(side => wrap(side, width - margin.length - 2).map((line, index) =>
		`${margin}${index === 0 ? '=' : ' '} ${line}`));
	return isNarrow ? [name, ...lines] : [name + lines[0].slice(name.length), ...lines.slice(1)];
}

function stepLines({quantity, formula, numbers, remark}: Step, sheet: Sheet, width: number): string[] {
	const saysMore = numbers !== undefined && numbers !== valueText(quantity, sheet.values[quantity]!);
	// In words, 2^page bits could be read as so many bits.
	const words = formula && withNames(formula.replaceAll(/\^({\w+})/g, '^($1)'));
	const sides = [...words ? [words] : [], ...saysMore ? [numbers] : [], resultText(quantity, sheet, numbers)];
	const remarks = remark === undefined ? [] : wrap(remark, width - (2 * indent.length));
	return [...equation(nameOf(quantity), sides, width), ...remarks.map(line => indent + indent + line)];
}

function givenLines(sheet: Sheet, width: number): string[] {
	return [...sheet.givens].flatMap(([quantity, flag]) => {
		const origin = flag.startsWith('--arch') ? `, from ${flag}` : '';
		return equation(nameOf(quantity), [resultText(quantity, sheet) + origin], width);
	});
}

function levelFields({arch, values: {indexBits = [], pageSize}}: Sheet): Field[] {
	const isUsual = arch !== undefined && pageSize === BigInt(architecturePageSize);
	const names: readonly string[] = isUsual ? architectures[arch as keyof typeof architectures].tables : [];
	return indexBits.map((bits, level) => ({name: names[level] ?? `level ${level + 1}`, bits}));
}

type Picture = {topic: Topic; title: string; fields: Array<Partial<Field>>};

/** Each is drawn if the bits of all its fields are known. */
function picturesOf(sheet: Sheet): Picture[] {
	const {offsetBits, pageBits, frameBits, tlbTagBits, tlbSetBits} = sheet.values;
	const offset = {name: 'offset', bits: offsetBits};
	const levels = levelFields(sheet);
	const byLevel: Picture = {topic: 'table', title: 'Virtual address by level', fields: [...levels, offset]};
	const tlbFields = [{name: 'tag', bits: tlbTagBits}, {name: 'set', bits: tlbSetBits}, offset];
	return [
		{topic: 'address', title: 'Virtual address', fields: [{name: 'page', bits: pageBits}, offset]},
		{topic: 'address', title: 'Physical address', fields: [{name: 'frame', bits: frameBits}, offset]},
		...levels.length > 1 ? [byLevel] : [],
		{topic: 'tlb', title: 'Virtual address in the TLB', fields: tlbFields},
	];
}

function pictureLines({title, fields}: Picture, width: number): string[] {
	if (!fields.every((field): field is Field => field.bits !== undefined)) {
		return [];
	}

	const length = counted(sum(fields.map(({bits}) => bits)), 'bit');
	return ['', ...wrap(`${title}, ${length}:`, width), ...fieldLines(fields, width)];
}

export function calcText(sheet: Sheet, columns: number): string {
	const width = Math.max(30, Math.min(100, columns)) - indent.length;
	const pictures = picturesOf(sheet);
	const sections = Object.entries(titles).map(([topic, title]) => {
		const steps = sheet.steps.filter(({quantity}) => topicOf(quantity) === topic);
		const working = steps.flatMap(step => stepLines(step, sheet, width));
		const drawn = pictures.flatMap(picture => picture.topic === topic ? pictureLines(picture, width) : []);
		return {title, lines: [...working, ...drawn]};
	});
	return [{title: 'Given', lines: givenLines(sheet, width)}, ...sections]
		.filter(({lines}) => lines.length > 0)
		.map(({title, lines}) => `${[title, ...lines.map(line => line && indent + line)].join('\n')}\n`)
		.join('\n');
}
