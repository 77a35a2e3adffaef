import type {Slots} from '../../log/containers/slots.ts';
import {internal} from '../../log/containers/specs.ts';
import {none, type Page} from '../../log/events.ts';
import {grouped} from '../../text/numbers.ts';
import {FreeSlots} from '../free-slots.ts';
import type {Mechanism} from '../mechanism.ts';
import type {Parts} from '../parts.ts';
import {Swap} from './swap.ts';

/** Anonymous memory: a page starts nowhere, as zeros, and holds a block only while that has its latest contents. */
export class AnonymousSwap extends Swap {
	private readonly blocks: Slots;
	private readonly free: FreeSlots;

	constructor(parts: Parts) {
		super(parts);
		const count = Math.min(parts.options.swap ?? Number.POSITIVE_INFINITY, parts.state.pageCount);
		this.blocks = parts.state.slotTable({name: internal.swap, internal: true, count});
		this.free = new FreeSlots(count, parts.scratch);
	}

	override blockOf(page: Page): number {
		return this.blocks.slotOf(page);
	}

	override canSave(page: Page): boolean {
		return this.state.dirty.get(page) === 0 || this.free.count > 0;
	}

	override read(page: Page, joins?: boolean, ahead?: boolean): void {
		if (this.blockOf(page) === none) {
			this.state.log.emit?.({type: 'zero-fill', page});
			this.state.totals.zeroFills++;
		} else {
			super.read(page, joins, ahead);
		}
	}

	override write(page: Page, joins?: boolean): void {
		this.takeBlock(page);
		super.write(page, joins);
	}

	override startOnDisk(page: Page): void {
		this.takeBlock(page);
	}

	override discard(page: Page): void {
		if (this.blockOf(page) !== none) {
			this.free.release(this.blocks.vacate(page));
		}
	}

	private takeBlock(page: Page): void {
		this.blocks.place(page, this.free.take(this.free.lowest()));
	}
}

export const anonymousMemory: Mechanism = {
	options: ['anonymous', 'swap'],
	totals: [{
		key: 'zeroFills',
		row: {label: 'zero fills', after: 'softFaults', remark: () => 'of those: the page had no block'},
		screen: {label: 'zero fills'},
	}],
	isOn: ({options}) => options.anonymous,
	refusal({trace: {pages}, options: {swap, anonymous}}) {
		if (anonymous || swap === undefined || swap >= pages.count) {
			return undefined;
		}

		const reason = `every page starts in a block, and there are ${grouped(pages.count)}`;
		return `--swap ${swap} is too small: ${reason}. Give more, or --anonymous.`;
	},
};
