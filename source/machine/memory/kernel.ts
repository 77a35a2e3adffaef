import type {Parts} from '../parts.ts';
import type {Reaper} from '../processes/reaper.ts';
import type {PageTable} from '../translation/page-table.ts';
import type {Memory} from './memory.ts';
import type {Replacement} from './replacement.ts';
import type {Swap} from './swap.ts';

/** The parts of the operating system that every run has. Each is built on those listed before it, and on no other. */
export type Kernel = {
	readonly parts: Parts;
	readonly pageTable: PageTable;
	readonly swap: Swap;
	readonly memory: Memory;
	readonly reaper: Reaper;
	readonly replacement: Replacement;
};
