import {expect, test} from 'vitest';
import {catalog} from '../../source/commands/catalog.ts';
import {registries} from '../../source/inputs/registries.ts';
import {optionsOf} from '../../source/options/command.ts';
import {fullHelp, shortHelp} from '../../source/options/help.ts';
import {flagName, optionNames} from '../../source/options/table.ts';
import {invoke} from '../support/invoke.js';

const {stepper, commands} = catalog;
const all = [['the stepper', stepper], ...commands];
const tooWide = text => text.split('\n').filter(line => line.length > 80);
const flagsListed = text => [...text.matchAll(/^ {2}(?:-\w, )?--([a-z-]+)/gm)].map(([, flag]) => flag).toSorted();
const flagsOf = names => names.map(name => flagName(name)).toSorted();

test.each(all)('the help of %s leads with examples, and fits two screens', (_, command) => {
	const help = shortHelp(command, catalog, registries);
	expect(help).toMatch(/^.*\n\nExamples\n {2}pagestep /);
	expect(help.trimEnd().split('\n').length).toBeLessThanOrEqual(48);
	expect(tooWide(help)).toEqual([]);
	expect(optionsOf(command)).toEqual(expect.arrayContaining(command.featured));
});

test.each(all)('the full help of %s lists every option once, within 80 columns', (_, command) => {
	const help = fullHelp(command, catalog, registries);
	expect(flagsListed(help)).toEqual(flagsOf(command === stepper ? optionNames : optionsOf(command)));
	expect(tooWide(help)).toEqual([]);
});

test.each([
	['--help', shortHelp, stepper],
	['help run', shortHelp, commands.get('run')],
	['--help-all --help', fullHelp, stepper],
	['check --help-all', fullHelp, commands.get('check')],
])('pagestep %s prints its help', async (line, help, command) => {
	const stdout = help(command, catalog, registries);
	expect(await invoke(line.split(' '))).toEqual({stdout, stderr: '', status: 0});
});
