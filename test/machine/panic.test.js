import {
	afterEach, expect, test, vi,
} from 'vitest';
import {FreeFrames} from '../../source/machine/memory/free-frames.ts';
import {DemandPaging} from '../../source/machine/memory/fault-handler.ts';
import {Swap} from '../../source/machine/memory/swap.ts';
import {MachineError, PolicyError} from '../../source/machine/panic.ts';
import {Processor} from '../../source/machine/translation/processor.ts';
import {Tlb} from '../../source/machine/translation/tlb.ts';
import {fifo} from '../../source/policies/fifo.ts';
import {endOf, typedRun} from '../support/runs.js';

afterEach(() => {
	vi.restoreAllMocks();
});

async function failureOf(string, options) {
	const run = await typedRun(string, options);
	try {
		endOf(run);
	} catch (error) {
		return error;
	}
}

// Pages have ids from 0, by first appearance.
const choosing = page => () => ({chooseVictim: () => page});
const doing = (action, page) => context => ({afterAccess: () => context[action](page)});
const local = {scope: 'local', frames: 2};

test.each([
	['a b c d', {}, choosing(3), 'At access 4, the policy fifo chose to evict page d, which is not in memory.'],
	['a b c d', {}, choosing(-1), 'chose to evict something that is not a page'],
	['a b c d', {}, choosing(undefined), 'chose to evict something that is not a page'],
	['a b c d', {}, choosing(99), 'chose to evict something that is not a page'],
	['a b c d', {lock: 'a'}, choosing(0), 'page a, which is locked'],
	['A:1 B:1 B:2', local, choosing(0), 'page A:1, which belongs to another process'],
	['1 2 3 1 4', {frames: 3, buffer: 1}, choosing(0), 'page 1, which is not in memory'],
	['1 5', {frames: 2, prefetch: 1}, choosing(1), 'page 5, which is not in memory'],
	['a b c', {lowWatermark: 1, lock: 'a'}, choosing(0), 'page a, which is locked'],
	['a b', {}, doing('evict', 1), 'At access 1, the policy fifo chose to evict page b, which is not in memory.'],
	['a b', {}, doing('writeOut', 0), 'chose to write out page a, which is not dirty'],
	['a b', {}, doing('writeOut', 1), 'chose to write out page b, which is not in memory'],
])('%s under %o stops a policy that breaks the rules (%#)', async (string, options, create, message) => {
	vi.spyOn(fifo, 'create').mockImplementation(create);
	const error = await failureOf(string, {...options, policy: 'fifo'});
	expect(error).toBeInstanceOf(PolicyError);
	expect(error.message).toContain(message);
});

const replace = (type, method, broken) => () => vi.spyOn(type.prototype, method).mockImplementation(broken);
const skip = (type, method) => replace(type, method, () => undefined);

/** Has a method do something more after its own work. */
function extend(type, method, more) {
	const original = type.prototype[method];
	return replace(type, method, function (...values) {
		const result = original.apply(this, values);
		more(this, ...values);
		return result;
	});
}

const loadAgain = ({kernel: {memory}}, page) => memory.admit(page, memory.takeFrame(page));
const miscount = total => extend(Processor, 'retry', ({state}) => state.totals[total]++);
const endEarly = extend(Processor, 'retry', ({tlb: {parts}}) => parts.cursors[0]++);
const chooseAbsentEntry = () => vi.spyOn(fifo, 'create').mockImplementation(choosing(1));

test.each([
	['At access 2, page b was loaded into a frame that is not free.', 'a b', {}, replace(FreeFrames, 'take', () => 0)],
	['page a was loaded while it had a frame already', 'a', {}, extend(DemandPaging, 'start', loadAgain)],
	['page a was mapped while it was not arriving', 'a', {}, skip(DemandPaging, 'start')],
	['page 1 lost its frame while it was dirty', '1w 2', {frames: 1}, skip(Swap, 'write')],
	['page 1 has an entry in the TLB, but is not present', '1 2 1', {frames: 1, tlb: 2}, skip(Tlb, 'drop')],
	['chose an entry that is not in set 0', '1 2', {tlb: 1, tlbPolicy: 'fifo'}, chooseAbsentEntry],
	['accesses is 1, but the hits, faults and segfaults come to 2', '1', {}, miscount('hits')],
	['accesses is 1, but those of the input come to 2', '1 2', {tlb: 1}, endEarly],
	['resident pages is 2, but the pages of the policy come to 1', '1', {}, miscount('resident')],
	['resident pages is 0, but the frames in use come to 1', '1', {processes: 1}, skip(FreeFrames, 'release')],
	['pageIns is 2, but those of the processes come to 1', 'A:1', {}, miscount('pageIns')],
])('a broken part panics: %s', async (message, string, options, breakPart) => {
	breakPart();
	const error = await failureOf(string, options);
	expect(error).toBeInstanceOf(MachineError);
	expect(error).not.toBeInstanceOf(PolicyError);
	expect(error.message).toContain(message);
});
