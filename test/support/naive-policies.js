// Each policy as its description reads, on plain arrays and with no thought for speed. It shares no code with source/.
import seedrandom from 'seedrandom';
import {ofOstep} from './naive-ostep.js';
import {scanResistant} from './naive-queues.js';

/** The entries with the lowest key, then the one of those that the tie rule picks. */
function lowest(entries, key, tie) {
	const tieKey = {
		oldest: entry => entry.loaded,
		newest: entry => -entry.loaded,
		lru: entry => entry.used,
		frame: entry => entry.frame,
	}[tie];
	return entries.toSorted((a, b) => key(a) - key(b) || tieKey(a) - tieKey(b))[0];
}

function ranked(key, defaultTie = 'oldest') {
	return machine => {
		const tie = machine.options.tie ?? defaultTie;
		return {victim: () => lowest(machine.candidates(), entry => key(entry, machine), tie)};
	};
}

/** The entries in the order that a hand meets them, once round. */
function fromHand(machine, hand) {
	const {frames} = machine.options;
	const distance = ({frame}) => (frame - hand + frames) % frames;
	return machine.candidates().toSorted((a, b) => distance(a) - distance(b));
}

function countingClock(machine) {
	const most = machine.options.clockMax;
	let hand = 0;
	return {
		load(entry) {
			entry.chances = Math.min(machine.options.useBitOnLoad, most);
		},
		hit(page) {
			machine.entryOf(page).chances = Math.min(machine.entryOf(page).chances + 1, most);
		},
		victim() {
			for (;;) {
				const [entry] = fromHand(machine, hand);
				hand = (entry.frame + 1) % machine.size;
				if (entry.chances-- === 0) {
					return entry;
				}
			}
		},
	};
}

function clock(machine) {
	let hand = 0;
	return {
		victim() {
			const turn = fromHand(machine, hand);
			const victim = [...turn, ...turn].find(entry => {
				const wasClear = !entry.use;
				entry.use = 0;
				return wasClear;
			});
			hand = (victim.frame + 1) % machine.options.frames;
			return victim;
		},
	};
}

function singleSweep(machine) {
	let hand = 0;
	return {
		victim() {
			for (;;) {
				const [entry] = fromHand(machine, hand);
				hand = (entry.frame + 1) % machine.size;
				if (entry.use) {
					entry.use = 0;
				} else if (entry.dirty) {
					machine.writeOut(entry);
				} else {
					return entry;
				}
			}
		},
	};
}

function enhancedClock(machine) {
	let hand = 0;
	return {
		victim() {
			let victim;
			while (!victim) {
				const turn = fromHand(machine, hand);
				victim = turn.find(entry => !entry.use && !entry.dirty) ?? turn.find(entry => {
					const suits = !entry.use && entry.dirty;
					entry.use = 0;
					return suits;
				});
			}

			hand = (victim.frame + 1) % machine.options.frames;
			return victim;
		},
	};
}

function random(machine) {
	const draw = seedrandom.alea(`victims ${machine.options.seed}`);
	return {
		victim() {
			for (;;) {
				const frame = Math.floor(draw() * machine.options.frames);
				const victim = machine.candidates().find(entry => entry.frame === frame);
				if (victim) {
					return victim;
				}
			}
		},
	};
}

function secondChance(machine) {
	const queue = [];
	return {
		load: entry => queue.push(entry),
		victim() {
			let head = machine.takeFirst(queue);
			for (; head.use; head = machine.takeFirst(queue)) {
				head.use = 0;
				queue.push(head);
			}

			return head;
		},
	};
}

function ticking(key) {
	return machine => ({
		...ranked(key)(machine),
		load(entry) {
			entry.age = 0;
		},
		after() {
			const ticks = machine.now() % (machine.options.tick ?? machine.size) === 0;
			for (const entry of ticks ? machine.candidates() : []) {
				entry.age = Math.floor(entry.age / 2) + (128 * entry.use);
				entry.use = 0;
			}
		},
	});
}

function dropUnusedSince(machine, access) {
	for (const entry of machine.candidates().filter(({used}) => used < access).toSorted((a, b) => a.used - b.used)) {
		machine.evict(entry);
	}
}

const lru = ranked(entry => entry.used);

function workingSet(machine) {
	return {...lru(machine), after: () => dropUnusedSince(machine, machine.now() - machine.options.window + 1)};
}

function pff(machine) {
	let lastFault = 0;
	return {
		...lru(machine),
		miss() {
			dropUnusedSince(machine, machine.now() - lastFault > machine.options.window ? lastFault : -Infinity);
			lastFault = machine.now();
		},
	};
}

function wsclock(machine) {
	let hand = 0;
	const suits = entry => {
		const isOld = !entry.use && machine.now() - entry.stamp > machine.options.window;
		const wasClean = !entry.dirty;
		Object.assign(entry, {use: 0, stamp: entry.use ? machine.now() : entry.stamp});
		if (isOld) {
			machine.writeOut(entry);
		}

		return isOld && wasClean;
	};

	return {
		load(entry) {
			entry.stamp = entry.loaded;
		},
		victim() {
			const turn = fromHand(machine, hand);
			const victim = turn.find(entry => suits(entry)) ?? turn.find(entry => !entry.dirty) ?? turn[0];
			hand = (victim.frame + 1) % machine.size;
			return victim;
		},
	};
}

export const naivePolicies = {
	fifo: ranked(entry => entry.loaded),
	lifo: ranked(entry => -entry.loaded),
	lru,
	mru: ranked(entry => -entry.used),
	opt: ranked((entry, machine) => -machine.nextUse(entry.page), 'newest'),
	unopt: ranked((entry, machine) => machine.nextUse(entry.page)),
	lfu: ranked(entry => entry.count),
	mfu: ranked(entry => -entry.count),
	random,
	clock: machine => (machine.options.clockMax === undefined ? clock : countingClock)(machine),
	'enhanced-clock': machine => (machine.options.singleSweep ? singleSweep : enhancedClock)(machine),
	'second-chance': secondChance,
	nru: ticking(entry => (2 * entry.use) + entry.dirty),
	aging: ticking((entry, {options}) => (options.ageOnly ? 0 : 256 * entry.use) + entry.age),
	'working-set': workingSet,
	pff,
	wsclock,
	...scanResistant,
	...ofOstep,
};
