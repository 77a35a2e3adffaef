import {InputError} from '../text/errors.ts';
import {grouped} from '../text/numbers.ts';
import {limits} from './limits.ts';
import {
	optionNames, optionNamed, type Options, type OptionName,
} from './table.ts';
import {BadValue, type Registries, type ValueKind} from './values.ts';

/** The options that may be given several values, each for a run of its own. The first varies slowest. */
export type Sweep = {[Name in 'policy' | 'frames' | 'processes']?: Array<NonNullable<Options[Name]>>};

/** The options that were given. A list is in `sweep`, and its first value is under the option's name too. */
export type Given = Partial<Options> & {sweep?: Sweep};

export const sweepNames = optionNames.filter(name => optionNamed(name).several) as Array<keyof Sweep>;

function tooManyRuns(count: number): InputError {
	const problem = `That makes ${grouped(count)} runs, and the limit is ${grouped(limits.runs)}.`;
	return new InputError(`${problem} Give fewer frame counts, as in -f 10..1000:10.`);
}

/** Reads `8,16`, `1..100` or `10..100:10`. A value that comes twice counts once. */
export function readList<T>(text: string, kind: ValueKind<T>, registries: Registries): T[] {
	const parts = text.split(/\s*,\s*|\s+/).map(part => {
		const [, from, to, by = '1'] = /^(.*?)\.\.([^:]*)(?::(.*))?$/.exec(part) ?? [];
		const first = kind.read(from ?? part, registries);
		if (typeof first !== 'number' || from === undefined) {
			return {count: 1, at: (): T => kind.read(part, registries)};
		}

		const last = kind.read(to, registries) as number;
		if (last < first || !/^[1-9]\d*$/.test(by)) {
			throw new BadValue('a range from low to high, such as 1..100 or 10..100:10');
		}

		const step = Number(by);
		return {count: Math.floor((last - first) / step) + 1, at: (index: number) => (first + (index * step)) as T};
	});
	const count = parts.reduce((sum, part) => sum + part.count, 0);
	if (count > limits.runs) {
		throw tooManyRuns(count);
	}

	return [...new Set(parts.flatMap(({count, at}) => Array.from({length: count}, (_, index) => at(index))))];
}

/** The second overrides the first, option by option. */
export function override(base: Given, given: Given): Given {
	return {...base, ...given, sweep: {...base.sweep, ...given.sweep}};
}

function valuesOf(given: Given, name: OptionName): unknown[] {
	return given.sweep?.[name as keyof Sweep] ?? [given[name] ?? optionNamed(name).default];
}

/** The first of these options whose value, or list of values, is not the same in both. */
export function differingOption(one: Given, other: Given, names: readonly OptionName[]): OptionName | undefined {
	return names.find(name => JSON.stringify(valuesOf(one, name)) !== JSON.stringify(valuesOf(other, name)));
}

/** The options that were given more than one value. */
export function varied(sweep: Sweep = {}): Array<keyof Sweep> {
	return sweepNames.filter(name => (sweep[name]?.length ?? 0) > 1);
}

export function runCount(sweep: Sweep = {}, trials = 1): number {
	const count = Object.values<readonly unknown[]>(sweep).reduce((product, values) => product * values.length, trials);
	if (count > limits.runs) {
		throw tooManyRuns(count);
	}

	return count;
}

/** What sets each run apart from the others: every combination of the lists' values. */
export function variants(sweep: Sweep = {}): Array<Partial<Options>> {
	runCount(sweep);
	const names = sweepNames.filter(name => sweep[name] !== undefined);
	// Each variant is a copy that has all its keys already. V8 gives a copy that gains a key a hidden class of its own.
	let all: Array<Partial<Options>> = [Object.fromEntries(names.map(name => [name, undefined]))];
	for (const name of names) {
		all = all.flatMap(variant => sweep[name]!.map(value => ({...variant, [name]: value})));
	}

	return all;
}
