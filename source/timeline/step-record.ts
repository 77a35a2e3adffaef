import type {Page} from '../log/events.ts';
import type {Totals} from '../log/totals.ts';
import type {Options} from '../options/table.ts';

/** The steps from the one in which thrashing begins to the one in which it ends. */
export type Spell = {from: number; to: number};

/** How long thrashing must stay off to be over: two working-set windows for each process. */
export function calmSteps({thrashWindow, frames}: Options, processCount: number): number {
	return 2 * (thrashWindow ?? (10 * frames)) * processCount;
}

/** More spells than this are joined to the last, so that the record has a fixed size. */
const mostSpells = 10_000;

/** What the indexing pass notes of every step: a bit for whether it faults, and where the system thrashes. */
export class StepRecord {
	/** The page that each step uses, or `none` for a segfault. Kept only where the trace does not tell. */
	uses: Int32Array | undefined;
	readonly spells: Spell[] = [];
	private readonly faultBits: Uint8Array;
	private faults = 0;
	private thrashing = 0;

	/** Near its threshold thrashing turns on and off, so a spell ends only once it has stayed off for `calm` steps. */
	constructor(private readonly totals: Totals, length: number, keepsUses: boolean, private readonly calm: number) {
		this.faultBits = new Uint8Array((length >> 3) + 1);
		this.uses = keepsUses ? new Int32Array(length) : undefined;
	}

	faulted(step: number): boolean {
		return ((this.faultBits[step >> 3] >> (step & 7)) & 1) === 1;
	}

	spellAt(step: number): Spell | undefined {
		const spell = this.spells.findLast(({from}) => from <= step);
		return spell && step <= spell.to ? spell : undefined;
	}

	/** Called once in each step. */
	hear(page: Page): void {
		if (this.uses !== undefined) {
			this.uses[this.totals.accesses - 1] = page;
		}

		this.catchUp();
	}

	/** Notes what has changed since the last call. That belongs to the latest step whose outcome has been counted. */
	catchUp(): void {
		const {hits, faults, segfaults, thrashing} = this.totals;
		const step = hits + faults + segfaults;
		this.faultBits[step >> 3] |= (faults - this.faults) << (step & 7);
		this.faults = faults;
		if (thrashing !== this.thrashing) {
			this.thrashing = thrashing;
			this.turnThrashing(step);
		}
	}

	/** A run that ends in a kill is shorter than its trace. */
	end(length: number): void {
		this.uses = this.uses?.subarray(0, length);
	}

	private turnThrashing(step: number): void {
		const {spells} = this;
		const last = spells.at(-1);
		if (this.thrashing === 0) {
			last!.to = step;
		} else if (last && (step - last.to <= this.calm || spells.length === mostSpells)) {
			last.to = Number.POSITIVE_INFINITY;
		} else {
			spells.push({from: step, to: Number.POSITIVE_INFINITY});
		}
	}
}
