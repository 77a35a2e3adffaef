import {
	definitions, helpText, optionSections, type HelpSection,
} from '../options/help.ts';
import type {Named} from '../options/values.ts';
import {
	commands, registries, stepper, type Command,
} from './catalog.ts';

function registrySection(title: string, entries: readonly Named[]): HelpSection {
	return {title, lines: definitions(entries.map(({name, summary}) => [name, summary]))};
}

export function commandHelp(command: Command): string {
	const isMain = command === stepper;
	const {groups} = command;
	return helpText(command.summary, [
		{title: 'Usage', lines: [`pagestep ${command.usage}`, ...isMain ? ['pagestep COMMAND --help', 'pagestep --version'] : []]},
		...groups.includes('input')
			? [{
				title: 'Input',
				lines: [
					'References (7 0 1w 2), a trace file, a scenario (.yaml, .json), a lesson\'s',
					'name, a saved log, - for a pipe, or -w and a workload.',
					...isMain ? ['With none, a menu asks. In the stepper, ? lists the keys.'] : [],
				],
			}]
			: [],
		...isMain ? [{title: 'Commands', lines: definitions([...commands].map(([name, {summary}]) => [name, summary]))}] : [],
		...optionSections(groups),
		...groups.includes('memory') ? [registrySection('Policies', registries.policies)] : [],
		...groups.includes('input') ? [registrySection('Input formats', registries.inputFormats)] : [],
		...groups.includes('workload') ? [registrySection('Workloads', registries.workloads)] : [],
		{title: 'Examples', lines: command.examples.map(example => `pagestep ${example}`)},
	]);
}
