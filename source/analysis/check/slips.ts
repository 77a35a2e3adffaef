// The slips in arithmetic that give a wrong physical address.
import {none, type EventOf} from '../../log/events.ts';
import type {State} from '../../log/state.ts';
import {isHex, type Numeral} from '../../options/numerals.ts';
import type {Trace} from '../../traces/trace.ts';

type SlipOfBase = 'no-prefix' | 'needless-prefix' | 'frame-as-hex' | 'frame-as-decimal' | 'address-as-decimal';

export type Slip = SlipOfBase | 'frame-alone' | 'no-shift' | 'no-offset' | 'untranslated' | 'offset-alone';

/** The number that has the same digits in hex as this one has in decimal. */
const readAsHex = (number: bigint): bigint => BigInt(`0x${number}`);

/** The other way round. Undefined if it has a letter among its digits. */
function readAsDecimal(number: bigint): bigint | undefined {
	const digits = number.toString(16);
	return /^\d+$/.test(digits) ? BigInt(digits) : undefined;
}

type Translating = {trace: Trace; state: State; access: EventOf<'access'>};

/** Where another virtual address of the same process leads, if its page is in memory. */
function translated(virtual: bigint | undefined, {trace, state, access}: Translating): bigint | undefined {
	const {pages} = trace;
	const size = BigInt(trace.pageSize!);
	const process = pages.processes.count === 0 ? '' : `${pages.process(access.page)}:`;
	const page = virtual === undefined ? undefined : pages.find(`${process}${virtual / size}`);
	const frame = page === undefined ? none : state.frames.frameOf(page);
	return frame === none ? undefined : (BigInt(state.frameNumbers.numberOf(frame)) * size) + (virtual! % size);
}

/** The likeliest slip that gives the claimed address. `actual` is undefined if the access comes to none. */
export function slipBehind(claimed: Numeral, actual: bigint | undefined, translating: Translating): Slip | undefined {
	const {trace, access} = translating;
	const [size, offset, value] = [BigInt(trace.pageSize!), BigInt(access.offset!), BigInt(claimed)];
	const virtual = (trace.pages.number(access.page) * size) + offset;
	const misread = trace.pages.hex ? translated(readAsDecimal(virtual), translating) : undefined;
	if (actual === undefined) {
		return value === misread ? 'address-as-decimal' : undefined;
	}

	const frame = actual / size;
	const inFrame = (other: bigint | undefined): bigint | undefined =>
		other === undefined ? undefined : (other * size) + offset;
	const outcomes: Array<[Slip, bigint | undefined]> = [
		isHex(claimed) ? ['needless-prefix', readAsHex(actual)] : ['no-prefix', readAsDecimal(actual)],
		['frame-alone', frame],
		['no-shift', frame + offset],
		['no-offset', frame * size],
		['untranslated', virtual],
		['offset-alone', offset],
		['frame-as-hex', inFrame(readAsHex(frame))],
		['frame-as-decimal', inFrame(readAsDecimal(frame))],
		['address-as-decimal', misread],
	];
	return outcomes.find(([, outcome]) => outcome === value)?.[0];
}
