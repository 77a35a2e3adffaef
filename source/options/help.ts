import {wrap} from '../text/width.ts';
import {
	optionFor, optionsOf, type Catalog, type CommandSpec,
} from './command.ts';
import {
	flagName, optionGroups, type OptionGroup, type OptionName,
} from './table.ts';
import type {Named, Registries} from './values.ts';

type Section = {title: string; lines: readonly string[]};

/** Lines are indented by two, and end by column 80. */
const textWidth = 78;
const longestTerm = 24;

/** Terms and their meanings in two columns. A long term stands on a line of its own, and a long meaning is wrapped. */
function definitions(entries: ReadonlyArray<readonly [string, string]>): string[] {
	const indent = Math.min(longestTerm, Math.max(...entries.map(([term]) => term.length))) + 2;
	return entries.flatMap(([term, meaning]) => {
		const lines = wrap(meaning, textWidth - indent);
		const first = term.length > longestTerm ? term : term.padEnd(indent) + lines.shift()!;
		return [first, ...lines.map(line => ' '.repeat(indent) + line)];
	});
}

function optionEntry(command: CommandSpec, name: OptionName): [string, string] {
	const {short, kind, summary, default: fallback} = optionFor(command, name);
	const flag = `${short === undefined ? '' : `-${short}, `}--${flagName(name)}`;
	if (kind.placeholder === undefined) {
		return [flag, summary];
	}

	const meaning = fallback === undefined ? summary : `${summary} (default: ${kind.write(fallback)})`;
	return [`${flag} ${kind.placeholder}`, meaning];
}

function optionSection(command: CommandSpec, title: string, names: readonly OptionName[]): Section {
	return {title, lines: definitions(names.map(name => optionEntry(command, name)))};
}

function registrySection(title: string, entries: readonly Named[]): Section {
	return {title, lines: definitions(entries.map(({name, summary}) => [name, summary]))};
}

function namesSection(title: string, entries: readonly Named[]): Section {
	return {title, lines: wrap(entries.map(({name}) => name).join(', '), textWidth)};
}

const inputHelp = [
	'INPUT is a list of pages (7 0 1w 2, where w marks a write), a lesson\'s name, a file, or - for a pipe.',
	'The file is a trace, a scenario, a log or a saved program. -w generates an input.',
].join(' ');

/** What both kinds of help start with. */
function opening(command: CommandSpec, {stepper, commands}: Catalog): Section[] {
	const isMain = command === stepper;
	const input = isMain ? `${inputHelp} With no INPUT, a menu opens. Press ? for the keys.` : inputHelp;
	const takesInput = command.groups.includes('input') && !command.groups.includes('program');
	const usage = [`pagestep ${command.usage}`, ...takesInput ? wrap(input, textWidth) : []];
	const named = [...commands].map(([name, {summary}]) => ({name, summary}));
	return [
		{title: 'Examples', lines: command.examples.map(example => `pagestep ${example}`)},
		{title: 'Usage', lines: usage},
		...isMain ? [registrySection('Commands', named)] : [],
	];
}

function helpText(summary: string, sections: readonly Section[], closing: string[] = []): string {
	const blocks = sections.map(({title, lines}) => [title, ...lines.map(line => `  ${line}`)].join('\n'));
	return `${[summary, ...blocks, ...closing].join('\n\n')}\n`;
}

/** `--help`, which fits two screens of 24 lines. */
export function shortHelp(command: CommandSpec, catalog: Catalog, {policies, workloads}: Registries): string {
	const {summary, featured} = command;
	const more = command === catalog.stepper
		? 'See also: pagestep COMMAND --help, pagestep --help-all, pagestep --version.'
		: 'To list every option of this command, give --help-all.';
	return helpText(summary, [
		...opening(command, catalog),
		optionSection(command, 'Common options', featured),
		...featured.includes('policy') ? [namesSection('Policies', policies)] : [],
		...featured.includes('workload') ? [namesSection('Workloads', workloads)] : [],
	], [more]);
}

/** `--help-all`. With no command's name, it lists the options of every command. */
export function fullHelp(command: CommandSpec, catalog: Catalog, registries: Registries): string {
	const groups = command === catalog.stepper ? Object.keys(optionGroups) as OptionGroup[] : command.groups;
	const titleOf = (group: OptionGroup): string => {
		const takers = [...catalog.commands].filter(([, other]) => other.groups.includes(group)).map(([name]) => name);
		return optionGroups[group] + (command.groups.includes(group) ? '' : ` (for ${takers.join(', ')})`);
	};

	return helpText(command.summary, [
		...opening(command, catalog),
		...groups.map(group => optionSection(command, titleOf(group), optionsOf(command, [group]))),
		...groups.includes('memory') ? [registrySection('Policies', registries.policies)] : [],
		...groups.includes('input') ? [registrySection('Input formats', registries.inputFormats)] : [],
		...groups.includes('workload') ? [registrySection('Workloads', registries.workloads)] : [],
	]);
}
