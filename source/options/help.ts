import {
	flagName, optionGroups, optionNamed, optionsIn, type OptionGroup, type OptionName,
} from './table.ts';

export type HelpSection = {title: string; lines: readonly string[]};

const helpWidth = 80;
const longestTerm = 24;

/** Terms and their meanings in two columns. A long term stands on a line of its own, and a long meaning is wrapped. */
export function definitions(entries: ReadonlyArray<readonly [string, string]>): string[] {
	const indent = Math.min(longestTerm, Math.max(...entries.map(([term]) => term.length))) + 2;
	const piece = new RegExp(String.raw`\S.{0,${helpWidth - indent - 3}}(?=\s|$)`, 'g');
	return entries.flatMap(([term, meaning]) => {
		const lines = [...meaning.matchAll(piece)].map(([line]) => line);
		const first = term.length > longestTerm ? term : term.padEnd(indent) + lines.shift()!;
		return [first, ...lines.map(line => ' '.repeat(indent) + line)];
	});
}

function optionEntry(name: OptionName): [string, string] {
	const {short, kind, summary, default: fallback} = optionNamed(name);
	const flag = `${short === undefined ? '' : `-${short}, `}--${flagName(name)}`;
	if (kind.placeholder === undefined) {
		return [flag, summary];
	}

	return [`${flag} ${kind.placeholder}`, fallback === undefined ? summary : `${summary} (default: ${kind.write(fallback)})`];
}

export function optionSections(groups: readonly OptionGroup[]): HelpSection[] {
	return groups.map(group => ({title: optionGroups[group], lines: definitions(optionsIn([group]).map(name => optionEntry(name)))}));
}

export function helpText(summary: string, sections: readonly HelpSection[]): string {
	return [summary, ...sections.map(({title, lines}) => [title, ...lines.map(line => `  ${line}`)].join('\n'))].join('\n\n') + '\n';
}
