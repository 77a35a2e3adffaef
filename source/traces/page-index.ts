import {limits} from '../options/limits.ts';
import {InputError} from '../text/errors.ts';
import {grouped} from '../text/numbers.ts';

/** Small page numbers are looked up by position, which is twice as quick as hashing them. */
const isDirect = (low: number, high: number, owner: number): boolean => low < 2 ** 24 && high === 0 && owner === 0;

/** Memory is backed only where it is written, and copying writes all of it. So the tables grow in few, large steps. */
const directLengthFor = (low: number): number => low < 2 ** 18 ? 2 ** 18 : 2 ** 24;
const keyGrowth = 16;

export function tooManyPages(): InputError {
	const problem = `The input has more than ${grouped(limits.pages)} distinct pages, which is the limit.`;
	return new InputError(`${problem} If its numbers are addresses, give --page-size.`);
}

/**
Numbers pages densely, in order of first appearance. A page is a process and a 64-bit number, kept as two halves.
A `Map` would take several times the memory and time, and cannot hold more than 2²⁴ keys.
*/
export class PageIndex {
	count = 0;
	/** For each id: the number's low half, its high half, and the process. */
	private keys = new Uint32Array(3 * 64);
	// Both tables hold ids plus one, so that 0 is an empty place.
	private direct = new Int32Array(1024);
	private hashed = new Int32Array(64);
	private hashedCount = 0;
	/** How many ids are in the tables. */
	private entered = 0;

	low(id: number): number {
		return this.keys[3 * id];
	}

	high(id: number): number {
		return this.keys[(3 * id) + 1];
	}

	owner(id: number): number {
		return this.keys[(3 * id) + 2];
	}

	/** A page's id, or -1 if it has none. */
	find(low: number, high: number, owner: number): number {
		this.enterAll();
		if (isDirect(low, high, owner)) {
			return low < this.direct.length ? this.direct[low] - 1 : -1;
		}

		return this.hashed[this.placeOf(low, high, owner)] - 1;
	}

	/** A page's id; a new page gets the next one. */
	intern(low: number, high: number, owner: number): number {
		const id = this.find(low, high, owner);
		return id === -1 ? this.append(low, high, owner) : id;
	}

	/** Writes the id of each of these numbers of process 0. */
	internAll(numbers: Int32Array, ids: Int32Array): void {
		let index = this.internWhileRoom(numbers, ids, 0);
		while (index < numbers.length) {
			ids[index] = this.intern(numbers[index], 0, 0);
			index = this.internWhileRoom(numbers, ids, index + 1);
		}
	}

	/** Gives the next id to a page that is known to be new. It enters the tables lazily, at the next `find`. */
	append(low: number, high: number, owner: number): number {
		if (this.count === limits.pages) {
			throw tooManyPages();
		}

		const id = this.count++;
		if (3 * id === this.keys.length) {
			this.keys = copyInto(new Uint32Array(3 * Math.min(keyGrowth * id, limits.pages)), this.keys);
		}

		this.keys[3 * id] = low;
		this.keys[(3 * id) + 1] = high;
		this.keys[(3 * id) + 2] = owner;
		return id;
	}

	/** Does the work of `intern` in a quick loop with no calls, until a table must grow. Returns where it stopped. */
	private internWhileRoom(numbers: Int32Array, ids: Int32Array, start: number): number {
		this.enterAll();
		const {direct, keys} = this;
		let {count} = this;
		let index = start;
		for (; index < numbers.length && numbers[index] < direct.length; index++) {
			const number = numbers[index];
			if (direct[number] === 0) {
				if (3 * count === keys.length) {
					break;
				}

				keys[3 * count] = number;
				direct[number] = ++count;
			}

			ids[index] = direct[number] - 1;
		}

		this.count = count;
		this.entered = count;
		return index;
	}

	private enterAll(): void {
		while (this.entered < this.count) {
			this.enter(this.entered++);
		}
	}

	private enter(id: number): void {
		const low = this.low(id);
		if (isDirect(low, this.high(id), this.owner(id))) {
			if (low >= this.direct.length) {
				this.direct = copyInto(new Int32Array(directLengthFor(low)), this.direct);
			}

			this.direct[low] = id + 1;
		} else {
			this.hashed[this.placeOf(low, this.high(id), this.owner(id))] = id + 1;
			if (2 * ++this.hashedCount > this.hashed.length) {
				this.rehash();
			}
		}
	}

	/** Where a key stands in the hash table, or the empty place where it would, by linear probing. */
	private placeOf(low: number, high: number, owner: number): number {
		const {hashed} = this;
		const mixed = Math.imul(low ^ Math.imul(high, 0x85_EB_CA_6B) ^ Math.imul(owner, 0xC2_B2_AE_35), 0x9E_37_79_B1);
		for (let place = mixed >>> (Math.clz32(hashed.length) + 1); ; place = (place + 1) & (hashed.length - 1)) {
			const id = hashed[place] - 1;
			if (id === -1 || (this.low(id) === low && this.high(id) === high && this.owner(id) === owner)) {
				return place;
			}
		}
	}

	private rehash(): void {
		const old = this.hashed;
		this.hashed = new Int32Array(2 * old.length);
		for (const entry of old) {
			if (entry !== 0) {
				this.hashed[this.placeOf(this.low(entry - 1), this.high(entry - 1), this.owner(entry - 1))] = entry;
			}
		}
	}
}

export function copyInto<T extends Uint8Array | Int32Array | Uint32Array>(larger: T, values: ArrayLike<number>): T {
	larger.set(values);
	return larger;
}
