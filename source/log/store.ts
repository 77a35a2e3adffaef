import {pack, unpack, type Numbers} from './packing.ts';

/** State that is not an array, such as a random generator's. What `save` returns must be plain data. */
export type Saveable<Saved = unknown> = {save(): Saved; restore(saved: Saved): void};

/** The arrays are packed. */
export type Snapshot = {arrays: Int32Array[]; others: unknown[]};

export const bytesIn = (arrays: Numbers[]): number => arrays.reduce((sum, array) => sum + array.byteLength, 0);

/** Keeps track of everything that changes during a run, so that a checkpoint is a copy of a few arrays. */
export class Store {
	private readonly arrays: Numbers[] = [];
	private readonly others: Saveable[] = [];

	get byteLength(): number {
		return bytesIn(this.arrays);
	}

	add<T extends Numbers>(array: T): T {
		this.arrays.push(array);
		return array;
	}

	keep<T extends Saveable>(other: T): T {
		this.others.push(other);
		return other;
	}

	/** Keeps an object of plain numbers. */
	keepNumbers<T extends Record<string, number>>(numbers: T): T {
		this.keep({save: () => ({...numbers}), restore: (saved: T) => Object.assign(numbers, saved)});
		return numbers;
	}

	/** Keeps a short list, such as a queue of processes. */
	keepList<T extends number | string>(list: T[] = []): T[] {
		this.keep({save: () => [...list], restore: (saved: T[]) => list.splice(0, list.length, ...saved)});
		return list;
	}

	save(): Snapshot {
		return {arrays: this.arrays.map(array => pack(array)), others: this.others.map(other => other.save())};
	}

	restore({arrays, others}: Snapshot): void {
		for (const [index, array] of this.arrays.entries()) {
			unpack(arrays[index], array);
		}

		for (const [index, other] of this.others.entries()) {
			other.restore(others[index]);
		}
	}

	/** Takes on the contents of a store that was built the same way. */
	copyFrom(source: Store): void {
		for (const [index, array] of this.arrays.entries()) {
			array.set(source.arrays[index]);
		}

		for (const [index, other] of this.others.entries()) {
			other.restore(source.others[index].save());
		}
	}
}
