import {oneOf, type ValueKind} from './values.ts';

/** The stepper's panels, as `--show` and `--panels` name them. */
export const panelNames = [
	'grid',
	'map',
	'lanes',
	'translation',
	'policy',
	'tlb',
	'page-table',
	'frames',
	'swap',
	'free-frames',
	'cache',
	'processes',
	'time',
	'loop',
	'source',
] as const;

/** Names of panels, with commas between them. */
export const panelList: ValueKind<string> = {
	placeholder: 'NAMES',
	read: text => text.split(/\s*,\s*|\s+/).map(name => oneOf(panelNames).read(name)).join(','),
	write: value => value,
};
