import type {Options} from '../../options/table.ts';
import type {Loop} from '../loop.ts';

export type Parameters = Pick<Options, 'skew' | 'seed' | 'shape' | 'order' | 'elementSize' | 'base'> & {
	pages: number;
	length: number;
};

/** Gives numbers from 0 up to 1. */
export type Draw = () => number;

type Common = {
	readonly name: string;
	readonly aliases?: readonly string[];
	readonly summary: string;
	/** The parameters that shape it. */
	readonly options: ReadonlyArray<keyof Parameters>;
	readonly defaults?: Partial<Pick<Parameters, 'pages' | 'length'>>;
	/** The options of a run that follow from it. */
	brings?(parameters: Parameters): Partial<Options>;
};

type OfPages = Common & {
	/** Returns a function that gives each access's page in turn. `random` makes a generator, the same one each time. */
	start(parameters: Parameters, random: () => Draw): (index: number) => number;
};

/** It gives the address of each element of an array. */
type OfAddresses = Common & {loop(parameters: Parameters): Loop};

export type Workload = OfPages | OfAddresses;

export function below(count: number, draw: Draw): number {
	return Math.floor(count * draw());
}
