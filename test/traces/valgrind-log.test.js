import {Buffer} from 'node:buffer';
import {expect, test} from 'vitest';
import {AddressSpace} from '../../source/inputs/program/address-space.ts';
import {shortNames} from '../../source/inputs/program/source-files.ts';
import {ValgrindLog} from '../../source/inputs/program/valgrind-log.ts';
import {AccessDecoder} from '../../source/traces/program/access-code.ts';

const text = `==7== Lackey, an example Valgrind tool
0x30a: [0]={ 56(r3) { u  u  u  c-56 }
I  00401000,3
 S 1fff000d68,8
SYSCALL[7,1](12) sys_brk ( 0x0 ) --> [pre-success] Success(0x4000000)
SYSCALL[7,1](12) sys_brk ( 0x4001800 ) --> [pre-success] Success(0x4001800)
SYSCALL[7,1](9) sys_mmap ( 0x0, 8192, 3, 34, 4294967295, 0 ) --> [pre-success] Success(0x5000000)
SYSCALL[7,1](9) sys_mmap ( 0x0, 8192, 1, 2, 3, 0 ) --> [pre-success] Success(0x5001000)
SYSCALL[7,1](9) sys_mmap ( 0x0, 8192, 1, 2, 3, 0 ) --> [pre-fail] Failure(0xc)
SYSCALL[7,1](56) sys_clone ( 3d0f00, 0x622bf70 ) --> [pre-success] Success(0x448f) I  0040100a,3
 M ffffffffff600001,4
I  00401000,3
 L 1ffeffffff,1
`;

function logOf(pieceLength, mostAccesses = 100) {
	const space = new AddressSpace(undefined);
	const log = new ValgrindLog(space, mostAccesses, {});
	for (let start = 0; start < text.length; start += pieceLength) {
		log.read(text.slice(start, start + pieceLength));
	}

	return {log, space};
}

test.each([1, 7, 4096])('the accesses are found among the other lines, in pieces of %i', pieceLength => {
	const {instructions, encoder} = logOf(pieceLength).log;
	const accesses = [];
	const hear = (_, address, write) => accesses.push(address.toString(16) + (write ? 'w' : ''));
	new AccessDecoder(instructions.map(({address}) => address), hear).read(Buffer.concat(encoder.chunks));
	expect(accesses.join(' ')).toBe('401000 1fff000d68w 40100a ffffffffff600001w 401000 1ffeffffff');
});

test('a program is cut short only if it passes the limit', () => {
	expect([5, 6].map(limit => logOf(4096, limit).log.isFull)).toEqual([true, false]);
});

test('the system calls give the regions, and addresses with two uses have both names', () => {
	expect(logOf(4096).space.regions().map(({name, start, end}) => `${start} ${end} ${name}`)).toEqual([
		'4000000 4002000 heap',
		'5000000 5001000 heap (mmap)',
		'5001000 5002000 heap (mmap) or mapped file',
		'5002000 5003000 mapped file',
		'1ffefff000 1fff001000 stack',
	]);
});

test('a file keeps only the folders that tell it from another', () => {
	const names = shortNames(['/home/me/p/main.c', '/home/me/p/a/list.c', '/home/me/p/b/list.c']);
	expect([...names.values()]).toEqual(['main.c', 'a/list.c', 'b/list.c']);
});
