import {calculate} from '../../source/analysis/calc/calculate.ts';
import {catalog} from '../../source/commands/catalog.ts';
import {registries} from '../../source/inputs/registries.ts';
import {splitArguments} from '../../source/options/arguments.ts';
import {optionFor} from '../../source/options/command.ts';
import {readOption} from '../../source/options/parse.ts';
import {calcJson} from '../../source/reports/calc/json.ts';

/** Calculates in this process, from options or from flags as they would be typed. */
export function calculated(givens) {
	const notes = [];
	const sheet = calculate(typeof givens === 'string' ? optionsIn(givens) : givens, note => notes.push(note));
	return {sheet, notes, json: JSON.parse(calcJson(sheet))};
}

function optionsIn(line) {
	const {command, flags} = splitArguments(['calc', ...line.split(' ')], catalog);
	const read = ([name, text]) => readOption(name, text, registries, optionFor(command, name));
	return Object.assign({}, ...Object.entries(flags).map(flag => read(flag)));
}
