import type {Totals} from '../log/totals.ts';
import type {OptionName} from '../options/table.ts';
import type {Setup} from './setup.ts';

/** The totals that count something over a run. The others describe the present moment, or are times. */
export type TotalName = Exclude<keyof Totals, 'resident' | 'thrashing' | 'idleNs'>;

/** A total that is reported while its mechanism is on. */
export type Total = {
	/** Its key in JSON. */
	readonly key: TotalName;
	/** Its row in the text report, which comes `after` that of another total. By default that is the page-outs. */
	readonly row?: {label: string; after?: TotalName; remark?(totals: Totals, setup: Setup): string};
	/** Its short label among the stepper's running totals, where it may be shown `outOf` the sum of other totals. */
	readonly screen?: {label: string; outOf?: TotalName[]};
};

/** `id` is the name for `--show`. `missing` follows "--show makes no difference" in a run without the panel. */
export type Panel = {readonly id: string; readonly missing: string};

/** All that the rest of the program knows of an optional part of the machine. `mechanisms.ts` lists these. */
export type Mechanism = {
	/** The options that are its own. */
	readonly options: readonly OptionName[];
	readonly totals?: readonly Total[];
	readonly panel?: Panel;
	isOn(setup: Setup): boolean;
	/** Why the run cannot be made, if its options contradict others or the input. It is asked even when it is off. */
	refusal?(setup: Setup): string | undefined;
	/** If one of its options has no effect on the run: what follows "--option makes no difference" in the note. */
	noEffect?(option: OptionName, setup: Setup): string | undefined;
};
