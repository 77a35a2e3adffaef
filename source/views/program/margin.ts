// The source panel's margin: the faults of a line so far, and in the whole run.
import type {Faults, LineCursor} from '../../analysis/line-cursor.ts';
import type {Place} from '../../analysis/source-map.ts';
import {grouped} from '../../text/numbers.ts';
import type {Style} from '../drawing/styles.ts';
import {fit, styled, type Line} from '../drawing/text.ts';
import type {Scene} from '../scene.ts';

/** A narrower panel has only the faults so far. */
const widthForBoth = 56;

type Column = {head: string; faults: Faults | undefined; style: Style};

export class Margin {
	/** The user's line with most faults in the whole run, once that is known. A quiz hides it. */
	readonly worst: Place | undefined;
	private readonly columns: Column[];
	private readonly columnWidth: number;

	constructor({hidesFuture, timeline}: Scene, {faultsSoFar, outcome}: LineCursor, panelWidth: number) {
		const hasBoth = panelWidth >= widthForBoth && !hidesFuture;
		this.worst = hidesFuture ? undefined : outcome?.worstLine;
		this.columns = [
			{head: 'faults', faults: faultsSoFar, style: 'plain'},
			...hasBoth ? [{head: 'in all', faults: outcome?.faults, style: 'dim'} as const] : [],
		];
		// It has room for every access to fault, so that the code stands still as the counts come in.
		this.columnWidth = Math.max('faults'.length, grouped(timeline.run.trace.length).length);
	}

	get width(): number {
		return this.columns.length * (this.columnWidth + 1);
	}

	get heads(): Line {
		return this.cells(({head}) => [styled('dim', head)]);
	}

	/** What has not been counted yet is an ellipsis. */
	counts(count: (faults: Faults) => number, isWorst = false): Line {
		const written = (number: number): string => number > 0 ? grouped(number) : '·';
		const textOf = ({faults}: Column): string => faults ? written(count(faults)) : '…';
		return this.cells(column => [styled(isWorst ? 'fault' : column.style, textOf(column))]);
	}

	/** It is blank for a line that makes no access. */
	of(place: Place | undefined): Line {
		return place ? this.counts(faults => faults.of(place), place === this.worst) : this.cells(() => []);
	}

	private cells(cell: (column: Column) => Line): Line {
		return this.columns.flatMap(column => [...fit(cell(column), this.columnWidth, 'right'), ' ']);
	}
}
