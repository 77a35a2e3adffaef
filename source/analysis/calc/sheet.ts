// A sheet of working. Rules are applied to what is known until nothing more follows (forward chaining).
import {InputError} from '../../text/errors.ts';
import {listed} from '../../text/wording.ts';
import {
	nameOf, quantitiesIn, valueText, withValues, type Quantity, type Value, type Values,
} from './quantities.ts';

/** One way to find a quantity. It applies once all that its formula names is known. */
export type Rule = {[Name in Quantity]: {
	finds: Name;
	/** A default has none. */
	formula?: string;
	/** What else it reads. */
	reads?: Quantity[];
	/** What it takes for granted, or what a student needs to know to read it. */
	remark?: string | ((values: Values, sheet: Sheet) => string | undefined);
	/** The formula with its numbers in it, if that takes more than putting them in. */
	numbers?(values: Values): string;
	when?(values: Values, sheet: Sheet): boolean;
	value(values: Values): Values[Name];
}}[Quantity];

/** What no machine can be. It is tested once all that its `problem` names is known, before any rule uses that. */
export type Limit = {
	problem: string;
	advice?: string;
	isBroken(values: Values, sheet: Sheet): boolean;
};

export type Rules = {
	limits: Limit[];
	/** A law always holds, so it also checks a quantity that is known already. */
	laws: Rule[];
	/** A convention fills a gap that the laws leave. An earlier one goes first. */
	conventions: Rule[];
};

export type Step = {quantity: Quantity; formula?: string; numbers?: string; remark?: string};

const usualAdvice = 'Fix one of these, or leave it out.';

const inputsOf = ({formula = '', reads = []}: Rule): Quantity[] => [...quantitiesIn(formula), ...reads];

function claim(flags: string[], quantity: Quantity, value: Value): string {
	const verb = flags.length === 1 ? 'gives' : 'give';
	return `${listed(flags)} ${verb} ${nameOf(quantity)} = ${valueText(quantity, value)}`;
}

export class Sheet {
	readonly values: Partial<Values> = {};
	/** Each quantity that was given, with the flag that gave it. */
	readonly givens = new Map<Quantity, string>();
	readonly steps: Step[] = [];
	/** The flags that each value rests on. */
	private readonly sources = new Map<Quantity, string[]>();
	private readonly used = new Set<Quantity>();

	/** `arch` names the real machine, if there is one. */
	constructor(readonly arch?: string) {}

	has(...wanted: Quantity[]): boolean {
		return wanted.every(quantity => this.values[quantity] !== undefined);
	}

	isGiven(...choices: Quantity[]): boolean {
		return choices.some(quantity => this.givens.has(quantity));
	}

	/** The givens from which nothing follows, and which check nothing. */
	get idle(): Quantity[] {
		return [...this.givens.keys()].filter(quantity => !this.used.has(quantity));
	}

	give(quantity: Quantity, value: Value, flag: string): void {
		if (this.isNew(quantity, value, [flag])) {
			this.givens.set(quantity, flag);
			this.set(quantity, value, [flag]);
		}
	}

	/** Throws an `InputError` that names the givens, if they clash. */
	solve({limits, laws, conventions}: Rules): void {
		const unapplied = new Set(laws);
		for (;;) {
			this.refuseBroken(limits);
			const law = [...unapplied].find(rule => this.applies(rule));
			const rule = law ?? conventions.find(rule => !this.has(rule.finds) && this.applies(rule));
			if (rule === undefined) {
				return;
			}

			unapplied.delete(rule);
			this.apply(rule);
		}
	}

	/** For a rule or a limit, which reads only what is known. */
	private get known(): Values {
		return this.values as Values;
	}

	private applies(rule: Rule): boolean {
		return this.has(...inputsOf(rule)) && (rule.when?.(this.known, this) ?? true);
	}

	private apply(rule: Rule): void {
		const {finds: quantity, formula} = rule;
		const inputs = inputsOf(rule);
		const value = rule.value(this.known);
		const sources = this.sourcesOf(inputs);
		if (this.isNew(quantity, value, sources)) {
			this.set(quantity, value, sources);
			const numbers = rule.numbers?.(this.known) ?? (formula && withValues(formula, this.known));
			const remark = typeof rule.remark === 'function' ? rule.remark(this.known, this) : rule.remark;
			this.steps.push({
				quantity, formula, numbers, remark,
			});
		}

		for (const input of [...inputs, quantity]) {
			this.used.add(input);
		}
	}

	private set(quantity: Quantity, value: Value, sources: string[]): void {
		Object.assign(this.values, {[quantity]: value});
		this.sources.set(quantity, sources);
	}

	private sourcesOf(inputs: Quantity[]): string[] {
		const flags = new Set(inputs.flatMap(input => this.sources.get(input)!));
		return [...new Set(this.givens.values())].filter(flag => flags.has(flag));
	}

	/** False if the quantity has this value already, to the digits that are shown. Another is a contradiction. */
	private isNew(quantity: Quantity, value: Value, sources: string[]): boolean {
		const old = this.values[quantity];
		if (old === undefined || valueText(quantity, old) === valueText(quantity, value)) {
			return old === undefined;
		}

		const first = claim(this.sourcesOf([quantity]), quantity, old);
		throw new InputError(`${first}, but ${claim(sources, quantity, value)}. ${usualAdvice}`);
	}

	private refuseBroken(limits: Limit[]): void {
		const testable = limits.filter(({problem}) => this.has(...quantitiesIn(problem)));
		const broken = testable.find(limit => limit.isBroken(this.known, this));
		if (broken !== undefined) {
			const {problem, advice = usualAdvice} = broken;
			const flags = listed(this.sourcesOf(quantitiesIn(problem)));
			throw new InputError(`With ${flags}, ${withValues(problem, this.known)}. ${advice}`);
		}
	}
}
