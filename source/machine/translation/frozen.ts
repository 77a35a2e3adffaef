import type {Page} from '../../log/events.ts';
import {changedOptions} from '../../options/parse.ts';
import {
	flagName, optionNamed, optionsIn, type OptionName,
} from '../../options/table.ts';
import {counted} from '../../text/numbers.ts';
import type {Mechanism} from '../mechanism.ts';
import type {Kernel} from '../memory/kernel.ts';
import type {Setup} from '../setup.ts';
import {Processor} from './processor.ts';

/**
Exercises often ask what each address comes to in one and the same state. So this processor translates as usual, but
sets no bit, fills no entry of the TLB, and leaves a fault unserved. Each access is judged as if it were the first.
*/
export class FrozenProcessor extends Processor {
	/** From a frame's number to its bytes, in hex. */
	private readonly contents: ReadonlyMap<number, string>;

	constructor(kernel: Kernel) {
		super(kernel);
		this.contents = new Map(kernel.parts.options.memoryBytes?.map(({frame, bytes}) => [Number(frame), bytes]));
	}

	override translate(index: number, page: Page): boolean {
		super.translate(index, page);
		this.seen[page] = 0;
		return false;
	}

	protected override noteUse(): void {
		// The use bit and the policy stay as they were given.
	}

	protected override complete(index: number, page: Page): void {
		this.logAddress(index, page);
	}

	protected override byteAt(frame: number, offset: number): number | undefined {
		const digits = this.contents.get(this.state.frameNumbers.numberOf(frame))?.slice(2 * offset, 2 * (offset + 1));
		return digits ? Number.parseInt(digits, 16) : undefined;
	}
}

/** These describe the state. Every other mechanism acts by changing it. */
const describing = new Set<OptionName>(['preload', 'tlb', 'tlbPolicy', 'tlbWays', 'valid', 'readOnly', 'lock', 'swap']);

function changeRefusal({trace, options}: Setup): string | undefined {
	if (trace.starts) {
		return '--frozen cannot go with scheduled processes, which wait for their faults to be served.';
	}

	const flushes = options.tlb > 0 && trace.pages.processes.count > 1 ? ['tlbSwitch'] as const : [];
	const changed = changedOptions(options, [...optionsIn(['mechanism']), ...flushes]);
	const acting = changed.find(name => !describing.has(name));
	return acting && `--${flagName(acting)} changes the machine as it runs, and --frozen changes nothing. Keep one.`;
}

function bytesRefusal({trace: {pageSize}, options: {memoryBytes = [], frozen}}: Setup): string | undefined {
	if (memoryBytes.length > 0 && (!frozen || pageSize === undefined)) {
		return frozen
			? '--memory-bytes needs addresses, but the input is pages. Give --page-size.'
			: '--memory-bytes needs --frozen: the bytes of a frame are not known after its page changes.';
	}

	const seen = new Set<number>();
	for (const {frame, bytes} of memoryBytes) {
		if (seen.has(Number(frame)) || bytes.length > 2 * pageSize!) {
			const tooMany = `with ${counted(bytes.length / 2, 'byte')}, but a page has ${pageSize}`;
			return `--memory-bytes has frame ${frame} ${seen.has(Number(frame)) ? 'twice' : tooMany}.`;
		}

		seen.add(Number(frame));
	}

	return undefined;
}

export const freezing: Mechanism = {
	options: ['frozen', 'memoryBytes', 'policy'],
	isOn: ({options}) => options.frozen,
	refusal: setup => bytesRefusal(setup) ?? (setup.options.frozen ? changeRefusal(setup) : undefined),
	noEffect(option, {options}) {
		const isChosen = option === 'policy' && options.policy !== optionNamed('policy').default;
		return isChosen && options.frozen ? ' under --frozen, where no page is evicted' : undefined;
	},
};
